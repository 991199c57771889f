using OpenGL32.Raster.Queue;

namespace OpenGL32.Raster.Samples;

public enum SampleKind : byte
{
    Color,
    Depth,
    Stencil,
}

/// <summary>The samples behind one ordinary buffer, which has the same stride.</summary>
/// <remarks>
/// <para>
/// Most groups of pixels lie inside one primitive, and keep no samples: their colour and stencil samples all equal the ordinary
/// buffer's value, and their depths differ from it by a <see cref="DepthTilt"/>. Only a group that an edge crosses is split, and uses
/// its part of the sample memory. The ordinary buffer then holds the mean of the colours, or the depth or stencil of the first
/// sample's surface, so it can be shown or read at any time.
/// </para>
/// <para>Zeroed memory means that no group is split.</para>
/// </remarks>
public unsafe struct SamplePlane
{
    /// <summary>Those of pixel (0, 0). A group has a cache line in each of its rows: its pixels' first and second samples, then the others.</summary>
    internal int* Values;

    /// <summary>For each group, a byte that says whether it is split, or for depth its tilt.</summary>
    internal byte* Heads;
    internal nint Stride;
    internal SampleKind Kind;

    /// <summary>The mean of four colours, rounded to nearest.</summary>
    [MethodImpl(AggressiveInlining)]
    internal static Vector<int> Mean(Vector<int> first, Vector<int> second, Vector<int> third, Vector<int> fourth)
    {
        Vector<int> low = Lanes.AverageBytes(first, second), high = Lanes.AverageBytes(third, fourth);
        // An average rounds up, which twice in a row can be one too many.
        var excess = ((first ^ second) | (third ^ fourth)) & (low ^ high) & new Vector<int>(0x01010101);
        return Lanes.AverageBytes(low, high) - excess;
    }

    /// <summary>For colour or stencil, by the offset of a group's first pixel.</summary>
    [MethodImpl(AggressiveInlining)]
    internal readonly ref bool IsSplit(nint pixel) => ref ((bool*)Heads)[pixel >> 2];

    [MethodImpl(AggressiveInlining)]
    internal readonly DepthTilt* TiltAt(nint pixel) => (DepthTilt*)Heads + (pixel >> 2);

    [MethodImpl(AggressiveInlining)]
    internal readonly Vector<int> Load(nint pixel, int sample, int part) => Vector.Load(At(pixel, sample) + part * GroupLanes.Width);

    [MethodImpl(AggressiveInlining)]
    internal readonly void Store(nint pixel, int sample, int part, Vector<int> values) => values.Store(At(pixel, sample) + part * GroupLanes.Width);

    [MethodImpl(AggressiveInlining)]
    internal readonly void Prefetch(nint pixel)
    {
        Sse.Prefetch0(At(pixel, 0));
        Sse.Prefetch0(At(pixel, 2));
    }

    /// <summary>One sample of each pixel of a group.</summary>
    [MethodImpl(AggressiveInlining)]
    internal readonly int* At(nint pixel, int sample) => Values + (pixel + (sample >> 1) * Stride) * SamplePattern.Count + (sample & 1) * GroupLanes.Size;
}

/// <summary>How much deeper than a pixel's centre its first and second sample are. It is part of the one definition of a sample's depth.</summary>
internal readonly record struct DepthTilt(int First, int Second)
{
    /// <summary>Steeper than any surface that can be seen, and small enough that differences of depths cannot overflow.</summary>
    private const float Steepest = 1 << 27;

    /// <summary>Stands for a group whose samples are stored.</summary>
    public static DepthTilt Split => new(int.MinValue, 0);

    public bool IsSplit => First == int.MinValue;

    [MethodImpl(AggressiveInlining)]
    public static unsafe DepthTilt Of(Primitive* primitive)
    {
        var steps = Vector128.Create((float)SamplePattern.FirstX, SamplePattern.SecondX, 0, 0) * primitive->DepthX
            + Vector128.Create((float)SamplePattern.FirstY, SamplePattern.SecondY, 0, 0) * primitive->DepthY;
        var rounded = Sse2.ConvertToVector128Int32(Sse.Min(Sse.Max(steps, Vector128.Create(-Steepest)), Vector128.Create(Steepest)));
        return new DepthTilt(rounded[0], rounded[1]);
    }

    [MethodImpl(AggressiveInlining)]
    public int At(int sample) => SamplePattern.Pick(sample, First, Second);
}

/// <summary>The samples behind the buffers of a draw state or a clear. Each is null if its buffer is, or has no samples yet.</summary>
public unsafe struct SamplePlanes
{
    public SamplePlane* Color, SecondColor, Depth, Stencil;
}
