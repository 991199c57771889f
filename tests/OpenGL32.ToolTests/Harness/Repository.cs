using System.Reflection;

namespace OpenGL32.ToolTests.Harness;

internal static class Repository
{
    public static string Version { get; } = Metadata("Version");

    /// <summary>Where restore keeps the packages that this project uses.</summary>
    public static string PackageCache { get; } = Metadata("NuGetPackageRoot");

    public static string Tool => Artifact(OperatingSystem.IsWindows() ? "tool/gl32.exe" : "tool/gl32");

    public static string Find(string relativePath) => Path.GetFullPath(relativePath, Metadata("RepositoryRoot"));

    public static string Artifact(string relativePath) => Find($"artifacts/{relativePath}") is var path && Path.Exists(path)
        ? path
        : throw new FileNotFoundException($"{path} is missing. Run ./build.sh pack first.");

    /// <summary>A DLL as the tool carries it.</summary>
    public static byte[] Dll(string flavor) => File.ReadAllBytes(Artifact($"tool/native/{flavor}/opengl32.dll"));

    private static string Metadata(string key) =>
        typeof(Repository).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(attribute => attribute.Key == key).Value!;
}
