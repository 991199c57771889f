using OpenGL32.Core.Diagnostics;

namespace OpenGL32.Core;

/// <summary>The error flag of GL 1.5, 2.5.</summary>
/// <remarks>Each reason is a phrase for the log, which adds the refused names or numbers. Nothing is formatted while the log is off.</remarks>
/// <param name="command">Gives the number of the entry point that is running.</param>
public sealed class ErrorState(Func<int> command)
{
    private GlEnum pending;

    [MethodImpl(NoInlining)]
    public void InvalidEnum(string reason, GlEnum name) => Raise(GlEnum.InvalidEnum, reason, name);

    [MethodImpl(NoInlining)]
    public void InvalidEnum(string reason, GlEnum first, GlEnum second) => Raise(GlEnum.InvalidEnum, reason, first, second);

    [MethodImpl(NoInlining)]
    public void InvalidValue(string reason) => Raise(GlEnum.InvalidValue, reason);

    [MethodImpl(NoInlining)]
    public void InvalidValue(string reason, Refused value) => Raise(GlEnum.InvalidValue, reason, value);

    [MethodImpl(NoInlining)]
    public void InvalidValue(string reason, Refused first, Refused second) => Raise(GlEnum.InvalidValue, reason, first, second);

    [MethodImpl(NoInlining)]
    public void InvalidOperation(string reason, Refused value) => Raise(GlEnum.InvalidOperation, reason, value);

    [MethodImpl(NoInlining)]
    public void InvalidOperation(string reason) => Raise(GlEnum.InvalidOperation, reason);

    [MethodImpl(NoInlining)]
    public void OutOfMemory(string reason) => Raise(GlEnum.OutOfMemory, reason);

    public void RaiseInsideBeginEnd() => InvalidOperation("it is not allowed between glBegin and glEnd");

    [MethodImpl(NoInlining)]
    public void Raise(GlEnum error, string reason, params ReadOnlySpan<Refused> values)
    {
        if (pending == GlEnum.NoError) pending = error;
        if (!Log.IsEnabled) return;

        using var mode = HostFloatingPoint.Enter();
        ErrorLog.Write(command(), error, reason, values);
    }

    /// <summary>Reads and clears the flag.</summary>
    internal GlEnum Take()
    {
        var error = pending;
        pending = GlEnum.NoError;
        return error;
    }
}
