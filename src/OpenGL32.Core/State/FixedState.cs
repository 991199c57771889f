using OpenGL32.Core.Evaluators;
using OpenGL32.Core.Feedback;
using OpenGL32.Core.Rendering;

namespace OpenGL32.Core.State;

/// <summary>The components that hold the fixed pipeline's settings.</summary>
public sealed class FixedState(GlContext context)
{
    public Enables Enables { get; } = new(context);

    public Matrices Matrices { get; } = new(context);

    public Viewport Viewport { get; } = new(context);

    public ClipPlanes ClipPlanes { get; } = new(context);

    public Lights Lights { get; } = new(context);

    public LightModel LightModel { get; } = new(context);

    public Materials Materials { get; } = new(context);

    public Points Points { get; } = new(context);

    public Lines Lines { get; } = new(context);

    public Polygons Polygons { get; } = new(context);

    public TextureGeneration TextureGeneration { get; } = new(context);

    public TextureEnvironments TextureEnvironments { get; } = new(context);

    public Fog Fog { get; } = new(context);

    public Scissor Scissor { get; } = new(context);

    public AlphaTest AlphaTest { get; } = new(context);

    public Stencil Stencil { get; } = new(context);

    public Depth Depth { get; } = new(context);

    public Blending Blending { get; } = new(context);

    public ColorBuffer ColorBuffer { get; } = new(context);

    public Hints Hints { get; } = new(context);

    public ClientArrays Arrays { get; } = new(context);

    public Evaluator Evaluator { get; } = new(context);

    public Grids Grids { get; } = new(context);

    public RenderMode RenderMode { get; } = new(context);

    /// <summary>The unit that glActiveTextureARB chose.</summary>
    public int ActiveTexture { get; set; }

    [GlCommand("glActiveTextureARB", Listable = true)]
    public void ChooseTexture(GlEnum texture)
    {
        if (texture.IsAmong(GlEnum.Texture0, GlLimits.TextureUnits, out var unit)) ActiveTexture = unit;
        else context.Errors.InvalidEnum("there is no such texture unit");
    }

    /// <summary>GL 1.1, 2.10.1 and 4.1.2: the viewport and the scissor box start as the first window's size.</summary>
    internal void OnFirstBind(int width, int height)
    {
        context.Pipeline.BeforeChange(StateGroup.Viewport | StateGroup.Fragment);
        Viewport.State.Box = Scissor.State = new WindowBox(0, 0, width, height);
    }
}
