using OpenGL32.Tool.Installing;

namespace OpenGL32.Tool.Running;

/// <summary>
/// The temporary folder of one run. Its journal, which the run keeps locked, lists what the run has changed elsewhere. So whichever
/// gl32 finds a journal unlocked knows that its run was killed, and clears up after it.
/// </summary>
internal sealed class RunFolder : IDisposable
{
    private const string Prefix = "gl32-run-";
    private const string JournalName = "journal";
    private const string InstallEntry = "install";
    private const string CaptureEntry = "capture";
    private const string ProcessEntry = "process";
    private const UnixFileMode OpenToOthers = UnixFileMode.GroupExecute | UnixFileMode.OtherExecute;

    /// <summary>A folder exists for a moment before its journal is locked and has its first line.</summary>
    private static readonly TimeSpan StartingLimit = TimeSpan.FromMinutes(1);

    private readonly FileStream journal;

    public RunFolder()
    {
        Path = Directory.CreateTempSubdirectory(Prefix).FullName;
        journal = new FileStream(System.IO.Path.Combine(Path, JournalName), FileMode.CreateNew, FileAccess.ReadWrite, FileShare.None);
        Note("run", $"{Environment.ProcessId}");
    }

    public string Path { get; }

    public static void ClearAbandoned()
    {
        var temporary = new DirectoryInfo(System.IO.Path.GetTempPath());
        if (!temporary.Exists) return;
        var options = new EnumerationOptions { AttributesToSkip = FileAttributes.ReparsePoint };
        foreach (var folder in temporary.GetDirectories($"{Prefix}*", options)) Attempt(() => ClearIfAbandoned(folder));
    }

    public void NoteInstall(string folder) => Note(InstallEntry, folder);

    public void NoteCapture(string folder) => Note(CaptureEntry, folder);

    public void NoteProcess(int id) => Note(ProcessEntry, RunProcesses.Identify(id));

    /// <summary>A child that outlives the program may keep files in use. They are then left for a later command.</summary>
    public void Dispose() => Attempt(() => Clear(Path, journal, wasKilled: false));

    private static void ClearIfAbandoned(DirectoryInfo folder)
    {
        // Anyone can write in /tmp. A run's own folder is private, and another user's private one cannot be read.
        if (!OperatingSystem.IsWindows() && (folder.UnixFileMode & OpenToOthers) != 0) return;

        var file = new FileInfo(System.IO.Path.Combine(folder.FullName, JournalName));
        if (file is { Exists: true, Length: > 0 })
        {
            Clear(folder.FullName, file.Open(FileMode.Open, FileAccess.Read, FileShare.None), wasKilled: true);
        }
        else if (DateTime.UtcNow - folder.LastWriteTimeUtc > StartingLimit)
        {
            folder.Delete(recursive: true);
        }
    }

    private static void Clear(string path, FileStream journal, bool wasKilled)
    {
        using (var reader = new StreamReader(journal))
        {
            journal.Position = 0;
            var entries = reader.ReadToEnd().Split('\n').Select(line => line.Split(' ', 2)).Where(parts => parts.Length == 2)
                .ToLookup(parts => parts[0], parts => Uri.UnescapeDataString(parts[1]));
            if (wasKilled) RunProcesses.Kill(path, entries[ProcessEntry]);
            foreach (var folder in entries[CaptureEntry]) Paths.DeleteUnfinishedFiles(folder);
            foreach (var folder in entries[InstallEntry]) TemporaryInstall.RemoveIfUnused(folder);

            // The journal goes last, so that a failure here leaves the folder known.
            foreach (var entry in new DirectoryInfo(path).GetFileSystemInfos().Where(entry => entry.Name != JournalName))
            {
                if (entry is DirectoryInfo folder) folder.Delete(recursive: true);
                else entry.Delete();
            }
        }

        Directory.Delete(path, recursive: true);
    }

    private static void Attempt(Action clear)
    {
        try
        {
            clear();
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or ToolException)
        {
            // It is in use or another user's, or another gl32 is clearing it.
        }
    }

    private void Note(string kind, string value)
    {
        journal.Write(System.Text.Encoding.ASCII.GetBytes($"{kind} {Uri.EscapeDataString(value)}\n"));
        journal.Flush();
    }
}
