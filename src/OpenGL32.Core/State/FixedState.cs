namespace OpenGL32.Core.State;

/// <summary>The components that hold the fixed pipeline's settings.</summary>
public sealed class FixedState(GlContext context)
{
    /// <summary>The unit that glActiveTextureARB chose.</summary>
    public int ActiveTexture { get; set; }

    /// <summary>GL 1.1, 2.10.1 and 4.1.2: the viewport and the scissor box start as the first window's size.</summary>
    internal void OnFirstBind(int width, int height) => _ = context;
}
