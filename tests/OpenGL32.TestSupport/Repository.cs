using System.Reflection;
using System.Runtime.InteropServices;

namespace OpenGL32.TestSupport;

/// <summary>Where the build found and put things.</summary>
public static class Repository
{
    public static string Root { get; } = Metadata("RepositoryRoot");

    public static string Version { get; } = Metadata("Version");

    public static string GlRegistry { get; } = Metadata("GlRegistry");

    /// <summary>Where restore keeps the packages that the tests use.</summary>
    public static string PackageCache { get; } = Metadata("NuGetPackageRoot");

    public static string Artifacts { get; } = Find("artifacts");

    /// <summary>Where tests leave files: programs, copies of the library, and the pictures of a failed comparison.</summary>
    public static string Scratch => Directory.CreateDirectory(Path.Combine(Artifacts, "test-files")).FullName;

    public static string Find(string relativePath) => Path.GetFullPath(relativePath, Root);

    /// <summary>A file or folder under artifacts, which must have been built.</summary>
    public static string Artifact(params string[] parts)
    {
        var path = Path.GetFullPath(Path.Combine(parts), Artifacts);
        return Path.Exists(path) ? path : throw new FileNotFoundException($"{path} is missing. ./build.sh test builds it.");
    }

    /// <summary>The library that this process can load.</summary>
    public static string Library(bool portable)
    {
        var (system, file) = OperatingSystem.IsWindows() ? ("win", "opengl32.dll") : ("linux", "libOSMesa.so.8");
        var architecture = RuntimeInformation.ProcessArchitecture == Architecture.X86 ? "x86" : "x64";
        return Path.Combine(Artifacts, $"{system}-{architecture}{(portable ? "-portable" : "")}", file);
    }

    private static string Metadata(string key) =>
        typeof(Repository).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(attribute => attribute.Key == key).Value!;
}
