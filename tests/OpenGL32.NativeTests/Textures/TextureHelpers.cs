namespace OpenGL32.NativeTests.Textures;

/// <summary>Shorthand for the two-dimensional texture of the active unit.</summary>
internal static class TextureHelpers
{
    /// <summary>Three textures of <see cref="LargeSize"/> fit its budget, and four do not.</summary>
    public static GlLibrary SmallBudget => GlLibrary.Default.With("texture_budget_mb=1");

    public static int LargeSize => 256;

    public static void Set(int name, int value) => glTexParameteri(GL_TEXTURE_2D, name, value);

    public static int Parameter(int name, int target = GL_TEXTURE_2D) =>
        Query<int>(1, values => glGetTexParameteriv(target, name, values))[0];

    public static int LevelParameter(int name, int level = 0, int target = GL_TEXTURE_2D) =>
        Query<int>(1, values => glGetTexLevelParameteriv(target, level, name, values))[0];

    public static void SetFilters(int minify, int magnify = GL_NEAREST)
    {
        Set(GL_TEXTURE_MIN_FILTER, minify);
        Set(GL_TEXTURE_MAG_FILTER, magnify);
    }

    public static Picture Upload(Picture picture, int level = 0, int internalFormat = GL_RGBA, int border = 0)
    {
        glTexImage2D<Rgba>(
            GL_TEXTURE_2D, level, internalFormat, picture.Width, picture.Height, border, GL_RGBA, GL_UNSIGNED_BYTE, picture.Pixels);
        return picture;
    }

    public static void UploadPart(Picture picture, int left, int bottom, int level = 0) =>
        glTexSubImage2D<Rgba>(GL_TEXTURE_2D, level, left, bottom, picture.Width, picture.Height, GL_RGBA, GL_UNSIGNED_BYTE, picture.Pixels);

    public static Picture Download(int level = 0, int target = GL_TEXTURE_2D)
    {
        var picture = new Picture(LevelParameter(GL_TEXTURE_WIDTH, level, target), LevelParameter(GL_TEXTURE_HEIGHT, level, target));
        glGetTexImage<Rgba>(target, level, GL_RGBA, GL_UNSIGNED_BYTE, picture.Pixels);
        return picture;
    }

    public static Picture Solid(Rgba color, int width = 1, int? height = null)
    {
        var picture = new Picture(width, height ?? width);
        Array.Fill(picture.Pixels, color);
        return picture;
    }

    /// <summary>A copy of a picture with another laid over it.</summary>
    public static Picture Patched(Picture picture, Picture patch, int left, int bottom) =>
        Pixels.PixelHelpers.Paint(picture.Width, picture.Height, (x, y) =>
        (uint)(x - left) < patch.Width && (uint)(y - bottom) < patch.Height ? patch[x - left, y - bottom] : picture[x, y]);

    /// <summary>Binds a name and gives it one level, which is sampled without filtering.</summary>
    public static Picture Create(uint name, Picture picture)
    {
        glBindTexture(GL_TEXTURE_2D, name);
        SetFilters(GL_NEAREST);
        return Upload(picture);
    }

    public static bool IsResident(uint name) => glAreTexturesResident(1, [name], new byte[1]) != 0;

    /// <summary>Covers the viewport with the texture coordinates from (s0, t0) to (s1, t1). The current colour is modulated.</summary>
    public static void DrawQuad(float s0 = 0, float t0 = 0, float s1 = 1, float t1 = 1, int target = GL_TEXTURE_2D)
    {
        glEnable(target);
        glBegin(GL_QUADS);
        foreach (var (x, y) in new[] { (-1, -1), (1, -1), (1, 1), (-1, 1) })
        {
            glTexCoord2f(x < 0 ? s0 : s1, y < 0 ? t0 : t1);
            glVertex2i(x, y);
        }

        glEnd();
    }

    /// <summary>The colour at one set of texture coordinates, under whatever targets are enabled.</summary>
    public static Rgba SampleAt(float s, float t, float r = 0, float q = 1)
    {
        glTexCoord4f(s, t, r, q);
        glRectf(-1, -1, 1, 1);
        return ReadPixel(0, 0);
    }

    /// <summary>Enables a target, whose texture is sampled with one filter.</summary>
    public static void Use(int target, int filter = GL_NEAREST)
    {
        glEnable(target);
        glTexParameteri(target, GL_TEXTURE_MIN_FILTER, filter);
        glTexParameteri(target, GL_TEXTURE_MAG_FILTER, filter);
    }

    /// <summary>Draws the texture's lower left corner, a texel a pixel, and checks it.</summary>
    public static void AssertDraws(Picture texture)
    {
        var canvas = Canvas.Current;
        DrawQuad(0, 0, (float)canvas.Width / texture.Width, (float)canvas.Height / texture.Height);
        AssertSamePicture(ReadPicture(),
            Pixels.PixelHelpers.Paint(canvas.Width, canvas.Height, (x, y) => texture[x % texture.Width, y % texture.Height]));
    }
}
