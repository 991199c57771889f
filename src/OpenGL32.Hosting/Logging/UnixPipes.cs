using Microsoft.Win32.SafeHandles;

namespace OpenGL32.Hosting;

/// <summary>Keeps a pipe without a reader from stopping or ending the host.</summary>
internal static unsafe partial class UnixPipes
{
    public const int NoReader = 6;
    public const int BrokenPipe = 32;
    public const int StandardError = 2;

    private const int Interrupted = 4;
    private const int WriteOnly = 1;
    private const int NonBlocking = 0x800;
    private const int CloseOnExecute = 0x80000;
    private const int PipeSignal = 13;
    private const int Block = 0;
    private const int SetMask = 2;
    private const int SignalSetWords = 16;
    private const int Attempts = 100;
    private const int PauseMilliseconds = 20;

    /// <summary>
    /// Opening a named pipe waits for a reader for ever. This waits for two seconds, and throws if none comes. Keep the result until
    /// the pipe is open, or the reader sees its end. It is null if the path names nothing yet.
    /// </summary>
    public static SafeFileHandle? AwaitReader(string path)
    {
        for (var attempt = 0; attempt < Attempts; attempt++)
        {
            var descriptor = Open(path, WriteOnly | NonBlocking | CloseOnExecute);
            if (descriptor >= 0) return new SafeFileHandle(descriptor, ownsHandle: true);
            if (Marshal.GetLastPInvokeError() != NoReader) return null;
            Thread.Sleep(PauseMilliseconds);
        }

        throw new IOException(null, NoReader);
    }

    /// <summary>Writing after the reader has gone raises SIGPIPE, whatever the host does on that. Here it only throws.</summary>
    public static void WriteWithoutSignal(int descriptor, ReadOnlySpan<byte> bytes)
    {
        var signals = stackalloc ulong[SignalSetWords];
        var hostMask = stackalloc ulong[SignalSetWords];
        var noTime = stackalloc long[] { 0, 0 };
        new Span<ulong>(signals, SignalSetWords).Clear();
        signals[0] = 1UL << (PipeSignal - 1);
        _ = MaskSignals(Block, signals, hostMask);
        try
        {
            WriteAll(descriptor, bytes);
        }
        finally
        {
            if ((hostMask[0] & signals[0]) == 0) _ = TakeSignal(signals, null, noTime);
            _ = MaskSignals(SetMask, hostMask, null);
        }
    }

    private static void WriteAll(int descriptor, ReadOnlySpan<byte> bytes)
    {
        while (!bytes.IsEmpty)
        {
            var written = Write(descriptor, bytes, bytes.Length);
            if (written >= 0) bytes = bytes[(int)written..];
            else if (Marshal.GetLastPInvokeError() is not Interrupted and var error) throw new IOException(null, error);
        }
    }

    [LibraryImport("libc", EntryPoint = "write", SetLastError = true)]
    private static partial nint Write(int descriptor, ReadOnlySpan<byte> bytes, nint count);

    [LibraryImport("libc", EntryPoint = "open", StringMarshalling = StringMarshalling.Utf8, SetLastError = true)]
    private static partial int Open(string path, int flags);

    // On Linux it concerns the calling thread alone.
    [LibraryImport("libc", EntryPoint = "sigprocmask")]
    private static partial int MaskSignals(int how, ulong* signals, ulong* previous);

    [LibraryImport("libc", EntryPoint = "sigtimedwait")]
    private static partial int TakeSignal(ulong* signals, void* information, long* timeout);
}
