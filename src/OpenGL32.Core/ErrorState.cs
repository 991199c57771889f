using OpenGL32.Core.Diagnostics;

namespace OpenGL32.Core;

/// <summary>The error flag of GL 1.5, 2.5.</summary>
/// <remarks>Each reason is a phrase for the log, which adds the refused names or numbers. Nothing is formatted while the log is off.</remarks>
public sealed class ErrorState(GlContext context)
{
    private GlEnum pending;

    [MethodImpl(NoInlining)]
    public void InvalidEnum(string reason) => Raise(GlEnum.InvalidEnum, reason);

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
        ErrorLog.Write(context.Command, error, reason, values);
    }

    [GlCommand("glGetError", WithoutContext = (uint)GlEnum.InvalidOperation)]
    public GlEnum GetError()
    {
        context.Pipeline.ReportLostDrawing();
        var error = pending;
        pending = GlEnum.NoError;
        return error;
    }
}
