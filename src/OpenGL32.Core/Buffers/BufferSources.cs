using OpenGL32.Core.State;

namespace OpenGL32.Core.Buffers;

/// <summary>For the length of one draw, gives the arrays that lie in buffer objects their addresses, and keeps other threads off those.</summary>
/// <remarks>The extension leaves reading past a buffer's end undefined. Here such an array counts as disabled for that draw.</remarks>
internal readonly unsafe ref struct BufferSources
{
    private readonly GlContext? context;

    private BufferSources(GlContext context)
    {
        this.context = context;
        context.Buffers.Space.Gate.Enter();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static BufferSources Open(GlContext context) => context.Buffers.WereUsed ? new BufferSources(context) : default;

    /// <summary>Returns whether so many vertices from the first can be drawn. Nothing negative is passed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Locate(int first, int count) => context is null || count == 0 || Locate((long)first + count - 1);

    /// <summary>Also turns an offset in the element buffer into an address. Bad arguments are left for the caller to refuse.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Locate(int count, GlEnum type, ref void* indices) => context is null || count <= 0 || LocateIndexed(count, type, ref indices);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Dispose() => context?.Buffers.Space.Gate.Exit();

    private static long Highest<T>(T* indices, int count) where T : unmanaged, IBinaryInteger<T>
    {
        var (index, highest, lanes) = (0, T.Zero, Vector<T>.Zero);
        for (; index <= count - Vector<T>.Count; index += Vector<T>.Count) lanes = Vector.Max(lanes, Vector.Load(indices + index));
        for (var lane = 0; index > 0 && lane < Vector<T>.Count; lane++) highest = T.Max(highest, lanes[lane]);
        for (; index < count; index++) highest = T.Max(highest, indices[index]);
        return long.CreateTruncating(highest);
    }

    private bool LocateIndexed(int count, GlEnum type, ref void* indices)
    {
        if (type is not (GlEnum.UnsignedByte or GlEnum.UnsignedShort or GlEnum.UnsignedInt)) return true;
        if (context!.State.Arrays.State.ElementBuffer is var name and not 0)
        {
            var buffer = context.Buffers.Space.Objects.GetValueOrDefault(name);
            if (buffer is { IsMapped: true }) return Refuse("the element buffer is mapped");
            if (buffer?.Holds((nuint)indices, (ulong)count * (ulong)ClientArray.SizeOf(type)) != true) return Refuse("the indices end outside their buffer");
            indices = buffer.Data + (nuint)indices;
        }

        return indices is null || Locate(type switch
        {
            GlEnum.UnsignedByte => Highest((byte*)indices, count),
            GlEnum.UnsignedShort => Highest((ushort*)indices, count),
            _ => Highest((uint*)indices, count),
        });
    }

    private bool Locate(long highest)
    {
        ref var arrays = ref context!.State.Arrays.State;
        // All of a locked range may be read.
        highest = Math.Max(highest, (long)arrays.LockFirst + arrays.LockCount - 1);
        foreach (ref var array in arrays.All)
        {
            if (!array.Enabled || array.Buffer == 0) continue;
            var buffer = context.Buffers.Space.Objects.GetValueOrDefault(array.Buffer);
            if (buffer is { IsMapped: true }) return Refuse("an array's buffer is mapped");
            var bytes = (ulong)highest * (ulong)array.EffectiveStride + (ulong)(array.Size * ClientArray.SizeOf(array.Type));
            array.Pointer = buffer?.Holds(array.Given, bytes) == true ? buffer.Data + array.Given : null;
        }

        return true;
    }

    private bool Refuse(string reason)
    {
        context!.Errors.InvalidOperation(reason);
        return false;
    }
}
