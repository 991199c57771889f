namespace OpenGL32.Core.Queries;

/// <summary>The versions that a program may ask a window system for.</summary>
public static class ContextVersions
{
    /// <summary>Whether OpenGL has such a version. Only 3.0 and later can be forward-compatible.</summary>
    public static bool Exists(int major, int minor, bool isForwardCompatible) =>
        minor >= 0 && (major >= 3 || !isForwardCompatible) && major switch
        {
            1 => minor <= 5,
            2 => minor <= 1,
            3 => minor <= 3,
            4 => minor <= 6,
            _ => false,
        };

    /// <summary>Whether the version that the profile reports includes this one.</summary>
    public static bool Provides(int major, int minor) => major == 1 && minor >= 0 && minor <= GlStrings.Version["1.".Length] - '0';
}
