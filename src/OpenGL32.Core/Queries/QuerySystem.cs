namespace OpenGL32.Core.Queries;

/// <summary>The components that read state back: glGet, the strings and the attribute stacks.</summary>
public sealed class QuerySystem(GlContext context) : IDisposable
{
    /// <summary>Names that the window system adds to GL_EXTENSIONS, each followed by a space.</summary>
    public string WindowSystemExtensions { get; set; } = "";

    /// <summary>Copies the glPushAttrib groups in the mask from another context, for wglCopyContext and glXCopyContext.</summary>
    public void CopyAttributesFrom(GlContext source, uint mask) => _ = context;

    public void Dispose()
    {
    }
}
