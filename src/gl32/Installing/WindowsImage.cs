using System.Runtime.InteropServices;
using AsmResolver;
using AsmResolver.PE;
using AsmResolver.PE.DotNet;
using AsmResolver.PE.File;
using AsmResolver.PE.Win32Resources.Version;

namespace OpenGL32.Tool.Installing;

/// <summary>What the tool needs to know of a Windows program or DLL.</summary>
internal sealed class WindowsImage
{
    private const string OurProductName = "OpenGL32";

    /// <summary>The minor version of the CLR header from .NET 2.0 on. Older programs always run as 32-bit.</summary>
    private const int FirstAnyCpuHeader = 5;

    private readonly PEImage image;
    private readonly Dictionary<string, string> versionStrings;

    private WindowsImage(string path)
    {
        FullPath = Path.GetFullPath(path);
        // Packers and copy protection leave odd tables behind, which Windows accepts too.
        image = PEImage.FromFile(PEFile.FromBytes(File.ReadAllBytes(path)), new PEReaderParameters(EmptyErrorListener.Instance));
        (Architecture, Kind) = ReadArchitecture(image);
        versionStrings = ReadVersionStrings(image);
    }

    public string FullPath { get; }

    public string Name => Path.GetFileName(FullPath);

    public string Folder => Path.GetDirectoryName(FullPath)!;

    /// <summary>That of the process that it runs in; null if the library has no build for it.</summary>
    public Architecture? Architecture { get; }

    /// <summary>The architecture in words, with the reason for a .NET program.</summary>
    public string Kind { get; }

    /// <summary>Whether it is a .NET Framework program with no native code, whose imports Windows ignores.</summary>
    public bool IsManaged => image.DotNetDirectory?.Flags.HasFlag(DotNetDirectoryFlags.ILOnly) == true;

    public bool IsOurs => versionStrings.GetValueOrDefault("ProductName") == OurProductName;

    public Flavor Flavor => new(versionStrings.GetValueOrDefault("Comments", "unknown"));

    public string Product => versionStrings.GetValueOrDefault("ProductName", "no product name");

    /// <summary>The DLLs that must load before it can start, each with its functions: names, or ordinals written as #12.</summary>
    public IEnumerable<(string Library, string[] Functions)> Imports => image.Imports
        .Where(module => !string.IsNullOrEmpty(module.Name))
        .Select(module => (module.Name!, module.Symbols.Select(symbol => symbol.Name ?? $"#{symbol.Ordinal}").ToArray()));

    public IEnumerable<string> Exports =>
        (image.Exports?.Entries ?? []).SelectMany(symbol => new[] { symbol.Name, $"#{symbol.Ordinal}" }).OfType<string>();

    /// <summary>Null if the file is not a readable PE image.</summary>
    public static WindowsImage? TryRead(string path)
    {
        try
        {
            return new WindowsImage(path);
        }
        catch (Exception exception) when (
            exception is BadImageFormatException or EndOfStreamException or FileNotFoundException or ArgumentException)
        {
            return null;
        }
    }

    /// <summary>Reads a program that the library has a build for.</summary>
    public static WindowsImage ReadProgram(string path)
    {
        if (Directory.Exists(path)) throw new ToolException($"{path} is a folder; name the program's .exe");
        if (!File.Exists(path)) throw new ToolException($"there is no file {path}");
        var program = ProgramFormat.Of(path) switch
        {
            ProgramKind.Windows => TryRead(path) ?? throw new ToolException($"{path} is damaged, or a DOS or 16-bit Windows program"),
            ProgramKind.Linux64 or ProgramKind.OtherLinux =>
                throw new ToolException($"{path} is a Linux program; use gl32 run, which installs nothing"),
            _ => throw new ToolException($"{path} is not a Windows program"),
        };
        if (program.image.Characteristics.HasFlag(Characteristics.Dll))
        {
            throw new ToolException($"{path} is a DLL; name the .exe that loads it");
        }

        return program.Architecture is not null
            ? program
            : throw new ToolException($"{path} is built for {program.Kind}; OpenGL32 is for x86 and x64");
    }

    private static (Architecture?, string) ReadArchitecture(PEImage image)
    {
        const Architecture X86 = System.Runtime.InteropServices.Architecture.X86;
        const Architecture X64 = System.Runtime.InteropServices.Architecture.X64;
        if (image.MachineType == MachineType.Amd64) return (X64, "x64");
        if (image.MachineType != MachineType.I386) return (null, image.MachineType.ToString());
        if (image.DotNetDirectory is not { MinorRuntimeVersion: >= FirstAnyCpuHeader, Flags: var flags }) return (X86, "x86");
        if (flags.HasFlag(DotNetDirectoryFlags.Bit32Preferred)) return (X86, "x86 (.NET AnyCPU, 32-bit preferred)");
        if (flags.HasFlag(DotNetDirectoryFlags.Bit32Required) || !flags.HasFlag(DotNetDirectoryFlags.ILOnly)) return (X86, "x86 (.NET)");
        return Environment.Is64BitOperatingSystem
            ? (X64, "x64 (.NET AnyCPU on a 64-bit system)")
            : (X86, "x86 (.NET AnyCPU on a 32-bit system)");
    }

    private static Dictionary<string, string> ReadVersionStrings(PEImage image)
    {
        try
        {
            var info = image.Resources is { } resources ? VersionInfoResource.FromDirectory(resources) : null;
            return info?.GetChildren().OfType<StringFileInfo>().FirstOrDefault()?.Tables.FirstOrDefault()?.ToDictionary() ?? [];
        }
        catch (Exception exception) when (
            exception is FormatException or EndOfStreamException or ArgumentException or InvalidOperationException)
        {
            return [];
        }
    }
}
