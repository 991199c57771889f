using System.Collections.Concurrent;
using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;
using System.Text;
using CliWrap;
using CliWrap.Buffered;

namespace OpenGL32.ToolTests.Harness;

/// <summary>The programs in Programs/, each compiled once when first asked for, and others made up on the spot.</summary>
internal static class TestPrograms
{
    private static readonly ConcurrentDictionary<string, Lazy<Task<string>>> Built = [];

    public static Task<string> OSMesa => Compile("osmesa", "gcc", "osmesa.c", "-lOSMesa");

    public static Task<string> Glx => Compile("glx", "gcc", "glx.c", "-lGL", "-lX11");

    public static Task<string> GlxInput => Compile("input", "gcc", "input_glx.c", "-lGL", "-lX11");

    public static Task<string> LinuxClock => Compile("clock", "gcc", "clock_osmesa.c", "-lOSMesa", "-pthread");

    public static Task<string> Unsteady => Compile("unsteady", "gcc", "unsteady.c", "-lOSMesa");

    /// <param name="architecture">x86 or x64.</param>
    public static Task<string> Windows(string architecture) =>
        Compile($"wgl-{architecture}.exe", MinGw(architecture), "wgl.c", "-lopengl32", "-lgdi32");

    public static async Task<(string Program, string Library)> WindowsClock(string architecture)
    {
        var library = await Compile($"{architecture}/early.dll", MinGw(architecture), "clock_dll.c", "-shared", "-static-libgcc", "-lwinmm");
        return (await Compile($"{architecture}/clock.exe", MinGw(architecture), "clock_wgl.c", library, "-lgdi32"), library);
    }

    /// <summary>A .NET program with nothing in it but its headers.</summary>
    public static byte[] Managed(Machine machine, CorFlags flags, Characteristics kind = Characteristics.ExecutableImage)
    {
        var metadata = new MetadataBuilder();
        metadata.AddModule(0, metadata.GetOrAddString("program"), metadata.GetOrAddGuid(Guid.Empty), default, default);
        metadata.AddAssembly(metadata.GetOrAddString("program"), new Version(), default, default, 0, AssemblyHashAlgorithm.None);
        var image = new BlobBuilder();
        new ManagedPEBuilder(
            new PEHeaderBuilder(machine, imageCharacteristics: kind), new MetadataRootBuilder(metadata), new BlobBuilder(), flags: flags)
            .Serialize(image);
        return image.ToArray();
    }

    /// <summary>Renames an import, to a name of the same length.</summary>
    public static byte[] Rename(byte[] program, string name, string newName) =>
        Encoding.Latin1.GetBytes(Encoding.Latin1.GetString(program).Replace(name, newName, StringComparison.OrdinalIgnoreCase));

    private static string MinGw(string architecture) => $"{(architecture == "x86" ? "i686" : "x86_64")}-w64-mingw32-gcc";

    private static Task<string> Compile(string name, string compiler, string source, params string[] libraries) =>
        Built.GetOrAdd(name, _ => new Lazy<Task<string>>(async () =>
        {
            var output = Path.Combine(AppContext.BaseDirectory, "programs", name);
            Directory.CreateDirectory(Path.GetDirectoryName(output)!);
            await Cli.Wrap(compiler).WithWorkingDirectory(Repository.Find("tests/OpenGL32.ToolTests/Programs"))
                .WithArguments(["-Wall", "-Wextra", "-Werror", "-s", "-o", output, source, .. libraries])
                .ExecuteBufferedAsync();
            return output;
        })).Value;
}
