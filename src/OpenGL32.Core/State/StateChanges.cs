using OpenGL32.Core.Rendering;

namespace OpenGL32.Core.State;

/// <summary>How a setter tells the pipeline that its state is about to change.</summary>
public sealed class StateChanges
{
    private Pipeline pipeline = null!;

    /// <summary>Sends what was drawn on under the old state, and marks what is derived from the groups as stale.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Before(StateGroup groups) => pipeline.BeforeChange(groups);

    /// <summary>Stores a value, and warns the pipeline first, unless the field holds these bits already.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Store<T>(StateGroup groups, ref T field, in T value) where T : unmanaged
    {
        if (AreSame(in field, in value)) return;

        Before(groups);
        field = value;
    }

    /// <summary>For a change that queued drawing would notice: returns when there is none left.</summary>
    public void FinishDrawing() => pipeline.Finish();

    /// <summary>The pipeline reads the state, so it is built later than this.</summary>
    internal void Connect(Pipeline target) => pipeline = target;

    [MethodImpl(AggressiveInlining)]
    private static unsafe bool AreSame<T>(in T left, in T right) where T : unmanaged => sizeof(T) switch
    {
        sizeof(byte) => Unsafe.BitCast<T, byte>(left) == Unsafe.BitCast<T, byte>(right),
        sizeof(uint) => Unsafe.BitCast<T, uint>(left) == Unsafe.BitCast<T, uint>(right),
        4 * sizeof(uint) => Unsafe.BitCast<T, Vector128<uint>>(left) == Unsafe.BitCast<T, Vector128<uint>>(right),
        _ => BytesOf(in left).SequenceEqual(BytesOf(in right)),
    };

    private static unsafe ReadOnlySpan<byte> BytesOf<T>(ref readonly T value) where T : unmanaged =>
        MemoryMarshal.CreateReadOnlySpan(ref Unsafe.As<T, byte>(ref Unsafe.AsRef(in value)), sizeof(T));
}
