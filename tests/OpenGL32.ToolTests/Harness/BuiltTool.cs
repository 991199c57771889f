namespace OpenGL32.ToolTests.Harness;

/// <summary>The gl32 in artifacts/tool.</summary>
internal static class BuiltTool
{
    public static string Program => Repository.Artifact("tool", OperatingSystem.IsWindows() ? "gl32.exe" : "gl32");

    /// <summary>A DLL as the tool carries it.</summary>
    public static byte[] Dll(string flavor) => File.ReadAllBytes(Repository.Artifact("tool", "native", flavor, "opengl32.dll"));
}
