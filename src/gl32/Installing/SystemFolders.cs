namespace OpenGL32.Tool.Installing;

/// <summary>Recognises the folders of Windows and Wine, where our DLL would replace the system's for every program.</summary>
internal static class SystemFolders
{
    public static bool Contains(string folder)
    {
        folder = Paths.Real(folder);
        if (Has(folder, "ntdll.dll") && Has(folder, "kernel32.dll")) return true;
        if (IsNamed(folder, "system32", "syswow64", "sysnative")) return true;

        for (var parent = folder; parent is not null; parent = Path.GetDirectoryName(parent))
        {
            if (IsWindowsFolder(parent)) return true;
            // Services, and so some build agents, keep their temporary files below the Windows folder.
            if (parent != folder && IsNamed(parent, "temp", "systemtemp")) break;
        }

        return false;
    }

    private static bool IsWindowsFolder(string folder) =>
        folder.Equals(Environment.GetFolderPath(Environment.SpecialFolder.Windows), StringComparison.OrdinalIgnoreCase)
        || (IsNamed(folder, "windows", "winnt") && Has(folder, "system32"));

    private static bool IsNamed(string folder, params string[] names) =>
        names.Contains(Path.GetFileName(folder), StringComparer.OrdinalIgnoreCase);

    private static bool Has(string folder, string name) => Paths.FindAnyCase(folder, name).Any();
}
