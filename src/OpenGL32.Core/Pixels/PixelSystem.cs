using OpenGL32.Core.Rendering;
using OpenGL32.Core.State;
using OpenGL32.Core.Surfaces;
using OpenGL32.Pixels;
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

    private readonly ErrorState errors;
    private readonly Pipeline pipeline;

    public PixelSystem(ErrorState errors, FixedState state, Drawables drawables, Pipeline pipeline)
    {
        this.errors = errors;
        this.pipeline = pipeline;
        Maps = new PixelMaps(errors);
        Reader = new PixelReader(errors, drawables, this);
        Drawer = new PixelDrawer(errors, state, drawables, pipeline, this);
        Bitmaps = new Bitmaps(errors, state, drawables, pipeline, this);
        Accumulation = new Accumulation(errors, state, drawables, pipeline, this);
        DirectWriter = new DirectWriter(state, drawables, this);
        FramebufferRows = new FramebufferRows(state, drawables, pipeline, this);
    }

    public PixelMaps Maps { get; }

    public PixelReader Reader { get; }

    public PixelDrawer Drawer { get; }

    public Bitmaps Bitmaps { get; }

    public Accumulation Accumulation { get; }

    internal DirectWriter DirectWriter { get; }

    internal RowUnpacker Unpacker { get; } = new();

    internal FramebufferRows FramebufferRows { get; }

    /// <summary>Holds the rows that are about to be drawn.</summary>
    internal ScratchBuffer Strip { get; } = new();

    internal PixelTransfer Transfer => new()
    {
        Scale = Modes.Scale,
        Bias = Modes.Bias,
        DepthScale = Modes.DepthScale,
        DepthBias = Modes.DepthBias,
        IndexShift = Modes.IndexShift,
        IndexOffset = Modes.IndexOffset,
        MapColor = Modes.MapColor,
        MapStencil = Modes.MapStencil,
        Maps = Maps.Tables,
    };

    [GlCommand("glPixelStore{f,i}")]
    public void SetStore(GlEnum name, GlValues value) => Store.Set(name, value, errors);

    [GlCommand("glPixelTransfer{f,i}", Listable = true)]
    public void SetTransfer(GlEnum name, GlValues value)
    {
        if (!Modes.TrySet(name, value)) errors.InvalidEnum("the name is not a pixel transfer mode");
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
            pipeline.Flush();
            pipeline.Renderer.RunOnRows(job);
            return;
        }

        pipeline.Finish();
        job.Run(area.Bottom, area.Top);
    }
}
