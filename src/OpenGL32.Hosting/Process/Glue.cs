namespace OpenGL32.Hosting;

/// <summary>The native code of native-exports/glue, which is linked into the library.</summary>
public static class Glue
{
    public const string Library = "opengl32-glue";

    /// <summary>False under the JIT, in unit tests.</summary>
    public static bool IsLinked => !RuntimeFeature.IsDynamicCodeSupported;
}
