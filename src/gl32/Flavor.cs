using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;

namespace OpenGL32.Tool;

/// <summary>One of the builds of the native library that the tool carries.</summary>
internal sealed record Flavor(string Name)
{
    private const string PortableSuffix = "-portable";

    /// <summary>The faster builds are compiled for x86-64-v3.</summary>
    public static bool ProcessorHasAvx2 => Avx2.IsSupported && Bmi1.IsSupported && Bmi2.IsSupported && Fma.IsSupported && Lzcnt.IsSupported;

    public bool IsPortable => Name.EndsWith(PortableSuffix, StringComparison.Ordinal);

    public string LibraryPath => BundledFiles.Find($"{Name}/{(Name.StartsWith("win", StringComparison.Ordinal) ? "opengl32.dll" : "libOSMesa.so.8")}");

    public static Flavor ForWindows(Architecture architecture, bool portable) => Choose($"win-{Describe(architecture)}", portable);

    public static Flavor ForLinux(bool portable) => Choose("linux-x64", portable);

    public static string Describe(Architecture architecture) => architecture.ToString().ToLowerInvariant();

    public override string ToString() => Name;

    private static Flavor Choose(string platform, bool portable) =>
        new(portable || !ProcessorHasAvx2 ? platform + PortableSuffix : platform);
}
