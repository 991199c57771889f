namespace OpenGL32.Tool.Installing;

/// <summary>
/// Our DLL beside a program for the time of a run. Runs in one folder share it: each holds the lease file open, and the last one
/// out uninstalls. If gl32 is killed, or the DLL is still in use, the file stays, so a later command tidies up.
/// </summary>
internal sealed class TemporaryInstall : IDisposable
{
    private readonly ProgramFolder folder;
    private readonly FileStream? lease;

    public TemporaryInstall(WindowsImage program, Flavor flavor)
    {
        folder = new ProgramFolder(program.Folder);
        lease = folder.Exclusively(() =>
        {
            _ = TryRemoveIfUnused(folder);
            if (folder.Installed is { } installed) RequireFit(installed, program, flavor);
            else Install(flavor);
            return File.Exists(folder.LeasePath) ? OpenLease(folder, FileShare.Read | FileShare.Delete) : null;
        });
    }

    /// <summary>Uninstalls what an earlier run left in a folder.</summary>
    /// <exception cref="IOException">A program still has the DLL loaded.</exception>
    public static void RemoveIfUnused(string path)
    {
        var folder = new ProgramFolder(path);
        if (Directory.Exists(path) && folder.Exclusively(() => TryRemoveIfUnused(folder)) is { } failure) throw new IOException(failure);
    }

    /// <summary>A failure here must not hide how the program ended.</summary>
    public void Dispose()
    {
        if (lease is null) return;
        var failure = folder.Exclusively(() =>
        {
            lease.Dispose();
            return TryRemoveIfUnused(folder);
        });
        if (failure is not null) Terminal.Warning($"{folder.Library} is still in use, and stays until the next gl32 command ({failure})");
    }

    /// <summary>Returns the cause of a failure. Windows does not delete a DLL that a program has loaded.</summary>
    private static string? TryRemoveIfUnused(ProgramFolder folder)
    {
        try
        {
            if (HasUnheldLease(folder)) folder.Uninstall();
            return null;
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            return exception.Message;
        }
    }

    private static void RequireFit(WindowsImage installed, WindowsImage program, Flavor wanted)
    {
        if (installed.Architecture != program.Architecture || (wanted.IsPortable && !installed.Flavor.IsPortable))
        {
            throw new ToolException(
                $"{installed.FullPath} is the {installed.Flavor} build, and this run needs {wanted}; gl32 uninstall removes it");
        }

        if (!Paths.HaveSameContent(installed.FullPath, wanted.LibraryPath))
        {
            Terminal.Note($"using the installed {installed.FullPath} ({installed.Flavor}), which is not this tool's {wanted} build");
        }
    }

    private static FileStream OpenLease(ProgramFolder folder, FileShare share) => new(folder.LeasePath, FileMode.Open, FileAccess.Read, share);

    private static bool HasUnheldLease(ProgramFolder folder)
    {
        try
        {
            OpenLease(folder, FileShare.None).Dispose();
            return true;
        }
        catch (IOException)
        {
            return false;
        }
    }

    /// <summary>The lease comes first: a DLL without one, left by a gl32 that was killed, would pass for an installation.</summary>
    private void Install(Flavor flavor)
    {
        folder.RefuseSystemFolder();
        File.WriteAllText(folder.LeasePath, "gl32 run put opengl32.dll here, and removes it when it ends.\n");
        folder.Install(flavor);
    }
}
