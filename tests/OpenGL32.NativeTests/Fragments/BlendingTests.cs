using System.Numerics;

namespace OpenGL32.NativeTests.Fragments;

public sealed class BlendingTests : FragmentTest
{
    private static readonly Rgba Source = new(200, 90, 33, 170);
    private static readonly Rgba Destination = new(60, 150, 240, 110);
    private static readonly Vector4 BlendColor = new(0.2f, 0.9f, 0.6f, 0.4f);
    private static readonly int[] Equations = [GL_FUNC_ADD, GL_FUNC_SUBTRACT, GL_FUNC_REVERSE_SUBTRACT, GL_MIN, GL_MAX];

    internal static int[] DestinationFactors =>
        [GL_ZERO, GL_ONE, .. Enumerable.Range(GL_SRC_COLOR, 8), .. Enumerable.Range(GL_CONSTANT_COLOR, 4)];

    internal static int[] SourceFactors => [.. DestinationFactors, GL_SRC_ALPHA_SATURATE];

    [Test]
    public void Weighs_by_every_pair_of_factors([ValueSource(nameof(SourceFactors))] int sourceFactor, [Values] bool hasAlpha)
    {
        if (!hasAlpha) Reopen(Width, Height, new SurfaceFormat(ColorFormat.Rgb8));
        UseWindowCoordinates();
        glEnable(GL_BLEND);
        glBlendColorEXT(BlendColor.X, BlendColor.Y, BlendColor.Z, BlendColor.W);
        var (source, destination) = (ToVector(Source), ToVector(hasAlpha ? Destination : Destination with { A = 255 }));
        foreach (var destinationFactor in DestinationFactors)
        {
            Clear(Destination);
            glBlendFunc(sourceFactor, destinationFactor);
            Cover(Source);
            var expected = source * Factor(sourceFactor, source, destination) + destination * Factor(destinationFactor, source, destination);
            AssertAllPixels(ToPixel(hasAlpha ? expected : expected with { W = 1 }), 1);
        }
    }

    [Test]
    public void Blends_colour_and_alpha_each_by_its_own_function(
        [ValueSource(nameof(Equations))] int equation, [ValueSource(nameof(Equations))] int alphaEquation)
    {
        var dice = new Randomized.Dice(equation * 7 + alphaEquation);
        glEnable(GL_BLEND);
        glBlendColor(BlendColor.X, BlendColor.Y, BlendColor.Z, BlendColor.W);
        glBlendEquationSeparateEXT(equation, alphaEquation);
        AssertBlends(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
        AssertBlends(GL_ONE, GL_ZERO, GL_ONE, GL_ZERO);
        AssertBlends(GL_ONE, GL_ZERO, GL_ZERO, GL_ONE);
        for (var trial = 0; trial < 40; trial++)
            AssertBlends(dice.Pick(SourceFactors), dice.Pick(DestinationFactors), dice.Pick(SourceFactors), dice.Pick(DestinationFactors));

        void AssertBlends(int source, int destination, int alphaSource, int alphaDestination)
        {
            Clear(Destination);
            glBlendFuncSeparate(source, destination, alphaSource, alphaDestination);
            Cover(Source);
            var alpha = Blend(alphaEquation, alphaSource, alphaDestination).W;
            AssertAllPixels(ToPixel(Blend(equation, source, destination) with { W = alpha }), 1);
        }
    }

    [Test]
    public void Leaves_pixels_exactly_as_they_were_under_transparent_layers()
    {
        Clear(Destination);
        glEnable(GL_BLEND);
        glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
        for (var layer = 0; layer < 20; layer++) Cover(Source with { A = 0 });
        glBlendFunc(GL_DST_COLOR, GL_ZERO);
        for (var layer = 0; layer < 20; layer++) Cover(Rgba.White);
        AssertAllPixels(Destination);
    }

    [Test]
    public void Applies_each_logical_operation_in_place_of_blending([Range(GL_CLEAR, GL_SET)] int operation)
    {
        Clear(Destination);
        glEnable(GL_BLEND);
        glBlendFunc(GL_ONE, GL_ONE);
        glEnable(GL_COLOR_LOGIC_OP);
        glLogicOp(operation);
        Cover(Source);

        byte Of(Func<Rgba, byte> component) => Logic(operation, component(Source), component(Destination));
        AssertAllPixels(new Rgba(Of(color => color.R), Of(color => color.G), Of(color => color.B), Of(color => color.A)));
    }

    [Test]
    public void Ignores_the_index_operation_in_RGBA_mode()
    {
        glEnable(GL_INDEX_LOGIC_OP);
        glLogicOp(GL_CLEAR);
        Cover(Source);
        AssertAllPixels(Source);
    }

    [Test]
    public void Writes_only_the_unmasked_components([Range(0, 15)] int mask)
    {
        byte Bit(int index) => (byte)(mask >> index & 1);
        Clear(Destination);
        glColorMask(Bit(0), Bit(1), Bit(2), Bit(3));
        Cover(Source);
        AssertAllPixels(ToPixel(Vector4.Lerp(ToVector(Destination), ToVector(Source), new Vector4(Bit(0), Bit(1), Bit(2), Bit(3)))));
    }

    [Test]
    public void Writes_depth_but_no_colour_without_a_draw_buffer()
    {
        Clear(Destination);
        glDrawBuffer(GL_NONE);
        glEnable(GL_DEPTH_TEST);
        Clear(Source);
        Cover(Source, 0.5f);
        AssertAllPixels(Destination);
        Assert.That(ReadDepth(3, 3), Is.EqualTo(0.5).Within(1e-6));
    }

    // GL 1.1, table 4.3.
    internal static byte Logic(int operation, int s, int d) => (byte)(operation switch
    {
        GL_CLEAR => 0,
        GL_AND => s & d,
        GL_AND_REVERSE => s & ~d,
        GL_COPY => s,
        GL_AND_INVERTED => ~s & d,
        GL_NOOP => d,
        GL_XOR => s ^ d,
        GL_OR => s | d,
        GL_NOR => ~(s | d),
        GL_EQUIV => ~(s ^ d),
        GL_INVERT => ~d,
        GL_OR_REVERSE => s | ~d,
        GL_COPY_INVERTED => ~s,
        GL_OR_INVERTED => ~s | d,
        GL_NAND => ~(s & d),
        _ => ~0,
    });

    // GL 1.5, 4.1.8.
    private static Vector4 Blend(int equation, int sourceFactor, int destinationFactor)
    {
        var (source, destination) = (ToVector(Source), ToVector(Destination));
        var added = source * Factor(sourceFactor, source, destination);
        var kept = destination * Factor(destinationFactor, source, destination);
        return equation switch
        {
            GL_FUNC_ADD => added + kept,
            GL_FUNC_SUBTRACT => added - kept,
            GL_FUNC_REVERSE_SUBTRACT => kept - added,
            GL_MIN => Vector4.Min(source, destination),
            _ => Vector4.Max(source, destination),
        };
    }

    // GL 1.5, table 4.1.
    private static Vector4 Factor(int factor, Vector4 source, Vector4 destination) => factor switch
    {
        GL_ZERO => Vector4.Zero,
        GL_ONE => Vector4.One,
        GL_SRC_COLOR => source,
        GL_DST_COLOR => destination,
        GL_SRC_ALPHA => new Vector4(source.W),
        GL_DST_ALPHA => new Vector4(destination.W),
        GL_CONSTANT_COLOR => BlendColor,
        GL_CONSTANT_ALPHA => new Vector4(BlendColor.W),
        GL_SRC_ALPHA_SATURATE => new Vector4(new Vector3(Math.Min(source.W, 1 - destination.W)), 1),
        _ => Vector4.One - Factor(factor - 1, source, destination),
    };
}
