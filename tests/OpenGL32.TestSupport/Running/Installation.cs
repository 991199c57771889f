using System.Diagnostics;

namespace OpenGL32.TestSupport.Running;

/// <summary>A new folder with a program and our DLL beside it, as a user would set it up.</summary>
public sealed class Installation
{
    private readonly string program;

    /// <param name="name">Tells this folder from those of other tests.</param>
    /// <param name="flavor">The DLL's folder under artifacts, such as "win-x86-portable".</param>
    /// <param name="files">The program, then anything else that it needs.</param>
    public Installation(string name, string flavor, params string[] files)
    {
        var library = Path.Combine(Repository.Artifacts, flavor, "opengl32.dll");
        if (!File.Exists(library)) throw new FileNotFoundException($"{library} is missing. Run ./build.sh {flavor} first.");

        Folder = Path.Combine(Repository.Scratch, "runs", $"{name}-{flavor}");
        if (Directory.Exists(Folder)) Directory.Delete(Folder, recursive: true);
        Directory.CreateDirectory(Folder);
        foreach (var file in files.Append(library)) File.Copy(file, PathOf(Path.GetFileName(file)));
        program = PathOf(Path.GetFileName(files[0]));
    }

    public static IReadOnlyList<string> Architectures { get; } = ["x86", "x64"];

    public string Folder { get; }

    public string PathOf(string fileName) => Path.Combine(Folder, fileName);

    /// <summary>Runs the program in its folder: directly on Windows, and under Wine elsewhere.</summary>
    /// <param name="arguments">The program's arguments.</param>
    /// <param name="settings">Each is "name=value", and becomes an OPENGL32_ variable.</param>
    public Outcome Run(IEnumerable<string> arguments, params string[] settings)
    {
        var start = new ProcessStartInfo(program, arguments) { WorkingDirectory = Folder };
        var inherited =
            start.Environment.Keys.Where(key => key.StartsWith("OPENGL32_", StringComparison.Ordinal) || key == "WINEDLLOVERRIDES");
        foreach (var key in inherited.ToList()) start.Environment.Remove(key);
        foreach (var parts in settings.Select(setting => setting.Split('=', 2)))
            start.Environment["OPENGL32_" + parts[0].ToUpperInvariant()] = parts[1];
        return OperatingSystem.IsWindows() ? Command.Run(start) : Wine.Shared.Run(start);
    }
}
