using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;

namespace OpenGL32.Tool.Installing;

/// <summary>
/// The opengl32.dll of one folder. Another's DLL is never overwritten or deleted: it is renamed to NAME.gl32-backup, or to
/// NAME.gl32-backup-2 and so on when an update of the program brings a new one.
/// </summary>
internal sealed partial class ProgramFolder(string folder)
{
    public const string LibraryName = "opengl32.dll";

    /// <summary>The file that a program in the folder would load. Wine prefers the exact spelling.</summary>
    public string? Library => Libraries.OrderBy(path => Path.GetFileName(path) != LibraryName).FirstOrDefault();

    /// <summary>Null unless the folder's DLL is ours.</summary>
    public WindowsImage? Installed => Library is { } path && WindowsImage.TryRead(path) is { IsOurs: true } image ? image : null;

    /// <summary>Exists while the DLL is there only for <c>gl32 run</c>.</summary>
    public string LeasePath => Path.Combine(folder, LibraryName + ".gl32-run");

    /// <summary>Oldest first.</summary>
    public IEnumerable<string> Backups =>
        Paths.Entries(folder).Where(path => BackupName().IsMatch(Path.GetFileName(path))).OrderBy(GenerationOf);

    /// <summary>Exists only during an install, or after one that was killed.</summary>
    private string StagedPath => Path.Combine(folder, LibraryName + ".gl32-new");

    private IEnumerable<string> Libraries => Paths.FindAnyCase(folder, LibraryName);

    /// <summary>Does something while no other gl32 works on the folder.</summary>
    public T Exclusively<T>(Func<T> action)
    {
        var key = Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(Paths.Real(folder).ToUpperInvariant())));
        using var mutex = new Mutex($"gl32-{key}", new NamedWaitHandleOptions { CurrentSessionOnly = false });
        try
        {
            mutex.WaitOne();
        }
        catch (AbandonedMutexException)
        {
            // Every step leaves the folder in a state that the next command understands.
        }

        try
        {
            if (File.Exists(StagedPath)) Remove(StagedPath);
            return action();
        }
        finally
        {
            mutex.ReleaseMutex();
        }
    }

    /// <summary>Puts our DLL in place, and returns the backups that this made.</summary>
    public IReadOnlyList<string> Install(Flavor flavor)
    {
        var source = flavor.LibraryPath;
        RefuseSystemFolder();
        if (Libraries.FirstOrDefault(Directory.Exists) is { } obstacle) throw new ToolException($"{obstacle} is a folder");

        var target = Path.Combine(folder, LibraryName);
        var generation = Backups.Select(GenerationOf).LastOrDefault() + 1;
        var moves = Libraries.Where(path => !IsOurs(path)).Select(path => (Original: path, Backup: BackupPath(path, generation))).ToList();
        try
        {
            // Copying is the step that a full disk stops, so it comes before anything is moved.
            File.WriteAllBytes(StagedPath, File.ReadAllBytes(source));
            foreach (var (original, backup) in moves) File.Move(original, backup);
            foreach (var earlier in Libraries.Where(path => path != target)) Remove(earlier);
            if (File.Exists(target)) AllowRemoval(target);
            File.Move(StagedPath, target, overwrite: true);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            if (File.Exists(StagedPath)) File.Delete(StagedPath);
            throw new ToolException($"cannot install in {folder}; is it read-only, or the program running? {exception.Message}", exception);
        }

        return [.. moves.Select(move => move.Backup)];
    }

    /// <summary>Removes our DLL, and puts back what it last displaced.</summary>
    public (bool Removed, IReadOnlyList<string> Restored) Uninstall()
    {
        RefuseSystemFolder();
        var ours = Libraries.Where(IsOurs).ToList();
        ours.ForEach(Remove);
        EndLease();
        if (Libraries.Any()) return (ours.Count > 0, []);

        var newest = Backups.GroupBy(GenerationOf).LastOrDefault()?.ToList() ?? [];
        foreach (var backup in newest) File.Move(backup, OriginalPath(backup));
        return (ours.Count > 0, [.. newest.Select(OriginalPath)]);
    }

    public void EndLease()
    {
        if (File.Exists(LeasePath)) File.Delete(LeasePath);
    }

    private static bool IsOurs(string path) => File.Exists(path) && WindowsImage.TryRead(path) is { IsOurs: true };

    /// <summary>A copy from a CD is read-only, and Windows neither deletes nor replaces those.</summary>
    private static void AllowRemoval(string path)
    {
        if (OperatingSystem.IsWindows()) File.SetAttributes(path, FileAttributes.Normal);
    }

    private static void Remove(string path)
    {
        AllowRemoval(path);
        File.Delete(path);
    }

    private static string BackupPath(string path, int generation) =>
        generation == 1 ? $"{path}.gl32-backup" : $"{path}.gl32-backup-{generation}";

    private static string OriginalPath(string backup) => Path.ChangeExtension(backup, null);

    private static int GenerationOf(string backup) =>
        BackupName().Match(Path.GetFileName(backup)).Groups[1] is { Success: true } number
            ? int.Parse(number.Value, CultureInfo.InvariantCulture)
            : 1;

    [GeneratedRegex(@"^opengl32\.dll\.gl32-backup(?:-([0-9]{1,6}))?$", RegexOptions.IgnoreCase)]
    private static partial Regex BackupName();

    public void RefuseSystemFolder()
    {
        if (SystemFolders.Contains(folder))
        {
            throw new ToolException($"{folder} is a system folder, which gl32 does not change; copy the program to a folder of its own");
        }
    }
}
