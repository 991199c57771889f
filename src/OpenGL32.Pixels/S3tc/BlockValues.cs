namespace OpenGL32.Pixels.S3tc;

/// <summary>A number for each of a block's sixteen texels, a row to a vector.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly unsafe struct BlockValues(Vector128<float> first, Vector128<float> second, Vector128<float> third, Vector128<float> fourth)
{
    private readonly Vector128<float> first = first, second = second, third = third, fourth = fourth;

    /// <summary>The same on every machine if the values are whole and the sum stays below 2^24, since then no step rounds.</summary>
    public float Sum
    {
        [MethodImpl(AggressiveInlining)]
        get => Vector128.Sum(first + second + (third + fourth));
    }

    public float Most
    {
        [MethodImpl(AggressiveInlining)]
        get
        {
            var most = Vector128.MaxNative(Vector128.MaxNative(first, second), Vector128.MaxNative(third, fourth));
            most = Vector128.MaxNative(most, Vector128.Shuffle(most, Vector128.Create(2, 3, 0, 1)));
            return Vector128.MaxNative(most, Vector128.Shuffle(most, Vector128.Create(1, 0, 3, 2))).ToScalar();
        }
    }

    public float Least
    {
        [MethodImpl(AggressiveInlining)]
        get => -(this * -1).Most;
    }

    [MethodImpl(AggressiveInlining)]
    public static BlockValues operator +(in BlockValues left, in BlockValues right) =>
        new(left.first + right.first, left.second + right.second, left.third + right.third, left.fourth + right.fourth);

    [MethodImpl(AggressiveInlining)]
    public static BlockValues operator *(in BlockValues left, in BlockValues right) =>
        new(left.first * right.first, left.second * right.second, left.third * right.third, left.fourth * right.fourth);

    [MethodImpl(AggressiveInlining)]
    public static BlockValues operator *(in BlockValues left, float factor) =>
        new(left.first * factor, left.second * factor, left.third * factor, left.fourth * factor);

    /// <summary>One byte of each texel.</summary>
    [MethodImpl(AggressiveInlining)]
    public static BlockValues Channel(uint* texels, int shift) =>
        new(Row(texels, shift), Row(texels + 4, shift), Row(texels + 8, shift), Row(texels + 12, shift));

    /// <summary>Places each value on a scale from <paramref name="start"/>, and gives the nearest of the steps 0 to <paramref name="last"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public BlockValues Steps(float start, float stepsPerUnit, float last) => new(
        Step(first, start, stepsPerUnit, last), Step(second, start, stepsPerUnit, last),
        Step(third, start, stepsPerUnit, last), Step(fourth, start, stepsPerUnit, last));

    /// <summary>For whole values from 0 to 255.</summary>
    [MethodImpl(AggressiveInlining)]
    public Vector128<byte> ToBytes() => Unorm.Narrow(
        Vector128.ConvertToInt32Native(first), Vector128.ConvertToInt32Native(second),
        Vector128.ConvertToInt32Native(third), Vector128.ConvertToInt32Native(fourth));

    [MethodImpl(AggressiveInlining)]
    private static Vector128<float> Row(uint* texels, int shift) =>
        Vector128.ConvertToSingle(Vector128.Load((int*)texels) >> shift & Vector128.Create(0xFF));

    [MethodImpl(AggressiveInlining)]
    private static Vector128<float> Step(Vector128<float> values, float start, float stepsPerUnit, float last)
    {
        var place = (values - Vector128.Create(start)) * stepsPerUnit + Vector128.Create(0.5f);
        place = Vector128.MinNative(Vector128.MaxNative(place, Vector128<float>.Zero), Vector128.Create(last));
        return Vector128.ConvertToSingle(Vector128.ConvertToInt32Native(place));
    }
}
