namespace OpenGL32.Wgl.Contexts;

/// <summary>The contexts that share display lists, textures and buffers. A context joins another group only with all of its own.</summary>
internal sealed class ShareGroup(WglContext first)
{
    /// <summary>Guards every group. It is taken before any context's own lock.</summary>
    public static Lock Gate { get; } = new();

    public List<WglContext> Members { get; } = [first];
}
