using System.Reflection;
using System.Runtime.InteropServices;

namespace OpenGL32.Testing.Native;

/// <summary>The native library that the package carries.</summary>
internal static class Renderer
{
    private const string Name = "opengl32";

    private static readonly Lazy<nint> Library = new(Load);

    /// <summary>The address of an export, or 0.</summary>
    public static nint Find(string name) => SystemLoader.FindExport(Library.Value, name);

    public static nint Export(string name) => Find(name) is var address and not 0
        ? address
        : throw new EntryPointNotFoundException($"The {Name} that loaded has no {name}, so it is not OpenGL32.");

    private static nint Load()
    {
        var library = RuntimeLoader.Exists ? RuntimeLoader.Load(Name) : LoadCopiedFile();
        if (library == 0)
        {
            throw new PlatformNotSupportedException(
                $"The OpenGL32 library did not load on {RuntimeInformation.OSDescription} ({RuntimeInformation.ProcessArchitecture}). "
                + "It runs on win-x86, win-x64 and linux-x64 (glibc), from the runtimes folder beside the tests.");
        }

        // Code written for Windows also says "opengl32.dll" and "OpenGL32", which Linux would not find.
        if (RuntimeLoader.Exists) RuntimeLoader.OnUnresolved((_, name) => name.ToLowerInvariant() is Name or $"{Name}.dll" ? library : 0);
        return library;
    }

    /// <summary>For .NET Framework and Mono. Once Windows has loaded a DLL, it gives that one to all who ask for its bare name.</summary>
    private static nint LoadCopiedFile()
    {
        var file = NativeContext.IsWindows ? $"runtimes/win-{(Environment.Is64BitProcess ? "x64" : "x86")}/native/{Name}.dll" : $"lib{Name}.so";

        // A test runner may load a shadow copy of the assembly, or have a base directory of its own.
        string?[] folders = [AppContext.BaseDirectory, Path.GetDirectoryName(Assembly.GetExecutingAssembly().Location)];
        var path = folders.OfType<string>().Select(folder => Path.GetFullPath(Path.Combine(folder, file))).FirstOrDefault(File.Exists);
        return path is null ? 0 : SystemLoader.Load(path);
    }
}
