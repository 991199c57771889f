using System.Text;
using System.Text.RegularExpressions;

namespace OpenGL32.Tool.Installing;

/// <summary>Follows the imports of a program and of the DLLs beside it, as the loader will.</summary>
internal sealed partial class ImportCheck(WindowsImage program, string windowsFolder)
{
    private const int MaxNamesShown = 8;

    private static readonly string[] SystemFolderNames = ["system32", "syswow64"];
    private static readonly string[] Direct3DLibraries = ["ddraw.dll", "d3d8.dll", "d3d9.dll", "dxgi.dll"];

    private readonly List<Finding> findings = [];
    private readonly HashSet<string> seen = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<WindowsImage> followed = [];
    private string[]? searchFolders;

    public IReadOnlyList<Finding> Run()
    {
        searchFolders = FindSearchFolders();
        Follow(program);
        if (!seen.Contains(ProgramFolder.LibraryName))
        {
            findings.Add(Finding.Note(followed.Find(MentionsOpenGl) is { } loader
                ? $"{loader.Name} does not import opengl32.dll but names it, so it loads it while it runs; gl32 run tells whether it gets ours"
                : "it does not import or name opengl32.dll; if it is a launcher, install beside the program that it starts"));
        }

        if (!OperatingSystem.IsWindows() && Direct3DLibraries.FirstOrDefault(seen.Contains) is { } direct3D)
        {
            findings.Add(Finding.Note($"it imports {direct3D}, which Wine draws through opengl32 and which may need shaders"));
        }

        return findings;
    }

    private static bool MentionsOpenGl(WindowsImage image) => OpenGlName().IsMatch(File.ReadAllText(image.FullPath, Encoding.Latin1));

    /// <summary>In ASCII or UTF-16.</summary>
    [GeneratedRegex(@"o\0?p\0?e\0?n\0?g\0?l\0?3\0?2", RegexOptions.IgnoreCase)]
    private static partial Regex OpenGlName();

    /// <summary>API sets and side-by-side assemblies are not files in the search path.</summary>
    [GeneratedRegex(@"^(api-ms-|ext-ms-|(msvc[mpr]|mfcm?|atl|vcomp)[89]0|gdiplus\.)", RegexOptions.IgnoreCase)]
    private static partial Regex ResolvedElsewhere();

    private string[]? FindSearchFolders()
    {
        if (!Directory.Exists(windowsFolder))
        {
            findings.Add(
                Finding.Note($"there is no Wine prefix at {WinePrefix.Current.Folder} yet, so imports of system DLLs are not checked"));
            return null;
        }

        var system = SystemFolderNames.Select(name => Path.Combine(windowsFolder, name)).FirstOrDefault(folder =>
            Paths.FindAnyCase(folder, "kernel32.dll").Any(path => WindowsImage.TryRead(path)?.Architecture == program.Architecture));
        if (system is not null) return [system, windowsFolder, .. OperatingSystem.IsWindows() ? Paths.SearchPath : []];

        findings.Add(Finding.Problem(
            $"{windowsFolder} has no system DLLs for {program.Kind} (32-bit programs need Debian's wine32:i386 and a new prefix)"));
        return null;
    }

    private void Follow(WindowsImage importer)
    {
        followed.Add(importer);
        foreach (var (name, functions) in importer.Imports)
        {
            var isNew = seen.Add(name);
            if (name.Equals(ProgramFolder.LibraryName, StringComparison.OrdinalIgnoreCase)) CheckOpenGl(importer, functions);
            else if (isNew) CheckLibrary(importer, name);
        }
    }

    private void CheckLibrary(WindowsImage importer, string name)
    {
        if (Paths.FindAnyCase(program.Folder, name).FirstOrDefault() is { } path)
        {
            var library = WindowsImage.TryRead(path);
            var kind = library?.Kind ?? "not a DLL";
            if (library?.Architecture == program.Architecture) Follow(library!);
            else findings.Add(Finding.Problem($"wrong architecture: {importer.Name} imports {name}, which is {kind}"));
        }
        else if (searchFolders?.Any(folder => Paths.FindAnyCase(folder, name).Any()) == false && !ResolvedElsewhere().IsMatch(name))
        {
            findings.Add(Finding.Problem($"missing import: {importer.Name} needs {name}, which is neither beside it nor in the system"));
        }
    }

    private void CheckOpenGl(WindowsImage importer, string[] functions)
    {
        var ours = new ProgramFolder(program.Folder).Installed
            ?? WindowsImage.TryRead(Flavor.ForWindows(program.Architecture!.Value, portable: false).LibraryPath);
        var missing = functions.Except(ours?.Exports ?? []).ToList();
        var more = missing.Count > MaxNamesShown ? $" and {missing.Count - MaxNamesShown} more" : "";
        findings.Add(missing.Count == 0
            ? Finding.Fine($"{importer.Name} imports {Words.Count(functions.Length, "function")} from opengl32.dll, none of them missing")
            : Finding.Problem(
                $"missing import: {importer.Name} needs {string.Join(", ", missing.Take(MaxNamesShown))}{more} from opengl32.dll, "
                + "which neither ours nor Microsoft's exports"));
    }
}
