namespace OpenGL32.NativeTests.Rasterization;

/// <summary>Draws in white, in window coordinates, on transparent black.</summary>
public abstract class RasterizationTest(SurfaceFormat? format = null) : GlTest(Size, Size, format)
{
    protected const int Size = 32;

    [SetUp]
    public void Prepare() => UseWindowCoordinates();

    protected static IEnumerable<(int X, int Y)> Box(int left, int bottom, int width, int height) =>
        Enumerable.Range(0, width * height).Select(index => (left + index % width, bottom + index / width));

    protected static void AssertCovers(IEnumerable<(int X, int Y)> pixels) => Assert.That(ReadPicture().Covered(), Is.EquivalentTo(pixels));

    /// <summary>The sum of all alpha values: the area that antialiasing gave the primitives.</summary>
    protected static double CoveredArea() => ReadPicture().Pixels.Sum(pixel => pixel.A / 255.0);
}
