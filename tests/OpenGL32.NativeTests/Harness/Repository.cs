using System.Reflection;
using System.Runtime.InteropServices;

namespace OpenGL32.NativeTests.Harness;

/// <summary>Where the build found and put things.</summary>
public static class Repository
{
    public static string Root { get; } = Metadata("RepositoryRoot");

    public static string GlRegistry { get; } = Metadata("GlRegistry");

    /// <summary>Where tests leave files: copies of the library, and the pictures of a failed comparison.</summary>
    public static string Scratch => Directory.CreateDirectory(Path.Combine(Root, "artifacts", "native-tests")).FullName;

    public static string Library(bool portable)
    {
        var (system, file) = OperatingSystem.IsWindows() ? ("win", "opengl32.dll") : ("linux", "libOSMesa.so.8");
        var architecture = RuntimeInformation.ProcessArchitecture == Architecture.X86 ? "x86" : "x64";
        return Path.Combine(Root, "artifacts", $"{system}-{architecture}{(portable ? "-portable" : "")}", file);
    }

    private static string Metadata(string key) =>
        typeof(Repository).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().First(each => each.Key == key).Value!;
}
