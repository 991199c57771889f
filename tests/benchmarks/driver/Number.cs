using System.Globalization;

namespace OpenGL32.Benchmarks;

internal static class Number
{
    public static double Parse(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    public static double GeometricMean(IEnumerable<double> values) => Math.Exp(values.Average(Math.Log));
}
