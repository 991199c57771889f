namespace OpenGL32.NativeTests.Randomized;

public sealed class DifferentialTests
{
    private const int Size = 96, Scenes = 60, Layers = 2;

    // Each implementation rounds at each stage. The few pixels beyond that lie on an edge of a triangle, a texel or an alpha test.
    private const int Tolerance = 4, Outliers = Size * Size / 100;

    private static IEnumerable<int> Seeds => Enumerable.Range(1, Scenes * Seeded.Effort);

    [Test]
    public void A_random_scene_looks_as_on_llvmpipe([ValueSource(nameof(Seeds))] int seed)
    {
        var scene = new RandomScene(seed, isPortable: true);
        var expected = Canvas.Render(GlLibrary.Llvmpipe, Size, Size, () => scene.Draw(Layers));
        var actual = Canvas.Render(GlLibrary.Default, Size, Size, () =>
        {
            new RandomScene(seed, isPortable: true).Draw(Layers);
            AssertNoError();
        });

        if (actual.CountDifferences(expected, Tolerance) > Outliers) TestContext.Out.WriteLine(scene.Description);
        AssertSamePicture(actual, expected, Tolerance, Outliers);
    }
}
