using System.Runtime.InteropServices;

namespace OpenGL32.Tool.Running;

/// <summary>Turns Ctrl+C and its kind into a request to stop, so that a run is undone in order.</summary>
internal sealed class StopSignals : IDisposable
{
    private readonly CancellationTokenSource source = new();
    private readonly PosixSignalRegistration[] handlers;

    public StopSignals() => handlers = Array.ConvertAll(
        [PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP], signal => PosixSignalRegistration.Create(signal, OnSignal));

    public CancellationToken Token => source.Token;

    public void Dispose()
    {
        foreach (var handler in handlers) handler.Dispose();
        source.Dispose();
    }

    private void OnSignal(PosixSignalContext context)
    {
        context.Cancel = true;
        source.Cancel();
    }
}
