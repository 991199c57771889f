using System.Reflection;
using System.Runtime.InteropServices;

namespace OpenGL32.NativeTests.Exports;

/// <summary>The entry points in the assemblies that the native library was compiled from. A native export carries no types.</summary>
internal static class EngineEntryPoints
{
    public static Dictionary<string, MethodInfo> Commands => field ??= Read("OpenGL32.Core", "Commands.GlEntryPoints");

    public static Dictionary<string, MethodInfo> UnixFunctions => field ??= Read("OpenGL32.Unix", "NativeEntryPoints");

    public static Assembly Load(string project) =>
        Assembly.LoadFrom(Path.Combine(Repository.Root, "src", project, "bin", "Release", $"net{Environment.Version.Major}.0", project + ".dll"));

    private static Dictionary<string, MethodInfo> Read(string project, string type) =>
        Load(project).GetType($"{project}.{type}", throwOnError: true)!
            .GetMethods(BindingFlags.Static | BindingFlags.NonPublic)
            .Where(method => method.IsDefined(typeof(UnmanagedCallersOnlyAttribute)))
            .ToDictionary(method => method.Name);
}
