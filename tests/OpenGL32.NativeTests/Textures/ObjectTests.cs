using static OpenGL32.NativeTests.Pixels.PixelHelpers;
using static OpenGL32.NativeTests.Textures.TextureHelpers;

namespace OpenGL32.NativeTests.Textures;

public sealed unsafe class ObjectTests() : GlTest(8, 8)
{
    [Test]
    public void A_name_becomes_a_texture_when_bound_and_ceases_when_deleted([Values("", "EXT")] string suffix)
    {
        var names = new uint[3];
        bool IsTexture(uint name) => (byte)Call("glIsTexture" + suffix, name)! != 0;
        glBindTexture(GL_TEXTURE_1D, 2);
        Call("glGenTextures" + suffix, 3, names);
        Assert.That(names, Is.Unique.And.No.Member(0).And.No.Member(2));
        Assert.That(names.Append(0u).Any(IsTexture), Is.False);

        Call("glBindTexture" + suffix, GL_TEXTURE_2D, names[1]);
        Assert.That((IsTexture(names[1]), GetInteger(GL_TEXTURE_BINDING_2D)), Is.EqualTo((true, (int)names[1])));

        Call("glDeleteTextures" + suffix, 4, new uint[] { 0, names[1], names[1], 999 });
        Assert.That((IsTexture(names[1]), GetInteger(GL_TEXTURE_BINDING_2D), GetInteger(GL_TEXTURE_BINDING_1D)), Is.EqualTo((false, 0, 2)));
    }

    [Test]
    public void Deleted_names_are_given_out_again_unless_bound_meanwhile()
    {
        var names = Query<uint>(3, values => glGenTextures(3, values));
        glDeleteTextures(2, names);
        glBindTexture(GL_TEXTURE_2D, names[1]);
        Assert.That(
            Query<uint>(2, values => glGenTextures(2, values)), Has.Member(names[0]).And.No.Member(names[1]).And.No.Member(names[2]));
    }

    [Test]
    public void Each_texture_has_its_own_images_and_parameters([Values(0u, 7u, uint.MaxValue)] uint name)
    {
        var picture = Create(name, Noise(8, 8));
        glBindTexture(GL_TEXTURE_2D, 3);
        int[] parameters = [GL_TEXTURE_MIN_FILTER, GL_TEXTURE_MAG_FILTER, GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T, GL_GENERATE_MIPMAP];
        Assert.That(
            parameters.Select(each => Parameter(each)), Is.EqualTo(new[] { GL_NEAREST_MIPMAP_LINEAR, GL_LINEAR, GL_REPEAT, GL_REPEAT, 0 }));
        Assert.That(LevelParameter(GL_TEXTURE_WIDTH), Is.Zero);

        glBindTexture(GL_TEXTURE_2D, name);
        AssertDraws(picture);
    }

    [Test]
    public void The_border_colour_is_clamped_and_spans_the_range_of_integers()
    {
        glTexParameteriv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, [int.MaxValue, int.MinValue, 1 << 30, -1]);
        Assert.That(Query<float>(4, values => glGetTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, values)),
            Is.EqualTo(new[] { 1, 0, 0.5f, 0 }));
        Assert.That(Parameter(GL_TEXTURE_BORDER_COLOR), Is.EqualTo(int.MaxValue));
    }

    [Test]
    public void Deleting_a_texture_leaves_the_drawing_before_it_whole()
    {
        var fallback = Create(0, Noise(8, 8, seed: 2));
        var picture = Create(1, Noise(8, 8));
        DrawQuad();
        glDeleteTextures(1, [1]);
        Create(2, Solid(Rgba.Red, 8));
        glDeleteTextures(1, [2]);

        AssertSamePicture(ReadPicture(), picture);
        AssertDraws(fallback);
    }

    [Test]
    public void Each_unit_has_its_own_bindings_and_deletion_reaches_them_all()
    {
        Rgba[] colors = [new(255, 255, 255, 51), new(255, 255, 102), new(255, 153, 255), new(204, 255, 255)];
        for (var unit = 3; unit >= 0; unit--)
        {
            glActiveTextureARB(GL_TEXTURE0 + unit);
            Create((uint)unit + 1, Solid(colors[unit]));
            glEnable(GL_TEXTURE_2D);
        }

        DrawQuad();
        AssertAllPixels(new Rgba(204, 153, 102, 51));

        glDeleteTextures(1, [3]);
        DrawQuad();
        AssertAllPixels(new Rgba(204, 255, 102, 51));
        glActiveTextureARB(GL_TEXTURE2);
        Assert.That(GetInteger(GL_TEXTURE_BINDING_2D), Is.Zero);
    }

    [Test]
    public void Popping_restores_bindings_and_parameters_but_not_images()
    {
        Create(1, Noise(8, 8));
        glPushAttrib(GL_TEXTURE_BIT);
        var picture = Upload(Noise(8, 8, seed: 2));
        Set(GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
        glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_PRIORITY, 0);
        glBindTexture(GL_TEXTURE_2D, 2);
        glPopAttrib();

        Assert.That((GetInteger(GL_TEXTURE_BINDING_2D), Parameter(GL_TEXTURE_PRIORITY)), Is.EqualTo((1, int.MaxValue)));
        AssertDraws(picture);
    }

    [Test]
    public void Popping_does_not_bring_a_deleted_texture_back()
    {
        Create(1, Noise(8, 8));
        glPushAttrib(GL_TEXTURE_BIT);
        glDeleteTextures(1, [1]);
        glPopAttrib();

        Assert.That(
            (GetInteger(GL_TEXTURE_BINDING_2D), glIsTexture(1), Parameter(GL_TEXTURE_MAG_FILTER)), Is.EqualTo((0, (byte)0, GL_LINEAR)));
    }

    [Test]
    public void Binding_and_parameters_are_compiled_while_names_are_not()
    {
        var name = new uint[1];
        glBindTexture(GL_TEXTURE_1D, 9);
        var list = Compile(() =>
        {
            glGenTextures(1, name);
            glDeleteTextures(1, [9]);
            glBindTexture(GL_TEXTURE_2D, name[0]);
            Set(GL_TEXTURE_WRAP_T, GL_CLAMP);
        });
        Assert.That((glIsTexture(name[0]), glIsTexture(9)), Is.EqualTo(((byte)0, (byte)0)));

        glCallList(list);
        Assert.That((GetInteger(GL_TEXTURE_BINDING_2D), Parameter(GL_TEXTURE_WRAP_T)), Is.EqualTo(((int)name[0], GL_CLAMP)));
    }
}
