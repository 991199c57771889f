namespace OpenGL32.Core.Diagnostics;

/// <summary>Words GL errors for the log.</summary>
public static class ErrorLog
{
    private static string[]? commandNames;

    /// <summary>Set while a window-system export raises GL errors, since it has no command number.</summary>
    [field: ThreadStatic]
    public static string? WindowSystemCommand { get; set; }

    public static void Write(int command, GlEnum error, string reason) =>
        Log.WriteFolded($"{WindowSystemCommand ?? (commandNames ??= GlEntryPoints.Names)[command]}: {ErrorName(error)}: {reason}");

    private static string ErrorName(GlEnum error) => error switch
    {
        GlEnum.InvalidEnum => "GL_INVALID_ENUM",
        GlEnum.InvalidValue => "GL_INVALID_VALUE",
        GlEnum.InvalidOperation => "GL_INVALID_OPERATION",
        GlEnum.StackOverflow => "GL_STACK_OVERFLOW",
        GlEnum.StackUnderflow => "GL_STACK_UNDERFLOW",
        GlEnum.OutOfMemory => "GL_OUT_OF_MEMORY",
        _ => $"error 0x{(uint)error:X4}",
    };
}
