namespace OpenGL32.Geometry;

/// <summary>Sine and cosine from additions and multiplications alone, so that every platform gets the same bits.</summary>
public static class Trigonometry
{
    private const double RadiansPerDegree = Math.PI / 180;

    /// <summary>Side by side, the coefficients of sin(x) / x and of cos(x) in x squared, from the highest power down.</summary>
    private static ReadOnlySpan<double> Coefficients =>
    [
        1 / 355687428096000d, 1 / 20922789888000d, -1 / 1307674368000d, -1 / 87178291200d, 1 / 6227020800d, 1 / 479001600d,
        -1 / 39916800d, -1 / 3628800d, 1 / 362880d, 1 / 40320d, -1 / 5040d, -1 / 720d, 1 / 120d, 1 / 24d, -1 / 6d, -1 / 2d, 1, 1,
    ];

    /// <summary>Exact at multiples of 90 degrees.</summary>
    public static (double Sine, double Cosine) OfDegrees(double degrees)
    {
        if (!double.IsFinite(degrees)) return (double.NaN, double.NaN);

        var reduced = WithoutWholeTurns(Math.Abs(degrees));
        var quadrant = (int)(reduced / 90 + 0.5);
        var (sine, cosine) = Series((reduced - 90 * quadrant) * RadiansPerDegree);
        (sine, cosine) = (quadrant & 3) switch
        {
            0 => (sine, cosine),
            1 => (cosine, 0 - sine),
            2 => (0 - sine, 0 - cosine),
            _ => (0 - cosine, sine),
        };
        return (degrees < 0 ? 0 - sine : sine, cosine);
    }

    // Long division, in which every step is exact. The % operator would call the C runtime.
    private static double WithoutWholeTurns(double degrees)
    {
        var turns = 360.0;
        while (turns * 2 <= degrees) turns *= 2;
        for (; turns >= 360; turns *= 0.5)
        {
            if (degrees >= turns) degrees -= turns;
        }

        return degrees;
    }

    // Taylor's series by Horner's rule, for at most an eighth of a turn.
    private static (double Sine, double Cosine) Series(double radians)
    {
        var square = Vector128.Create(radians * radians);
        var sums = Vector128<double>.Zero;
        foreach (var pair in MemoryMarshal.Cast<double, Vector128<double>>(Coefficients)) sums = sums * square + pair;
        return (sums[0] * radians, sums[1]);
    }
}
