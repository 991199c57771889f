namespace OpenGL32.Hosting;

/// <summary>How much the library offers.</summary>
public enum Profile
{
    Full,

    /// <summary>The version and the extensions of release 0.1.0.</summary>
    Version11,

    /// <summary>Only GDI Generic's formats, limits and extensions.</summary>
    Generic,
}
