using System.Collections.Concurrent;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;
using System.Text;
using Silk.NET.Core.Loader;

namespace OpenGL32.NativeTests.Harness;

/// <summary>A native GL library in this process. Several can be loaded side by side; none is unloaded.</summary>
public sealed unsafe class GlLibrary
{
    private static readonly ConcurrentDictionary<string, Lazy<GlLibrary>> Loaded = new();

    [ThreadStatic]
    private static GlLibrary? current;

    private readonly nint module;
    private readonly nint[] addresses = new nint[BoundFunctions.Count];

    private GlLibrary(string path)
    {
        if (!File.Exists(path)) throw new FileNotFoundException($"{path} is missing: build it first.", path);
        FilePath = path;
        module = LibraryLoader.GetPlatformDefaultLoader().LoadNativeLibrary(path);
    }

    /// <summary>The library under test. OPENGL32_TEST_LIBRARY replaces it with "portable", "llvmpipe" or a path.</summary>
    public static GlLibrary Default => Environment.GetEnvironmentVariable("OPENGL32_TEST_LIBRARY") switch
    {
        null or "" => Load(Repository.Library(portable: !Avx2.IsSupported)),
        "portable" => Portable,
        "llvmpipe" => Llvmpipe,
        var path => Load(Path.GetFullPath(path)),
    };

    public static GlLibrary Portable => Load(Repository.Library(portable: true));

    /// <summary>Mesa's OSMesa. On Windows, a test that asks for it is skipped.</summary>
    public static GlLibrary Llvmpipe
    {
        get
        {
            if (OperatingSystem.IsWindows()) Assert.Ignore("llvmpipe is compared on Linux.");
            return Load(LlvmpipePath);
        }
    }

    /// <summary>The library that this thread's GL calls go to.</summary>
    public static GlLibrary Current
    {
        get => current ??= Default;
        set => current = value;
    }

    public string FilePath { get; }

    public bool IsOurs => FilePath != LlvmpipePath;

    // By its bare name the loader would find ours, which has the same soname.
    private static string LlvmpipePath => "/usr/lib/x86_64-linux-gnu/libOSMesa.so.8";

    /// <summary>A separate copy of this library, beside an opengl32.ini of these lines, such as <c>"threads=5"</c>.</summary>
    public GlLibrary With(params string[] settings)
    {
        var name = string.Concat(string.Join('-', [Path.GetFileName(Path.GetDirectoryName(FilePath)), .. settings])
            .Select(letter => char.IsAsciiLetterOrDigit(letter) ? letter : '-'));
        var path = Path.Combine(Repository.Scratch, name, Path.GetFileName(FilePath));
        return Load(path, prepare: () =>
        {
            var directory = Directory.CreateDirectory(Path.GetDirectoryName(path)!).FullName;
            File.WriteAllLines(Path.Combine(directory, "opengl32.ini"), settings);
            File.Delete(path);
            File.Copy(FilePath, path);
        });
    }

    /// <summary>The address of an exported symbol, or 0.</summary>
    public nint FindExport(string name) => NativeLibrary.TryGetExport(module, name, out var address) ? address : 0;

    /// <summary>What the window system's GetProcAddress gives.</summary>
    public nint GetProcAddress(string name)
    {
        var lookUp = Enter(OperatingSystem.IsWindows() ? "wglGetProcAddress" : "OSMesaGetProcAddress");
        fixed (byte* text = Encoding.ASCII.GetBytes(name + '\0')) return ((delegate* unmanaged<byte*, nint>)lookUp)(text);
    }

    /// <summary>The address of a function that is about to be called.</summary>
    public nint Enter(string name)
    {
        var address = FindExport(name);
        if (address == 0 && name.StartsWith("gl", StringComparison.Ordinal)) address = GetProcAddress(name);
        if (address == 0) throw new EntryPointNotFoundException($"{FilePath} has no {name}.");
        // The random calls run on a copy, and prove nothing about what a function does.
        if (this == Default) CalledExports.Add(name);
        return address;
    }

    public override string ToString() => Path.GetRelativePath(Repository.Root, FilePath);

    internal nint Enter(int function) => addresses[function] != 0 ? addresses[function] : addresses[function] = Enter(BoundFunctions[function].Name);

    private static GlLibrary Load(string path, Action? prepare = null) => Loaded.GetOrAdd(path, _ => new(() =>
    {
        prepare?.Invoke();
        return new GlLibrary(path);
    })).Value;
}
