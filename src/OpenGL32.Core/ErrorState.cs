using OpenGL32.Core.Diagnostics;

namespace OpenGL32.Core;

/// <summary>The error flag of GL 1.1, 2.5. Each reason is a phrase for the log.</summary>
public sealed class ErrorState(GlContext context)
{
    private GlEnum pending;

    public void InvalidEnum(string reason) => Raise(GlEnum.InvalidEnum, reason);

    public void InvalidValue(string reason) => Raise(GlEnum.InvalidValue, reason);

    public void InvalidOperation(string reason) => Raise(GlEnum.InvalidOperation, reason);

    public void OutOfMemory(string reason) => Raise(GlEnum.OutOfMemory, reason);

    public void RaiseInsideBeginEnd() => InvalidOperation("it is not allowed between glBegin and glEnd");

    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Raise(GlEnum error, string reason)
    {
        if (pending == GlEnum.NoError) pending = error;
        if (!Log.IsEnabled) return;

        using var mode = HostFloatingPoint.Enter();
        ErrorLog.Write(context.Command, error, reason);
    }

    [GlCommand("glGetError", WithoutContext = (uint)GlEnum.InvalidOperation)]
    public GlEnum GetError()
    {
        var error = pending;
        pending = GlEnum.NoError;
        return error;
    }
}
