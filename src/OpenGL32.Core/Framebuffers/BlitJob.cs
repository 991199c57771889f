using System.Runtime.Intrinsics.X86;
using OpenGL32.Pixels;
using OpenGL32.Raster;

namespace OpenGL32.Core.Framebuffers;

/// <summary>One plane of a blit: pixel (0, 0) of each side, and the pixels from a row to the next.</summary>
internal unsafe struct BlitPlanes
{
    public void* Source, Destination;
    public nint SourceStride, DestinationStride;

    /// <summary>Four, or one for stencil.</summary>
    public int PixelBytes;

    /// <summary>The bits that are set in every pixel: the alpha of a source that has none.</summary>
    public uint Filled;
}

/// <summary>Stretches one plane onto another. Threads may do different rows at once.</summary>
internal sealed unsafe class BlitJob : IRowJob, IDisposable
{
    private readonly ScratchBuffer columnBuffer = new();
    private BlitPlanes planes;
    private BlitAxis across;
    private BlitAxis up;
    private bool filters;
    private (int Lower, int Weight)* columns;

    /// <summary>What each row goes through last, or null.</summary>
    public RowConversion? Conversion { get; set; }

    public void SetShape(in BlitAxis newAcross, in BlitAxis newUp, bool isLinear)
    {
        across = newAcross;
        up = newUp;
        filters = isLinear && !(across.IsUnscaled && up.IsUnscaled);
        if (across.IsPlain && !filters) return;

        columns = ((int, int)*)columnBuffer.Reserve((long)(across.End - across.First) * sizeof((int, int)));
        for (var x = across.First; x < across.End; x++) columns[x - across.First] = filters ? across.Between(x) : (across.Nearest(x), 0);
    }

    public void SetPlanes(in BlitPlanes newPlanes) => planes = newPlanes;

    public void Run(int firstRow, int endRow)
    {
        var count = across.End - across.First;
        for (var y = Math.Max(firstRow, up.First); y < Math.Min(endRow, up.End); y++)
        {
            var offset = y * planes.DestinationStride + across.First;
            if (planes.PixelBytes == sizeof(byte))
            {
                Pick((byte*)planes.Source + up.Nearest(y) * planes.SourceStride, (byte*)planes.Destination + offset, count);
                continue;
            }

            var row = (uint*)planes.Destination + offset;
            if (filters) Filter(up.Between(y), row, count);
            else Pick((uint*)planes.Source + up.Nearest(y) * planes.SourceStride, row, count);
            if (planes.Filled != 0) Fill(row, count);
            Conversion?.Apply(new Span<uint>(row, count));
        }
    }

    public void Dispose() => columnBuffer.Dispose();

    /// <summary>From one colour to another by 256ths, in 16-bit channels.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Vector128<ushort> Mix(Vector128<ushort> from, Vector128<ushort> to, Vector128<ushort> weight) =>
        ((from << 8) + (to - from) * weight + Vector128.Create((ushort)(BlitAxis.WholeWeight / 2))) >>> 8;

    [MethodImpl(AggressiveInlining)]
    private static Vector128<ushort> LoadPair(uint* pixels) => Vector128.WidenLower(Vector128.CreateScalarUnsafe(*(double*)pixels).AsByte());

    private void Pick<T>(T* source, T* row, int count) where T : unmanaged
    {
        if (across.IsPlain)
        {
            NativeMemory.Copy(source + across.Nearest(across.First), row, (nuint)(count * sizeof(T)));
            return;
        }

        var table = columns;
        for (var x = 0; x < count; x++) row[x] = source[table[x].Lower];
    }

    private void Filter((int Lower, int Weight) rows, uint* row, int count)
    {
        var lower = (uint*)planes.Source + rows.Lower * planes.SourceStride;
        var upper = rows.Weight == 0 ? lower : lower + planes.SourceStride;
        var rowWeight = Vector128.Create((ushort)rows.Weight);
        var table = columns;
        for (var x = 0; x < count; x++)
        {
            var column = table[x].Lower;
            var pair = Mix(LoadPair(lower + column), LoadPair(upper + column), rowWeight);
            var right = Sse2.ShiftRightLogical128BitLane(pair, sizeof(ulong));
            var mixed = Mix(pair, right, Vector128.Create((ushort)table[x].Weight)).AsInt16();
            row[x] = Sse2.PackUnsignedSaturate(mixed, mixed).AsUInt32().ToScalar();
        }
    }

    private void Fill(uint* row, int count)
    {
        var x = 0;
        for (; x <= count - Vector<uint>.Count; x += Vector<uint>.Count) (Vector.Load(row + x) | new Vector<uint>(planes.Filled)).Store(row + x);
        for (; x < count; x++) row[x] |= planes.Filled;
    }
}
