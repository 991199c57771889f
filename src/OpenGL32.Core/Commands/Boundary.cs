namespace OpenGL32.Core.Commands;

/// <summary>What the generated entry points do on the way in, and when an exception would cross them.</summary>
public static class Boundary
{
    /// <summary>Reads the settings and opens the log, the first time.</summary>
    public static void Start() => _ = Settings.Current;

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void ReportNoContext(int command)
    {
        using var mode = HostFloatingPoint.Enter();
        try
        {
            Start();
            if (Log.IsEnabled) Log.WriteFolded($"{GlEntryPoints.Names[command]}: no context is current");
        }
        catch (OutOfMemoryException)
        {
            // Only the log line is lost.
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void Report(string entryPoint, Exception exception, GlContext? context)
    {
        using var mode = HostFloatingPoint.Enter();
        try
        {
            switch (exception)
            {
                case OutOfMemoryException or OverflowException when context is not null:
                    context.Recorder?.HasFailed = true;
                    context.Errors.OutOfMemory("there is not enough memory");
                    break;
                case NullReferenceException when context is not null:
                    context.Errors.InvalidValue("a pointer is null");
                    break;
                default:
                    Log.Write($"{entryPoint} failed: {exception}");
                    break;
            }
        }
        catch (OutOfMemoryException)
        {
            // The error flag is set before anything is allocated; only the log line is lost.
        }
    }
}
