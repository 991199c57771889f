using System.Reflection;
using System.Runtime.InteropServices;
using System.Runtime.Loader;

namespace OpenGL32.Testing;

/// <summary>The native library that the package carries.</summary>
internal static class Renderer
{
    private const string Name = "opengl32";

    private static readonly Lazy<nint> Library = new(Load);

    public static bool TryGetExport(string name, out nint address) => NativeLibrary.TryGetExport(Library.Value, name, out address);

    public static nint Export(string name) => NativeLibrary.GetExport(Library.Value, name);

    private static nint Load()
    {
        var assembly = typeof(Renderer).Assembly;
        if (!NativeLibrary.TryLoad(Name, assembly, searchPath: null, out var library))
        {
            throw new PlatformNotSupportedException(
                $"The OpenGL32 library for {RuntimeInformation.RuntimeIdentifier} did not load. "
                + "It runs on win-x86, win-x64 and linux-x64 (glibc).");
        }

        // Code written for Windows also says "opengl32.dll" and "OpenGL32", which Linux would not find.
        nint Resolve(Assembly caller, string name) =>
            name.ToLowerInvariant() is Name or $"{Name}.dll" ? library : 0;
        (AssemblyLoadContext.GetLoadContext(assembly) ?? AssemblyLoadContext.Default).ResolvingUnmanagedDll += Resolve;
        return library;
    }
}
