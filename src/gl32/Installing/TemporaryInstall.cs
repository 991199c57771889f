namespace OpenGL32.Tool.Installing;

/// <summary>
/// Our DLL beside a program for the time of a run. Runs in one folder share it: each holds the lease file open, and the last one
/// out uninstalls. If gl32 is killed the file stays, so the next run tidies up.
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
            if (IsLastLease()) folder.Uninstall();
            if (folder.Installed is { } installed)
            {
                RequireFit(installed, program, flavor);
            }
            else
            {
                folder.Install(flavor);
                File.WriteAllText(folder.LeasePath, "gl32 run put opengl32.dll here, and removes it when it ends.\n");
            }

            return File.Exists(folder.LeasePath) ? OpenLease(FileShare.Read | FileShare.Delete) : null;
        });
    }

    public void Dispose()
    {
        if (lease is null) return;
        folder.Exclusively(() =>
        {
            lease.Dispose();
            return IsLastLease() && folder.Uninstall().Removed;
        });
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

    private FileStream OpenLease(FileShare share) => new(folder.LeasePath, FileMode.Open, FileAccess.Read, share);

    /// <summary>Whether there is a lease that no run holds.</summary>
    private bool IsLastLease()
    {
        try
        {
            OpenLease(FileShare.None).Dispose();
            return true;
        }
        catch (IOException)
        {
            return false;
        }
    }
}
