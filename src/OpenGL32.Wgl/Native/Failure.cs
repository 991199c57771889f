namespace OpenGL32.Wgl.Native;

internal enum Win32Error
{
    InvalidHandle = 6,
    NotEnoughMemory = 8,
    InvalidData = 13,
    NotSupported = 50,
    InvalidParameter = 87,
    ModuleNotFound = 126,
    ProcedureNotFound = 127,
    Busy = 170,
    DCNotFound = 1425,
    NoSystemResources = 1450,
    InvalidPixelFormat = 2000,
    InvalidOperation = 4317,
    InvalidPixelType = 0x2043,
    InvalidVersion = 0x2095,
    InvalidProfile = 0x2096,
}

/// <summary>How an export fails: the reason goes to the log, and the code to GetLastError.</summary>
internal readonly record struct Failure(Win32Error Error, string Reason)
{
    public static Failure DeadDC => new(Win32Error.InvalidHandle, "the DC is not valid, or its window is gone");

    /// <summary>The extensions have a code of their own for a dead DC.</summary>
    public static Failure DCNotFound => DeadDC with { Error = Win32Error.DCNotFound };

    public static Failure NoPixelFormat => new(Win32Error.InvalidPixelFormat, "the DC has no pixel format; call SetPixelFormat first");

    public static Failure UnknownContext => new(Win32Error.InvalidHandle, "the handle names no context");

    public static Failure NoCurrentContext => new(Win32Error.InvalidHandle, "no context is current in this thread");

    public static Failure CurrentElsewhere => new(Win32Error.Busy, "the context is current in another thread");

    public static Failure OutOfMemory => new(Win32Error.NotEnoughMemory, "there is not enough memory");

    public static Failure NoResources => OutOfMemory with { Error = Win32Error.NoSystemResources };

    public static Failure NullResult => new(Win32Error.InvalidParameter, "a pointer to names or results is null");

    /// <summary>
    /// Reports the failure of the calling export, whose method has the export's name without "wgl". Gives its zero result.
    /// </summary>
    public T Report<T>([CallerMemberName] string method = "") where T : struct
    {
        if (Log.IsEnabled) Log.WriteFolded($"wgl{method}: error {(int)Error}: {Reason}");
        Marshal.SetLastSystemError((int)Error);
        return default;
    }
}
