namespace OpenGL32.Pixels.S3tc;

/// <summary>
/// Finds the two end colours of a block, and each texel's step between them. The ends start on the colours' principal axis, and are
/// then moved to where the squared error is least for the steps that this gave.
/// </summary>
internal readonly unsafe struct ColorFit
{
    private const int Count = BlockFormat.Texels;
    private const int PowerIterations = 3;

    /// <param name="texels">Sixteen, of which alpha is ignored.</param>
    /// <param name="last">The step of the second end: 3, or 2 in a block with transparent texels.</param>
    public ColorFit(uint* texels, int last)
    {
        BlockValues blue = BlockValues.Channel(texels, 0), green = BlockValues.Channel(texels, 8), red = BlockValues.Channel(texels, 16);
        var sums = Vector128.Create(blue.Sum, green.Sum, red.Sum, 0);
        var axis = PrincipalAxis(blue, green, red, sums);
        if (axis == Vector128<float>.Zero)
        {
            (First, Second) = last == 3 ? EndsForOneColor(*texels) : (Quantize(sums / Count), Quantize(sums / Count));
            Steps = Vector128.Create((byte)(First == Second ? 0 : 1));
            return;
        }

        var mean = sums / Count;
        var places = blue * axis[0] + green * axis[1] + red * axis[2];
        var centre = Dot(mean, axis);
        var perPlace = axis / Dot(axis, axis);
        var steps = StepsBetween(mean + perPlace * (places.Least - centre), mean + perPlace * (places.Most - centre), blue, green, red, last);

        // The line of regression of the colours on their steps. The extreme texels have different steps, so there is one.
        var stepSum = steps.Sum;
        var spread = Count * (steps * steps).Sum - stepSum * stepSum;
        var products = Vector128.Create((steps * blue).Sum, (steps * green).Sum, (steps * red).Sum, 0);
        var slope = (products * Count - sums * stepSum) / Math.Max(spread, 1);
        var start = mean - slope * (stepSum / Count);

        First = Quantize(start);
        Second = Quantize(start + slope * last);
        if (First != Second) Steps = StepsBetween(Expand(First), Expand(Second), blue, green, red, last).ToBytes();
    }

    /// <summary>In five, six and five bits.</summary>
    public uint First { get; }

    public uint Second { get; }

    public Vector128<byte> Steps { get; }

    /// <summary>Zero if all colours are the same.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Vector128<float> PrincipalAxis(in BlockValues blue, in BlockValues green, in BlockValues red, Vector128<float> sums)
    {
        float blueGreen = (blue * green).Sum, blueRed = (blue * red).Sum, greenRed = (green * red).Sum;
        var withBlue = Vector128.Create((blue * blue).Sum, blueGreen, blueRed, 0) * Count - sums * sums[0];
        var withGreen = Vector128.Create(blueGreen, (green * green).Sum, greenRed, 0) * Count - sums * sums[1];
        var withRed = Vector128.Create(blueRed, greenRed, (red * red).Sum, 0) * Count - sums * sums[2];
        var total = withBlue[0] + withGreen[1] + withRed[2];
        if (total == 0) return Vector128<float>.Zero;

        var axis = withBlue[0] > Math.Max(withGreen[1], withRed[2]) ? withBlue : withGreen[1] > withRed[2] ? withGreen : withRed;
        var scale = 1 / total;
        axis *= scale;
        for (var iteration = 0; iteration < PowerIterations; iteration++)
            axis = (withBlue * axis[0] + withGreen * axis[1] + withRed * axis[2]) * scale;
        return axis;
    }

    [MethodImpl(AggressiveInlining)]
    private static BlockValues StepsBetween(
        Vector128<float> from, Vector128<float> to, in BlockValues blue, in BlockValues green, in BlockValues red, int last)
    {
        var way = to - from;
        var places = blue * way[0] + green * way[1] + red * way[2];
        return places.Steps(Dot(from, way), last / Math.Max(Dot(way, way), 1f / 64), last);
    }

    /// <summary>A third of the way between two ends comes closer to most colours than any one end does.</summary>
    private static (uint First, uint Second) EndsForOneColor(uint color)
    {
        var (blue, green, red) = (Ends((byte)color, 5), Ends((byte)(color >> 8), 6), Ends((byte)(color >> 16), 5));
        return (red.First << 11 | green.First << 5 | blue.First, red.Second << 11 | green.Second << 5 | blue.Second);

        static (uint First, uint Second) Ends(uint channel, int bits)
        {
            var thirds = (channel * 3 * ((1u << bits) - 1) + byte.MaxValue / 2) / byte.MaxValue;
            var first = (thirds + 1) / 3;
            return (first, thirds - 2 * first);
        }
    }

    /// <summary>In a fixed order, which the processor's own instruction does not keep.</summary>
    [MethodImpl(AggressiveInlining)]
    private static float Dot(Vector128<float> left, Vector128<float> right)
    {
        var products = left * right;
        return products[0] + products[1] + products[2];
    }

    [MethodImpl(AggressiveInlining)]
    private static uint Quantize(Vector128<float> color)
    {
        var fields = Unorm.Quantize(color * (1f / byte.MaxValue), Vector128.Create(31f, 63, 31, 0)).AsUInt32();
        return fields[2] << 11 | fields[1] << 5 | fields[0];
    }

    [MethodImpl(AggressiveInlining)]
    private static Vector128<float> Expand(uint color) => Vector128.ConvertToSingle(Unorm.Widen(BlockDecoder.Expand(color)));
}
