namespace OpenGL32.Hosting;

/// <summary>How long GL_EXTENSIONS may be.</summary>
public enum ExtensionLength
{
    /// <summary>Short for an executable of the years when games copied it into small buffers.</summary>
    Auto,

    /// <summary>Under 1000 bytes.</summary>
    Limited,

    All,
}
