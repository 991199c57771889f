using System.Runtime.InteropServices;

namespace OpenGL32.Tool.Running;

/// <summary>A job that holds the tool, and so all that it starts. Windows ends them when the tool's handle to the job closes.</summary>
internal sealed unsafe partial class WindowsJob : IDisposable
{
    private const int ExtendedLimitInformation = 9;
    private const uint BreakawayAllowed = 0x800;
    private const uint KillOnClose = 0x2000;
    private const int LimitFlagsOffset = 16;
    private const nint CurrentProcess = -1;

    private readonly nint job = CreateJobObjectW(0, 0);

    public WindowsJob()
    {
        if (job == 0 || !SetLimits(BreakawayAllowed | KillOnClose) || AssignProcessToJobObject(job, CurrentProcess) == 0)
        {
            Terminal.Warning("the program would outlive a gl32 that is killed: Windows allows no job here");
        }
    }

    /// <summary>After an orderly end, what the program left running may go on.</summary>
    public void Dispose()
    {
        if (job != 0 && SetLimits(BreakawayAllowed)) _ = CloseHandle(job);
    }

    [LibraryImport("kernel32.dll")]
    private static partial nint CreateJobObjectW(nint security, nint name);

    [LibraryImport("kernel32.dll")]
    private static partial int SetInformationJobObject(nint job, int kind, byte* information, int size);

    [LibraryImport("kernel32.dll")]
    private static partial int AssignProcessToJobObject(nint job, nint process);

    [LibraryImport("kernel32.dll")]
    private static partial int CloseHandle(nint handle);

    /// <summary>JOBOBJECT_EXTENDED_LIMIT_INFORMATION, all zero but for its flags.</summary>
    private bool SetLimits(uint flags)
    {
        var information = new byte[Environment.Is64BitProcess ? 144 : 112];
        BitConverter.TryWriteBytes(information.AsSpan(LimitFlagsOffset), flags);
        fixed (byte* start = information) return SetInformationJobObject(job, ExtendedLimitInformation, start, information.Length) != 0;
    }
}
