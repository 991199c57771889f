using static OpenGL32.NativeTests.Pixels.PixelHelpers;
using static OpenGL32.NativeTests.Textures.TextureHelpers;

namespace OpenGL32.NativeTests.Textures;

/// <summary>GL 1.1, 3.8.1 and 3.8.2, worked out here texel by texel.</summary>
public sealed class SamplingTests() : GlTest(32, 32)
{
    /// <summary>The specification lets the scale factor be approximated. This is a twentieth of a level.</summary>
    private const int LambdaTolerance = 13;

    private static readonly Rgba BorderColor = new(255, 51, 0, 102);
    private static readonly Rgba[] LevelColors = [Rgba.Red, Rgba.Green, Rgba.Blue, Rgba.Black, new(255, 255, 0), new(0, 255, 255)];

    private static string[] Wraps => ["GL_REPEAT", "GL_CLAMP", "GL_CLAMP_TO_EDGE"];

    [Test]
    public void Filters_and_wraps_by_the_formulas([Values] bool isLinear, [Values(0, 1)] int border, [Values(4, 3, 1)] int size)
    {
        var picture = Upload(Noise(size + 2 * border, 2 + 2 * border), border: border);
        SetFilters(isLinear ? GL_LINEAR : GL_NEAREST, isLinear ? GL_LINEAR : GL_NEAREST);
        glTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, [1, 0.2f, 0, 0.4f]);
        foreach (var (wrapS, wrapT) in Wraps.SelectMany(one => Wraps.Select(other => (Constant(one), Constant(other)))))
        {
            Set(GL_TEXTURE_WRAP_S, wrapS);
            Set(GL_TEXTURE_WRAP_T, wrapT);
            AssertSamples(picture, border, isLinear, wrapS, wrapT);

            // The edges change under wrap modes that are already in force.
            var patch = Noise(picture.Width, 1, wrapS + wrapT);
            UploadPart(patch, -border, 1);
            picture = Patched(picture, patch, 0, 1 + border);
            AssertSamples(picture, border, isLinear, wrapS, wrapT);
        }
    }

    [Test]
    public void One_dimension_ignores_t([ValueSource(nameof(Wraps))] string wrap, [Values(0, 1)] int border)
    {
        var row = Noise(4 + 2 * border, 1);
        glTexImage1D<Rgba>(GL_TEXTURE_1D, 0, GL_RGBA, row.Width, border, GL_RGBA, GL_UNSIGNED_BYTE, row.Pixels);
        glTexParameterf(GL_TEXTURE_1D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
        glTexParameteriv(GL_TEXTURE_1D, GL_TEXTURE_WRAP_S, [Constant(wrap)]);
        glTexParameteri(GL_TEXTURE_1D, GL_TEXTURE_WRAP_T, GL_CLAMP);
        glTexParameterfv(GL_TEXTURE_1D, GL_TEXTURE_BORDER_COLOR, [1, 0.2f, 0, 0.4f]);

        AssertSamples(
            Paint(row.Width, 1 + 2 * border, (x, _) => row[x, 0]), border, isLinear: true, Constant(wrap), GL_REPEAT, GL_TEXTURE_1D);
    }

    [Test]
    public void The_border_colour_takes_the_base_format()
    {
        Upload(Solid(Rgba.Transparent), internalFormat: GL_INTENSITY);
        SetFilters(GL_LINEAR, GL_LINEAR);
        Set(GL_TEXTURE_WRAP_S, GL_CLAMP);
        glTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, [0.8f, 0, 0, 0]);
        DrawQuad(2, 0, 2, 0);
        AssertAllPixels(new Rgba(102, 102, 102, 102), tolerance: 1);
    }

    [Test]
    public void The_clamp_to_edge_setting_keeps_the_border_colour_out_but_not_border_texels([Values(0, 1)] int border)
    {
        Reopen(library: GlLibrary.Default.With("clamp_to_edge=1"));
        var picture = Upload(Noise(4 + 2 * border, 4 + 2 * border), border: border);
        SetFilters(GL_LINEAR, GL_LINEAR);
        Set(GL_TEXTURE_WRAP_S, GL_CLAMP);
        Set(GL_TEXTURE_WRAP_T, GL_CLAMP);

        var effective = border == 0 ? GL_CLAMP_TO_EDGE : GL_CLAMP;
        AssertSamples(picture, border, isLinear: true, effective, effective);
        Assert.That(Parameter(GL_TEXTURE_WRAP_S), Is.EqualTo(GL_CLAMP));
    }

    [Test]
    public void Chooses_levels_by_lambda(
        [Values(GL_LINEAR, GL_NEAREST_MIPMAP_NEAREST, GL_LINEAR_MIPMAP_NEAREST, GL_NEAREST_MIPMAP_LINEAR,
            GL_LINEAR_MIPMAP_LINEAR)] int filter,
        [Values(-1, 0.3, 0.7, 1, 2.25, 4.6, 9)] double lambda)
    {
        UploadMipmap();
        SetFilters(filter);
        DrawQuad(0, 0, (float)Math.Pow(2, lambda), 1f / 64);

        var level = filter == GL_LINEAR ? 0 : Math.Clamp(lambda, 0, LevelColors.Length - 1);
        var blends = filter is GL_NEAREST_MIPMAP_LINEAR or GL_LINEAR_MIPMAP_LINEAR;
        if (!blends) level = Math.Ceiling(level + 0.5) - 1;
        var (lower, upper) = (Units(LevelColors[(int)level]), Units(LevelColors[(int)Math.Ceiling(level)]));
        var color = lower.Zip(upper, (one, other) => one + (other - one) * (level % 1)).ToArray();
        AssertAllPixels(Rgba.FromUnit(color[0], color[1], color[2]), tolerance: blends ? LambdaTolerance : 0);
    }

    [TestCase(GL_LINEAR, 0.4, false)]
    [TestCase(GL_LINEAR, 0.6, true)]
    [TestCase(GL_NEAREST, 0.4, true)]
    public void A_linear_magnifier_holds_until_half_a_level_against_a_nearest_mipmap(int magnify, double lambda, bool minifies)
    {
        UploadMipmap();
        SetFilters(GL_NEAREST_MIPMAP_LINEAR, magnify);
        DrawQuad(0, 0, (float)Math.Pow(2, lambda), 1f / 64);
        Assert.That(ReadPixel(9, 9).G, minifies ? Is.EqualTo(255 * lambda).Within(LambdaTolerance) : Is.Zero);
    }

    [TestCase("whole", true)]
    [TestCase("a level beyond the last", true)]
    [TestCase("another name of the format", true)]
    [TestCase("a missing level", false)]
    [TestCase("a wrong size", false)]
    [TestCase("another format", false)]
    [TestCase("another border", false)]
    [TestCase("a null first level", false)]
    public void An_incomplete_texture_is_as_if_disabled(string fault, bool isComplete)
    {
        UploadMipmap();
        DrawQuad();
        _ = fault switch
        {
            "a level beyond the last" => Upload(Noise(7, 7), level: 6),
            "another name of the format" => Upload(Noise(1, 1), level: 5, internalFormat: 4),
            "a missing level" => Upload(Noise(0, 0), level: 5),
            "a wrong size" => Upload(Noise(8, 4), level: 2),
            "another format" => Upload(Noise(8, 8), level: 2, internalFormat: GL_RGB),
            "another border" => Upload(Noise(10, 10), level: 2, border: 1),
            "a null first level" => Upload(Noise(0, 0)),
            _ => null,
        };
        DrawQuad();
        AssertAllPixels(isComplete ? Rgba.Red : Rgba.White);

        SetFilters(GL_NEAREST);
        DrawQuad();
        AssertAllPixels(fault == "a null first level" ? Rgba.White : Rgba.Red);
    }

    [Test]
    public void Levels_of_other_sizes_halve_downwards()
    {
        foreach (var (level, (width, height)) in new[] { (7, 3), (3, 1), (1, 1) }.Index())
            Upload(Solid(LevelColors[level], width, height), level);
        SetFilters(GL_LINEAR_MIPMAP_NEAREST);
        DrawQuad(0, 0, 2 * Width / 7f, 0);
        AssertAllPixels(LevelColors[1]);
    }

    private static void UploadMipmap()
    {
        for (var level = LevelColors.Length - 1; level >= 0; level--) Upload(Solid(LevelColors[level], 32 >> level), level);
    }

    /// <summary>The texels along one axis that a coordinate reaches, with their weights. -1 and the size are the border.</summary>
    private static (int Texel, double Weight)[] Reach(double coordinate, int size, bool isLinear, int wrap)
    {
        var place = size * wrap switch
        {
            GL_REPEAT => coordinate - Math.Floor(coordinate),
            GL_CLAMP => Math.Clamp(coordinate, 0, 1),
            _ => Math.Clamp(coordinate, 0.5 / size, 1 - 0.5 / size),
        };
        if (!isLinear) return [(Math.Min((int)place, size - 1), 1)];

        var first = (int)Math.Floor(place - 0.5);
        int Wrapped(int texel) => wrap == GL_REPEAT ? (texel + size) % size : texel;
        return [(Wrapped(first), 1 - (place - 0.5 - first)), (Wrapped(first + 1), place - 0.5 - first)];
    }

    private void AssertSamples(Picture texture, int border, bool isLinear, int wrapS, int wrapT, int target = GL_TEXTURE_2D)
    {
        DrawQuad(-1.5f, -1.5f, 2.5f, 2.5f, target);
        Rgba Texel(int x, int y) =>
            (uint)(x + border) < texture.Width && (uint)(y + border) < texture.Height ? texture[x + border, y + border] : BorderColor;
        var expected = Paint(Width, Height, (x, y) =>
        {
            var taps = (from column in Reach(-1.5 + 4 * (x + 0.5) / Width, texture.Width - 2 * border, isLinear, wrapS)
                        from row in Reach(-1.5 + 4 * (y + 0.5) / Height, texture.Height - 2 * border, isLinear, wrapT)
                        select (Color: Units(Texel(column.Texel, row.Texel)), Weight: column.Weight * row.Weight)).ToArray();
            double Channel(int channel) => taps.Sum(tap => tap.Color[channel] * tap.Weight);
            return Rgba.FromUnit(Channel(0), Channel(1), Channel(2), Channel(3));
        });
        AssertSamePicture(ReadPicture(), expected, tolerance: isLinear ? 2 : 0);
    }
}
