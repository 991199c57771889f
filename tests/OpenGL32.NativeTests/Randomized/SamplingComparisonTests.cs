namespace OpenGL32.NativeTests.Randomized;

public sealed class SamplingComparisonTests
{
    private const int Size = 48;

    private static IEnumerable<int> Series => Enumerable.Range(0, 4 * Seeded.Effort);

    [Test]
    public void Every_kind_of_texture_samples_as_on_llvmpipe([ValueSource(nameof(Series))] int series) =>
        // The outliers lie on the edge of a texel, a face or a shadow.
        Compare(series, count: 20, isPortable: true, GlLibrary.Llvmpipe, tolerance: 4, outliers: Size * Size / 50);

    [Test]
    public void Every_kind_of_texture_gives_the_same_bytes_in_both_flavours([ValueSource(nameof(Series))] int series) =>
        Compare(series, count: 150, isPortable: false, GlLibrary.Portable.With("threads=3"), tolerance: 0, outliers: 0);

    private static void Compare(int series, int count, bool isPortable, GlLibrary other, int tolerance, int outliers)
    {
        for (var seed = series * count; seed < (series + 1) * count; seed++)
        {
            var scene = new RandomSampling(seed, isPortable);
            var expected = Canvas.Render(other, Size, Size, new RandomSampling(seed, isPortable).Draw);
            var actual = Canvas.Render(GlLibrary.Default, Size, Size, () =>
            {
                scene.Draw();
                AssertNoError();
            });

            if (actual.CountDifferences(expected, tolerance) > outliers) TestContext.Out.WriteLine($"Seed {seed}: {scene.Description}");
            AssertSamePicture(actual, expected, tolerance, outliers);
        }
    }
}
