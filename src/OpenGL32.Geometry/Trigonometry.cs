namespace OpenGL32.Geometry;

/// <summary>Sine and cosine from additions and multiplications alone, so that every platform gets the same bits.</summary>
public static class Trigonometry
{
    private const double RadiansPerDegree = Math.PI / 180;
    private const int SeriesTerms = 8;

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
        var square = radians * radians;
        var (sine, cosine) = (1.0, 1.0);
        for (var power = 2 * SeriesTerms; power > 0; power -= 2)
        {
            sine = 1 - sine * (square / (power * (power + 1)));
            cosine = 1 - cosine * (square / (power * (power - 1)));
        }

        return (sine * radians, cosine);
    }
}
