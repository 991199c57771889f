using System.Globalization;
using CsCheck;

namespace OpenGL32.NativeTests.Randomized;

/// <summary>Runs CsCheck on a fixed series of seeds, so that every run tries the same cases.</summary>
internal static class Seeded
{
    private const int ShrinkingRounds = 100;

    /// <summary>OPENGL32_TEST_EFFORT multiplies the number of cases, for a longer search.</summary>
    public static int Effort { get; } = int.Parse(Environment.GetEnvironmentVariable("OPENGL32_TEST_EFFORT") ?? "1", CultureInfo.InvariantCulture);

    public static void Check<T>(Gen<T> generator, int cases, Action<T> property, Func<T, string>? print = null)
    {
        for (var index = 1; index <= cases * Effort; index++)
        {
            var seed = new PCG((uint)index, (ulong)index * 0x9E3779B97F4A7C15).ToString();
            try
            {
                generator.Sample(property, seed: seed, iter: 1, threads: 1, print: print);
            }
            catch (CsCheckException)
            {
                generator.Sample(property, seed: seed, iter: ShrinkingRounds, threads: 1, print: print);
                throw;
            }
        }
    }
}
