namespace OpenGL32.Wgl.Native;

internal static unsafe partial class Kernel32
{
    public const uint HighResolutionTimer = 2;
    public const uint TimerAllAccess = 0x1F0003;

    private const string Library = "kernel32.dll";

    [LibraryImport(Library)]
    public static partial nint GetModuleHandleW(char* name);

    [LibraryImport(Library)]
    public static partial nint CreateWaitableTimerExW(void* security, char* name, uint flags, uint access);

    [LibraryImport(Library)]
    public static partial int SetWaitableTimer(nint timer, long* due, int period, void* routine, void* argument, int resume);

    [LibraryImport(Library)]
    public static partial void WaitForSingleObject(nint handle, uint milliseconds);

    [LibraryImport(Library)]
    public static partial void Sleep(uint milliseconds);

    [LibraryImport(Library)]
    public static partial void CloseHandle(nint handle);
}
