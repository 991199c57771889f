namespace OpenGL32.Core.Diagnostics;

/// <summary>Words GL errors for the log.</summary>
public static class ErrorLog
{
    private static string[]? commandNames;

    /// <summary>Set while a window-system export raises GL errors, since it has no command number.</summary>
    [field: ThreadStatic]
    public static string? WindowSystemCommand { get; set; }

    public static void Write(int command, GlEnum error, string reason, ReadOnlySpan<Refused> values)
    {
        try
        {
            var line = $"{WindowSystemCommand ?? (commandNames ??= GlEntryPoints.Names)[command]}: {ErrorName(error)}: {reason}";
            for (var index = 0; index < values.Length; index++) line += (index == 0 ? ": " : ", ") + values[index].ToString();
            Log.WriteFolded(line);
        }
        catch (OutOfMemoryException)
        {
            // The command that raised the error must still end as it would without a log.
        }
    }

    private static string ErrorName(GlEnum error) => error switch
    {
        GlEnum.InvalidEnum => "GL_INVALID_ENUM",
        GlEnum.InvalidValue => "GL_INVALID_VALUE",
        GlEnum.InvalidOperation => "GL_INVALID_OPERATION",
        GlEnum.StackOverflow => "GL_STACK_OVERFLOW",
        GlEnum.StackUnderflow => "GL_STACK_UNDERFLOW",
        GlEnum.OutOfMemory => "GL_OUT_OF_MEMORY",
        GlEnum.InvalidFramebufferOperation => "GL_INVALID_FRAMEBUFFER_OPERATION",
        _ => $"error 0x{(uint)error:X4}",
    };
}
