namespace OpenGL32.Raster.Simd;

/// <summary>Exponentials from additions and multiplications alone, so that every machine gets the same bits. Good to about 1e-6.</summary>
public static class LaneMath
{
    public const float Log2OfE = 1.44269504f;

    private const float LnOf2 = 0.693147181f;
    private const int MantissaBits = 23;

    // Results stay far from the denormal range, where multiplication is slow.
    private const float ExponentLimit = 60;

    [MethodImpl(AggressiveInlining)]
    public static Vector<float> Exp2(Vector<float> power)
    {
        power = Lanes.Min(Lanes.Max(power, new Vector<float>(-ExponentLimit)), new Vector<float>(ExponentLimit));
        var whole = Lanes.Round(power);
        var x = (power - Vector.ConvertToSingle(whole)) * LnOf2;
        var square = x * x;
        var series = Vector<float>.One + x + square * (new Vector<float>(1 / 2f) + x * (1 / 6f)
            + square * (new Vector<float>(1 / 24f) + x * (1 / 120f)));
        return (series.As<float, int>() + (whole << MantissaBits)).As<int, float>();
    }

    /// <summary>
    /// e to the minus a value, to within 1/10000; a negative value gives 1. It is the eighth power of a cubic.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector<float> Decay(Vector<float> value)
    {
        const float negligible = 9;
        var x = Lanes.Clamp(value, new Vector<float>(negligible));
        var root = Vector<float>.One + x * (new Vector<float>(-0.1249375f) + x * (new Vector<float>(0.007678935f) + x * -0.000256469f));
        root *= root;
        root *= root;
        return root * root;
    }

    /// <summary>For positive values; 0 gives -127.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector<float> Log2(Vector<float> value)
    {
        const int bitsOfRootHalf = 0x3F3504F3;
        var exponent = (value.As<float, int>() - new Vector<int>(bitsOfRootHalf)) >> MantissaBits;
        var mantissa = (value.As<float, int>() - (exponent << MantissaBits)).As<int, float>();
        // ln m = 2 artanh((m - 1) / (m + 1)), which converges quickly for m near 1.
        var x = (mantissa - Vector<float>.One) / (mantissa + Vector<float>.One);
        var square = x * x;
        var series = new Vector<float>(2 * Log2OfE) + square * (new Vector<float>(2 * Log2OfE / 3) + square * (2 * Log2OfE / 5));
        return Vector.ConvertToSingle(exponent) + x * series;
    }

    /// <summary>For values that are not negative. 0 to the power 0 is 1, as GL's lighting wants.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector<float> Pow(Vector<float> value, Vector<float> power) => Exp2(Log2(value) * power);
}
