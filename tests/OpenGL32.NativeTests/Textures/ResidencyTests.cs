using static OpenGL32.NativeTests.Pixels.PixelHelpers;
using static OpenGL32.NativeTests.Textures.TextureHelpers;

namespace OpenGL32.NativeTests.Textures;

public sealed unsafe class ResidencyTests : GlTest
{
    private const byte Untouched = 0xA5;

    private readonly byte[] residences = new byte[4];

    [SetUp]
    public void UseSmallBudget()
    {
        Reopen(library: SmallBudget);
        Array.Fill(residences, Untouched);
    }

    [Test]
    public void Returns_true_and_leaves_the_array_when_all_are_resident([Values("", "EXT")] string suffix)
    {
        CreateLarge(1, 2, 3);
        glBindTexture(GL_TEXTURE_1D, 4);

        Assert.That(Call("glAreTexturesResident" + suffix, 4, new uint[] { 1, 2, 3, 4 }, residences), Is.EqualTo(GL_TRUE));
        Assert.That(Call("glAreTexturesResident" + suffix, 0, null, null), Is.EqualTo(GL_TRUE));
        Assert.That(residences, Is.All.EqualTo(Untouched));
    }

    [Test]
    public void Returns_false_and_fills_every_entry_when_one_is_not([Values("", "EXT")] string suffix)
    {
        CreateLarge(1, 2, 3, 4);

        Assert.That(Call("glAreTexturesResident" + suffix, 3, new uint[] { 4, 1, 2 }, residences), Is.EqualTo(GL_FALSE));
        Assert.That(residences, Is.EqualTo(new byte[] { GL_TRUE, GL_FALSE, GL_TRUE, Untouched }));
    }

    [Test]
    public void Refuses_a_negative_count_and_what_names_no_texture()
    {
        CreateLarge(1, 2, 3, 4, 5);
        glDeleteTextures(1, [5]);
        var neverBound = Query<uint>(1, names => glGenTextures(1, names))[0];
        AssertError(GL_INVALID_VALUE, () => Assert.That(glAreTexturesResident(-1, [4], residences), Is.EqualTo(GL_FALSE)));
        foreach (var name in new uint[] { 0, 5, 77, neverBound })
            AssertError(GL_INVALID_VALUE, () => Assert.That(glAreTexturesResident(3, [4, 1, name], residences), Is.EqualTo(GL_FALSE)));

        Assert.That(residences, Is.All.EqualTo(Untouched));
    }

    [Test]
    public void Is_refused_between_Begin_and_End()
    {
        CreateLarge(1);
        glBegin(GL_POINTS);
        var answer = glAreTexturesResident(1, [1], residences);
        glEnd();

        AssertError(GL_INVALID_OPERATION);
        Assert.That((answer, residences[0]), Is.EqualTo(((byte)GL_FALSE, Untouched)));
    }

    [Test]
    public void Executes_at_once_and_is_not_compiled()
    {
        CreateLarge(1, 2, 3, 4);
        var list = Compile(() => glAreTexturesResident(2, [1, 2], residences));
        Assert.That(residences[..2], Is.EqualTo(new byte[] { GL_FALSE, GL_TRUE }));

        glDeleteTextures(1, [1]);
        AssertError(GL_NO_ERROR, () => glCallList(list));
    }

    [Test]
    public void Asking_reading_and_binding_change_nothing()
    {
        CreateLarge(1, 2, 3, 4);
        foreach (var name in new uint[] { 1, 2 })
        {
            glBindTexture(GL_TEXTURE_2D, name);
            AssertSamePicture(Download(), Large(name));
            Assert.That((IsResident(name), Parameter(GL_TEXTURE_RESIDENT)), Is.EqualTo((name == 2, (int)name - 1)));
        }

        CreateLarge(5);
        Assert.That(Resident(5), Is.EqualTo(new[] { 3, 4, 5 }));
    }

    [Test]
    public void Reports_a_draw_that_is_not_finished_yet()
    {
        CreateLarge(1, 2, 3, 4);
        glBindTexture(GL_TEXTURE_2D, 1);
        DrawQuad();
        Assert.That(Resident(4), Is.EqualTo(new[] { 1, 3, 4 }));
    }

    [Test]
    public void The_default_textures_are_asked_by_parameter()
    {
        glTexImage1D<Rgba>(GL_TEXTURE_1D, 0, GL_RGBA, 8192, 0, GL_RGBA, GL_UNSIGNED_BYTE, Noise(8192, 1).Pixels);
        CreateLarge(0);
        Assert.That((Parameter(GL_TEXTURE_RESIDENT, GL_TEXTURE_1D), Parameter(GL_TEXTURE_RESIDENT)), Is.EqualTo((1, 1)));

        CreateLarge(1, 2, 3);
        glBindTexture(GL_TEXTURE_2D, 0);
        Assert.That((Parameter(GL_TEXTURE_RESIDENT, GL_TEXTURE_1D), Parameter(GL_TEXTURE_RESIDENT)), Is.EqualTo((0, 0)));

        AssertDraws(Large(0));
        Assert.That((Parameter(GL_TEXTURE_RESIDENT, GL_TEXTURE_1D), Parameter(GL_TEXTURE_RESIDENT)), Is.EqualTo((0, 1)));
    }

    [Test]
    public void Priorities_start_at_one_and_are_clamped([Values("", "EXT")] string suffix)
    {
        Assert.That(Priorities(1, 2, 3, 4), Is.All.EqualTo(1));
        Call("glPrioritizeTextures" + suffix, 6, new uint[] { 0, 1, 2, 99, 3, 4 }, new[] { 0.5f, -3, 0.25f, 0.5f, 7, float.NaN });

        Assert.That(glIsTexture(99), Is.Zero);
        Assert.That(Priorities(0, 1, 2, 3, 4), Is.EqualTo(new[] { 1, 0, 0.25f, 1, 0 }));
        AssertError(GL_INVALID_VALUE, () => Call("glPrioritizeTextures" + suffix, -1, new uint[] { 1 }, new[] { 1f }));

        glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_PRIORITY, 2);
        Assert.That(Priorities(4), Is.All.EqualTo(1));
    }

    [Test]
    public void Priorities_are_compiled_into_lists()
    {
        var (names, priorities) = (new uint[] { 1, 2 }, new[] { 0.5f, 0.25f });
        var list = Compile(() => glPrioritizeTextures(2, names, priorities));
        Assert.That(Priorities(1, 2), Is.All.EqualTo(1));
        Array.Clear(names);
        Array.Clear(priorities);
        glCallList(list);

        Assert.That(Priorities(1, 2), Is.EqualTo(new[] { 0.5f, 0.25f }));
    }

    [Test]
    public void Evicts_the_lowest_priority_before_the_oldest()
    {
        CreateLarge(1, 2, 3);
        glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_PRIORITY, 0.9f);
        CreateLarge(4);
        Assert.That(Resident(4), Is.EqualTo(new[] { 1, 2, 4 }));
    }

    [Test]
    public void An_upload_does_not_displace_higher_priorities_but_a_draw_does()
    {
        CreateLarge(1, 2, 3);
        glBindTexture(GL_TEXTURE_2D, 4);
        glPrioritizeTextures(1, [4], [0.5f]);
        CreateLarge(4);
        Assert.That(Resident(4), Is.EqualTo(new[] { 1, 2, 3 }));

        AssertDraws(Large(4));
        Assert.That(Resident(4), Is.EqualTo(new[] { 2, 3, 4 }));
    }

    [Test]
    public void Queued_drawing_keeps_the_textures_that_are_evicted_after_it()
    {
        CreateLarge(1, 2, 3, 4, 5, 6, 7, 8);
        for (var x = 0; x < Width; x++)
        {
            glBindTexture(GL_TEXTURE_2D, (uint)x % 8 + 1);
            glViewport(x, 0, 1, Height);
            DrawQuad(0, 0, 0, (float)Height / LargeSize);
        }

        var pictures = Enumerable.Range(1, 8).Select(name => Large((uint)name)).ToArray();
        AssertSamePicture(ReadPicture(), Paint(Width, Height, (x, y) => pictures[x % 8][0, y]));
    }

    [Test]
    public void The_textures_of_one_draw_stay_together_beyond_the_budget()
    {
        for (var unit = 3; unit >= 0; unit--)
        {
            glActiveTextureARB(GL_TEXTURE0 + unit);
            Create((uint)unit + 1, Solid(new Rgba((byte)(1 << unit), 0, 0), LargeSize));
            glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_ADD);
            glEnable(GL_TEXTURE_2D);
        }

        glColor3f(0, 0, 0);
        DrawQuad();
        AssertAllPixels(new Rgba(15, 0, 0));
        Assert.That(Resident(4), Has.Length.EqualTo(4));
    }

    [Test]
    public void A_texture_larger_than_the_budget_draws_and_then_gives_way()
    {
        CreateLarge(1);
        var huge = Create(2, Noise(1024, 512));
        Assert.That(Resident(2), Is.EqualTo(new[] { 1 }));

        AssertDraws(huge);
        glPrioritizeTextures(1, [1], [0]);
        CreateLarge(1);
        Assert.That(Resident(2), Is.EqualTo(new[] { 1 }));
    }

    [Test]
    public void Changes_copies_and_deletion_work_on_an_evicted_texture()
    {
        var onScreen = DrawPicture(Noise(4, 4, seed: 9));
        CreateLarge(1, 2, 3, 4, 5);
        glDeleteTextures(1, [2]);
        glBindTexture(GL_TEXTURE_2D, 1);
        UploadPart(Solid(Rgba.Red, 3), 0, 0);
        glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 5, 6, 0, 0, 4, 4);
        Assert.That(IsResident(1), Is.False);

        var expected = Patched(Patched(Large(1), Solid(Rgba.Red, 3), 0, 0), onScreen, 5, 6);
        AssertSamePicture(Download(), expected);
        AssertDraws(expected);
    }

    [Test]
    public void Eviction_changes_no_pixel_of_borders_mipmaps_or_palettes()
    {
        static void Scene()
        {
            for (var name = 1u; name <= 6; name++)
            {
                glBindTexture(GL_TEXTURE_2D, name);
                Set(GL_GENERATE_MIPMAP, 1);
                SetFilters(GL_LINEAR_MIPMAP_LINEAR, GL_LINEAR);
                glColorTableEXT<Rgba>(GL_TEXTURE_2D, GL_RGBA, 256, GL_RGBA, GL_UNSIGNED_BYTE, Large(name).Pixels);
                var (internalFormat, format) = name % 3 == 0 ? (GL_COLOR_INDEX8_EXT, GL_COLOR_INDEX) : (GL_RGBA, GL_RGBA);
                glTexImage2D<Rgba>(GL_TEXTURE_2D, 0, internalFormat, 250, 250, (int)name % 2, format, GL_UNSIGNED_BYTE, Large(name).Pixels);
            }

            for (var tile = 0; tile < 64; tile++)
            {
                glBindTexture(GL_TEXTURE_2D, (uint)tile % 6 + 1);
                Set(GL_TEXTURE_WRAP_S, tile % 5 == 0 ? GL_CLAMP : GL_REPEAT);
                if (tile % 7 == 0) glTexSubImage2D<byte>(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_COLOR_INDEX, GL_UNSIGNED_BYTE, [(byte)tile]);
                glViewport(tile % 8 * 8, tile / 8 * 8, 8, 8);
                var reach = (tile + 1) / 200f;
                DrawQuad(-reach, -reach, reach, reach);
            }
        }

        AssertSamePicture(Canvas.Render(SmallBudget, 64, 64, Scene), Canvas.Render(GlLibrary.Default, 64, 64, Scene));
    }

    [Test]
    public void With_a_budget_of_zero_every_texture_is_resident()
    {
        Reopen(library: GlLibrary.Default.With("texture_budget_mb=0"));
        CreateLarge(1, 2, 3, 4, 5);
        Assert.That(Resident(5), Has.Length.EqualTo(5));
        AssertDraws(Large(5));
    }

    [Test]
    public void The_log_has_the_counts_and_one_warning_of_thrashing()
    {
        var path = Path.Combine(Repository.Scratch, "residency.log");
        Reopen(library: GlLibrary.Default.With("texture_budget_mb=1", $"log={path}"));
        CreateLarge(1, 2, 3, 4);
        for (var draw = 0u; draw < 40; draw++)
        {
            glBindTexture(GL_TEXTURE_2D, draw % 4 + 1);
            DrawQuad();
            if (draw % 4 == 3) glFinish();
        }

        using var reader = new StreamReader(new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete));
        var lines = reader.ReadToEnd().Split('\n');
        Assert.That(lines, Has.One.Match("thrashing.*texture_budget_mb"));
        Assert.That(lines,
            Has.One.Contains($"4 uploads, 41 evictions (4 written out), 40 reloads, peak {3 * ResidencyModel.BytesOf(LargeSize)} bytes"));
    }

    private static Picture Large(uint name) => Noise(LargeSize, LargeSize, (int)name);

    private static void CreateLarge(params uint[] names)
    {
        foreach (var name in names) Create(name, Large(name));
    }

    private static int[] Resident(int lastName) => [.. Enumerable.Range(1, lastName).Where(name => IsResident((uint)name))];

    private static float[] Priorities(params uint[] names) => Array.ConvertAll(names, name =>
    {
        glBindTexture(GL_TEXTURE_2D, name);
        return Query<float>(1, values => glGetTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_PRIORITY, values))[0];
    });
}
