namespace OpenGL32.Raster.Simd;

/// <summary>Some lanes of a vector, to be stored side by side in their order.</summary>
public readonly unsafe struct LaneSelection
{
    private readonly int bits;

    [MethodImpl(AggressiveInlining)]
    public LaneSelection(Vector<int> mask) => bits = Lanes.Bits(mask);

    public int Count
    {
        [MethodImpl(AggressiveInlining)]
        get => Lanes.AreEight ? BitOperations.PopCount((uint)bits) : Counts[bits & 15];
    }

    private static ReadOnlySpan<byte> Counts => [0, 1, 1, 2, 1, 2, 2, 3, 1, 2, 2, 3, 2, 3, 3, 4];

    /// <summary>For four bits, the numbers of those that are set, a byte each from the lowest.</summary>
    private static ReadOnlySpan<uint> Orders =>
        [0, 0, 0x01, 0x0100, 0x02, 0x0200, 0x0201, 0x020100, 0x03, 0x0300, 0x0301, 0x030100, 0x0302, 0x030200, 0x030201, 0x03020100];

    /// <summary>It may write a whole vector.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Store(Vector<int> values, int* destination)
    {
        if (Lanes.AreEight)
        {
            var orders = Vector128.Create(Orders[bits & 15], Orders[(bits >> 4) & 15], 0, 0).AsByte();
            var halves = Avx.PermuteVar(values.AsVector256().AsSingle(), Avx2.ConvertToVector256Int32(orders)).AsInt32();
            halves.GetLower().Store(destination);
            halves.GetUpper().Store(destination + Counts[bits & 15]);
            return;
        }

        var lanes = values.AsVector128();
        destination[0] = lanes[0];
        destination[Counts[bits & 1]] = lanes[1];
        destination[Counts[bits & 3]] = lanes[2];
        destination[Counts[bits & 7]] = lanes[3];
    }
}
