namespace OpenGL32.Hosting;

/// <summary>Asks the system's loader which file holds this code. .NET itself knows only the host's executable.</summary>
internal static unsafe partial class LibraryLocation
{
    private const uint FromAddress = 4;
    private const uint UnchangedReferenceCount = 2;
    private const int LongestWindowsPath = 32768;

    /// <summary>The library's full path, or null when the code runs under the JIT.</summary>
    public static string? Find()
    {
        if (RuntimeFeature.IsDynamicCodeSupported) return null;
        var address = (nint)(delegate*<string?>)&Find;
        return OperatingSystem.IsWindows() ? FindOnWindows(address) : FindOnUnix(address);
    }

    private static string? FindOnWindows(nint address)
    {
        nint module;
        if (GetModuleHandleExW(FromAddress | UnchangedReferenceCount, address, &module) == 0) return null;
        fixed (char* path = new char[LongestWindowsPath])
        {
            var length = GetModuleFileNameW(module, path, LongestWindowsPath);
            return length == 0 ? null : new string(path, 0, length);
        }
    }

    private static string? FindOnUnix(nint address)
    {
        // Dl_info: the file's name comes first of four pointers.
        var info = stackalloc nint[4];
        return DlAddress(address, info) != 0 && Marshal.PtrToStringUTF8(info[0]) is { Length: > 0 } path ? Path.GetFullPath(path) : null;
    }

    [LibraryImport("kernel32.dll")]
    private static partial int GetModuleHandleExW(uint flags, nint address, nint* module);

    [LibraryImport("kernel32.dll")]
    private static partial int GetModuleFileNameW(nint module, char* path, int capacity);

    [LibraryImport("libdl.so.2", EntryPoint = "dladdr")]
    private static partial int DlAddress(nint address, nint* info);
}
