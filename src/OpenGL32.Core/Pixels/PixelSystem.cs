using OpenGL32.Raster;

namespace OpenGL32.Core.Pixels;

/// <summary>The components that move pixel rectangles, and the modes that they share.</summary>
public sealed class PixelSystem : IDisposable
{
    /// <summary>Below this many pixels, waking the other threads costs more than they save.</summary>
    internal const int SharedPixels = 1 << 16;

    /// <summary>The state of GL_PIXEL_MODE_BIT that lives here (all but the read buffer).</summary>
    public PixelModeState Modes = PixelModeState.Initial;

    /// <summary>The state of GL_CLIENT_PIXEL_STORE_BIT.</summary>
    public PixelStoreState Store = PixelStoreState.Initial;

    private readonly GlContext context;

    public PixelSystem(GlContext context)
    {
        this.context = context;
        Maps = new PixelMaps(context);
        Reader = new PixelReader(context);
        Drawer = new PixelDrawer(context);
        Bitmaps = new Bitmaps(context);
        Accumulation = new Accumulation(context);
        DirectWriter = new DirectWriter(context);
        Unpacker = new RowUnpacker(this, context.Drawables);
        FramebufferRows = new FramebufferRows(context, this);
    }

    public PixelMaps Maps { get; }

    public PixelReader Reader { get; }

    public PixelDrawer Drawer { get; }

    public Bitmaps Bitmaps { get; }

    public Accumulation Accumulation { get; }

    internal DirectWriter DirectWriter { get; }

    internal RowUnpacker Unpacker { get; }

    internal FramebufferRows FramebufferRows { get; }

    /// <summary>Holds the rows that are about to be drawn.</summary>
    internal ScratchBuffer Strip { get; } = new();

    [GlCommand("glPixelStore{f,i}")]
    public void SetStore(GlEnum name, GlValues value) => Store.Set(name, value, context.Errors);

    [GlCommand("glPixelTransfer{f,i}", Listable = true)]
    public void SetTransfer(GlEnum name, GlValues value)
    {
        if (!Modes.TrySet(name, value)) context.Errors.InvalidEnum("the name is not a pixel transfer mode");
    }

    [GlCommand("glPixelZoom", Listable = true)]
    public void SetZoom(float x, float y) => (Modes.ZoomX, Modes.ZoomY) = (x, y);

    /// <summary>Answers a glGet name of pixel storage, transfer, maps or zoom. False if it is none of them.</summary>
    public bool TryGet(GlEnum name, GlResult result) =>
        Store.TryGet(name, result) || Modes.TryGet(name, result) || Maps.TryGet(name, result);

    public void Dispose()
    {
        Drawer.Dispose();
        Strip.Dispose();
    }

    /// <summary>Runs a job over an area of the draw surface after the queued drawing there: on all threads, if the area is large.</summary>
    internal void RunOnRows(IRowJob job, PixelRect area)
    {
        if (area.Width * area.Height >= SharedPixels)
        {
            context.Pipeline.Flush();
            context.Pipeline.Renderer.RunOnRows(job);
            return;
        }

        context.Pipeline.Finish();
        job.Run(area.Bottom, area.Top);
    }
}
