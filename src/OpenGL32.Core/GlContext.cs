using OpenGL32.Core.Buffers;
using OpenGL32.Core.Drawing;
using OpenGL32.Core.Framebuffers;
using OpenGL32.Core.Lists;
using OpenGL32.Core.Pixels;
using OpenGL32.Core.Queries;
using OpenGL32.Core.Rendering;
using OpenGL32.Core.State;
using OpenGL32.Core.Surfaces;
using OpenGL32.Core.Textures;

namespace OpenGL32.Core;

/// <summary>A rendering context: the components that own GL's state, and the thread that it is current in.</summary>
/// <remarks>A component takes what it needs. Only lists and queries, which reach every command or all state, take the context.</remarks>
public sealed class GlContext : IDisposable
{
    private nuint owner;
    private bool wasBound;

    public GlContext(FramebufferFormat format)
    {
        Errors = new ErrorState(() => Command);
        Drawables = new Drawables(format);
        Values = new CurrentValues(Errors);
        Pipeline = new Pipeline(Errors, Values);
        try
        {
            Drawables.Connect(Pipeline);
            Changes.Connect(Pipeline);
            Vertices = new VertexInput(Errors, Values, Pipeline);
            State = new FixedState(Changes, Errors, Drawables, Values, Vertices);
            var pixelStore = new PixelStore(Errors);
            Buffers = new BufferObjects(Errors, State.Arrays, pixelStore, Pipeline.Renderer);
            Pixels = new PixelSystem(Errors, State, Drawables, Pipeline, pixelStore, Buffers);
            Textures = new TextureSystem(Errors, State, Pipeline, Pixels);
            var textureUnits = new TextureUnitTranslator(State.TextureEnvironments, Textures.Drawn);
            Pipeline.Connect(new DrawStateBuilder(State, Drawables, Pipeline.Renderer, textureUnits), State, Drawables);
            Arrays = new ArrayDrawing(Errors, State.Arrays, Buffers, Values, Vertices, Pipeline);
            SgisMultitexture = new SgisMultitexture(Errors, State.TextureSelector, State.Arrays, Values);
            RasterPositions = new RasterPositions(State, Drawables, Pipeline);
            Clearing = new Clearing(Errors, State, Drawables, Pipeline, Pixels.Accumulation);
            Framebuffers = new FramebufferSystem(Errors, State, Drawables, Pixels, Textures.Attachments);
            Lists = new DisplayLists(this);
            Queries = new QuerySystem(this);
            Drawables.FrameEnded += Textures.EndFrame;
        }
        catch (OutOfMemoryException)
        {
            // No other component has native memory yet.
            Pipeline.Dispose();
            throw;
        }
    }

    public static GlContext? Current
    {
        [MethodImpl(AggressiveInlining)]
        get => Unsafe.As<GlContext>(ThreadCell.Value);
        private set => ThreadCell.Value = value;
    }

    /// <summary>The format of the draw target.</summary>
    public FramebufferFormat Format => Drawables.DrawFormat;

    public ErrorState Errors { get; }

    public StateChanges Changes { get; } = new();

    public Pipeline Pipeline { get; }

    public Drawables Drawables { get; }

    public FixedState State { get; }

    public CurrentValues Values { get; }

    public VertexInput Vertices { get; }

    public ArrayDrawing Arrays { get; }

    public RasterPositions RasterPositions { get; }

    public Clearing Clearing { get; }

    public SgisMultitexture SgisMultitexture { get; }

    public PixelSystem Pixels { get; }

    public TextureSystem Textures { get; }

    public BufferObjects Buffers { get; }

    public FramebufferSystem Framebuffers { get; }

    public DisplayLists Lists { get; }

    public QuerySystem Queries { get; }

    public bool InsideBeginEnd => Vertices.IsInsideBlock;

    /// <summary>The list being compiled, between glNewList and glEndList.</summary>
    public ListRecorder? Recorder { get; internal set; }

    /// <summary>The number of the entry point that was called last, for the log.</summary>
    public int Command { get; internal set; }

    /// <summary>Whether there are objects that <see cref="ShareWith"/> would lose.</summary>
    public bool HasObjects => !Lists.IsEmpty || !Textures.IsEmpty || !Buffers.IsEmpty || !Framebuffers.IsEmpty;

    /// <summary>Whether a living thread other than this one has the context current.</summary>
    public bool IsCurrentElsewhere => !CanBeTaken && IsOtherLivingThread(Volatile.Read(ref owner));

    /// <summary>Whether a thread may make it current while another still has it; see <see cref="HandOver"/>.</summary>
    internal bool CanBeTaken { get; set; }

    /// <summary>Finishes the drawing of this thread's context, if it has one, and leaves the thread without.</summary>
    public static void ReleaseCurrent()
    {
        if (Current is { CanBeTaken: true } taken && Volatile.Read(ref taken.owner) != HostThreads.Current) Current = null;
        if (Current is not { } context) return;
        try
        {
            context.Drawables.Unbind();
        }
        finally
        {
            Current = null;
            Volatile.Write(ref context.owner, 0);
        }
    }

    /// <summary>Makes this the thread's context. Returns false, and changes nothing, if it is current in another thread.</summary>
    public bool MakeCurrent(Surface draw, Surface read)
    {
        ThreadCell.Reserve();
        var previous = Volatile.Read(ref owner);
        if (!CanBeTaken && IsOtherLivingThread(previous)) return false;
        if (Interlocked.CompareExchange(ref owner, HostThreads.Current, previous) != previous) return false;

        if (Current != this) ReleaseCurrent();
        Current = this;
        try
        {
            Drawables.Bind(draw, read);
        }
        catch (OutOfMemoryException)
        {
            ReleaseCurrent();
            throw;
        }

        if (!wasBound) State.OnFirstBind(Drawables.Draw.Width, Drawables.Draw.Height);
        wasBound = true;
        return true;
    }

    /// <summary>Joins the other context's display lists, textures and buffers. Returns false if this one already has some of its own.</summary>
    public bool ShareWith(GlContext other)
    {
        if (Lists.SharesWith(other.Lists)) return true;
        if (HasObjects) return false;

        Framebuffers.ShareWith(other.Framebuffers);
        Lists.ShareWith(other.Lists);
        Textures.ShareWith(other.Textures);
        Buffers.ShareWith(other.Buffers);
        return true;
    }

    /// <summary>Frees the context. It must not be current in another thread.</summary>
    public void Dispose()
    {
        Finalizers.Run();
        if (Current == this) ReleaseCurrent();
        else Drawables.Unbind();

        Framebuffers.Dispose();
        State.OcclusionQueries.Dispose();
        Lists.Dispose();
        Buffers.Dispose();
        Textures.Dispose();
        Pixels.Dispose();
        Pipeline.Dispose();
    }

    private static bool IsOtherLivingThread(nuint thread) => thread != 0 && thread != HostThreads.Current && HostThreads.IsAlive(thread);
}
