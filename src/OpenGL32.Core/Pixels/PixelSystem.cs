using OpenGL32.Core.Buffers;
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
    private const int SharedPixels = 1 << 16;

    [GlAttributeGroup(GlEnum.PixelModeBit)]
    public PixelModeState Modes = PixelModeState.Initial;

    private readonly ErrorState errors;
    private readonly Pipeline pipeline;

    public PixelSystem(ErrorState errors, FixedState state, Drawables drawables, Pipeline pipeline, PixelStore store, BufferObjects buffers)
    {
        this.errors = errors;
        this.pipeline = pipeline;
        Store = store;
        Client = new ClientAccess(errors, store, buffers, pipeline.Renderer);
        Maps = new PixelMaps(errors, this);
        Reader = new PixelReader(errors, drawables, this);
        Drawer = new PixelDrawer(errors, state, drawables, pipeline, this);
        Bitmaps = new Bitmaps(errors, state, drawables, pipeline, this);
        Accumulation = new Accumulation(errors, state, drawables, pipeline, this);
        DirectWriter = new DirectWriter(state, drawables, this);
        FramebufferRows = new FramebufferRows(errors, state, drawables, pipeline, this);
    }

    public PixelStore Store { get; }

    public PixelMaps Maps { get; }

    public PixelReader Reader { get; }

    public PixelDrawer Drawer { get; }

    public Bitmaps Bitmaps { get; }

    public Accumulation Accumulation { get; }

    internal ClientAccess Client { get; }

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

    [GlCommand("glPixelTransfer{f,i}", Listable = true)]
    public void SetTransfer(GlEnum name, GlValues value)
    {
        if (!Modes.TrySet(name, value)) errors.InvalidEnum("the name is not a pixel transfer mode", name);
    }

    [GlCommand("glPixelZoom", Listable = true)]
    public void SetZoom(float x, float y) => (Modes.ZoomX, Modes.ZoomY) = (x, y);

    [GlState]
    internal bool TryGet(GlEnum name, GlResult result) => Modes.TryGet(name, result);

    public void Dispose()
    {
        Drawer.Dispose();
        Strip.Dispose();
    }

    internal static bool IsShared(PixelRect area) => area.Width * area.Height >= SharedPixels;

    /// <summary>Runs a job over an area of the draw surface after the queued drawing there: on all threads, if the area is large.</summary>
    internal void RunOnRows(IRowJob job, PixelRect area)
    {
        if (IsShared(area))
        {
            pipeline.Flush();
            pipeline.Renderer.RunOnRows(job);
            return;
        }

        pipeline.Finish();
        job.Run(area.Bottom, area.Top);
    }
}
