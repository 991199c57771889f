using OpenGL32.Core.Drawing;
using OpenGL32.Core.Evaluators;
using OpenGL32.Core.Feedback;
using OpenGL32.Core.Rendering;
using OpenGL32.Core.Surfaces;

namespace OpenGL32.Core.State;

/// <summary>The components that hold the fixed pipeline's settings.</summary>
public sealed class FixedState
{
    public FixedState(StateChanges changes, ErrorState errors, Drawables drawables, CurrentValues values, VertexInput vertices)
    {
        Changes = changes;
        Values = values;
        TextureSelector = new TextureSelector(errors);
        Arrays = new ClientArrays(errors);
        Enables = new Enables(changes, errors, TextureSelector, Arrays);
        Matrices = new Matrices(changes, errors, TextureSelector);
        Viewport = new Viewport(changes, errors, drawables);
        ClipPlanes = new ClipPlanes(changes, errors, Matrices.ModelView);
        Lights = new Lights(changes, errors, Matrices.ModelView);
        LightModel = new LightModel(changes, errors);
        Materials = new Materials(changes, errors, Enables, Values);
        Points = new Points(changes, errors, TextureSelector);
        Lines = new Lines(changes, errors);
        Polygons = new Polygons(changes, errors, drawables);
        Multisampling = new Multisampling(changes);
        TextureGeneration = new TextureGeneration(changes, errors, TextureSelector, Matrices.ModelView);
        TextureEnvironments = new TextureEnvironments(changes, errors, TextureSelector, Points);
        Fog = new Fog(changes, errors);
        Scissor = new Scissor(changes, errors);
        AlphaTest = new AlphaTest(changes, errors);
        Stencil = new Stencil(changes, errors, drawables);
        Depth = new Depth(changes, errors);
        OcclusionQueries = new OcclusionQueries(changes, errors);
        Blending = new Blending(changes, errors);
        ColorBuffer = new ColorBuffer(changes, errors, drawables);
        Framebuffer = new FramebufferGate(errors, ColorBuffer, drawables);
        Hints = new Hints(changes, errors);
        Evaluator = new Evaluator(errors, Enables, TextureSelector, Values, vertices);
        Grids = new Grids(errors, Evaluator, vertices);
        RenderMode = new RenderMode(changes, errors, Values, drawables.SurfaceFormat.IsColorIndex);

        Enables.ColorMaterialChanging += Materials.FoldCurrentColor;
        drawables.FrameEnded += OcclusionQueries.OnDrawingFinished;
    }

    public CurrentValues Values { get; }

    internal StateChanges Changes { get; }

    public TextureSelector TextureSelector { get; }

    public ClientArrays Arrays { get; }

    public Enables Enables { get; }

    public Matrices Matrices { get; }

    public Viewport Viewport { get; }

    public ClipPlanes ClipPlanes { get; }

    public Lights Lights { get; }

    public LightModel LightModel { get; }

    public Materials Materials { get; }

    public Points Points { get; }

    public Lines Lines { get; }

    public Polygons Polygons { get; }

    public Multisampling Multisampling { get; }

    public TextureGeneration TextureGeneration { get; }

    public TextureEnvironments TextureEnvironments { get; }

    public Fog Fog { get; }

    public Scissor Scissor { get; }

    public AlphaTest AlphaTest { get; }

    public Stencil Stencil { get; }

    public Depth Depth { get; }

    public OcclusionQueries OcclusionQueries { get; }

    public Blending Blending { get; }

    public ColorBuffer ColorBuffer { get; }

    public FramebufferGate Framebuffer { get; }

    public Hints Hints { get; }

    public Evaluator Evaluator { get; }

    public Grids Grids { get; }

    public RenderMode RenderMode { get; }

    /// <summary>The unit that glActiveTexture chose.</summary>
    public int ActiveTexture => TextureSelector.Unit;

    /// <summary>GL 1.1, 2.10.1 and 4.1.2: the viewport and the scissor box start as the first window's size.</summary>
    internal void OnFirstBind(int width, int height)
    {
        Changes.Before(StateGroup.Viewport | StateGroup.Fragment);
        Viewport.State.Box = Scissor.State = new WindowBox(0, 0, width, height);
    }
}
