namespace OpenGL32.NativeTests.Randomized;

/// <summary>Random choices that repeat for a seed.</summary>
internal sealed class Dice(int seed)
{
    private static readonly float[] Hazards =
    [
        float.NaN, float.PositiveInfinity, float.NegativeInfinity, float.MaxValue, float.MinValue, float.Epsilon,
        0, -0f, 1e-30f, -1e-30f, 1e9f, -1e9f, 3e4f, -7e4f, 2147483648f,
    ];

    private readonly Random random = new(seed);

    public bool OneIn(int count) => random.Next(count) == 0;

    /// <summary>Both ends are possible.</summary>
    public int Integer(int lowest, int highest) => random.Next(lowest, highest + 1);

    public float Real(float lowest = 0, float highest = 1) => lowest + random.NextSingle() * (highest - lowest);

    public float[] Reals(int count, float lowest = 0, float highest = 1) => [.. Enumerable.Range(0, count).Select(_ => Real(lowest, highest))];

    /// <summary>Mostly an ordinary number; now and then one that is infinite, huge, tiny or none.</summary>
    public float Hazardous() => OneIn(6) ? Pick(Hazards) : OneIn(3) ? Integer(-1, 4) : Real(-1.5f, 1.5f);

    public T Pick<T>(params ReadOnlySpan<T> choices) => choices[random.Next(choices.Length)];

    public byte[] Bytes(int count)
    {
        var bytes = new byte[count];
        random.NextBytes(bytes);
        return bytes;
    }
}
