namespace OpenGL32.Hosting;

/// <summary>Tells a library that gl32 has put into the process where each frame ends, so that it counts frames as the capture does.</summary>
public sealed unsafe partial class FrameListener
{
    /// <summary>Names the listening library, which must be loaded already.</summary>
    public const string Variable = "OPENGL32_FRAME_LISTENER";

    /// <summary>Starts the line of the log by which gl32 knows that a process has the listener.</summary>
    public const string LogPrefix = "frame listener: ";

    private const string ExportName = "opengl32_frame_ended";

    private readonly Lock gate = new();
    private readonly delegate* unmanaged<void> frameEnded;

    private FrameListener(nint function) => frameEnded = (delegate* unmanaged<void>)function;

    /// <summary>Null unless the variable is set and the library is there.</summary>
    public static FrameListener? Current { get; } = Find(Environment.GetEnvironmentVariable(Variable));

    public void EndFrame()
    {
        var hostError = Marshal.GetLastSystemError();
        lock (gate) frameEnded();
        Marshal.SetLastSystemError(hostError);
    }

    private static FrameListener? Find(string? library)
    {
        if (string.IsNullOrEmpty(library)) return null;

        // On Linux, a preloaded library's names are found through the program.
        var module = OperatingSystem.IsWindows() ? GetModuleHandleW(library) : NativeLibrary.GetMainProgramHandle();
        return module != 0 && NativeLibrary.TryGetExport(module, ExportName, out var function) ? new FrameListener(function) : null;
    }

    [LibraryImport("kernel32.dll", StringMarshalling = StringMarshalling.Utf16)]
    private static partial nint GetModuleHandleW(string name);
}
