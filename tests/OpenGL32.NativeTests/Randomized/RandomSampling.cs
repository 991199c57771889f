namespace OpenGL32.NativeTests.Randomized;

/// <summary>A rectangle with a texture of any shape, format, wrap mode and filter.</summary>
/// <param name="seed">Decides everything.</param>
/// <param name="isPortable">Whether to leave out what the specification lets an implementation choose or approximate.</param>
internal sealed class RandomSampling(int seed, bool isPortable)
{
    private readonly Dice dice = new(seed);
    private readonly List<string> choices = [];

    public string Description => string.Join(' ', choices);

    public void Draw()
    {
        var target = Pick(GL_TEXTURE_1D, GL_TEXTURE_2D, GL_TEXTURE_2D, GL_TEXTURE_3D, GL_TEXTURE_CUBE_MAP, GL_TEXTURE_RECTANGLE_ARB);
        var format = PickFormat(target);
        var size = dice.Pick(4, 8, 5, 7);
        SetParameters(target);
        Upload(target, format, size);
        glEnable(target);

        var reach = target == GL_TEXTURE_RECTANGLE_ARB ? size : 1;
        var q = dice.OneIn(3) ? dice.Real(0.7f, 2) : 1;
        glBegin(GL_TRIANGLE_STRIP);
        for (var corner = 0; corner < 4; corner++)
        {
            glTexCoord4f(Coordinate() * reach, Coordinate() * reach, Coordinate(), q);
            glVertex2i(corner % 2 * 2 - 1, corner / 2 * 2 - 1);
        }

        glEnd();
    }

    private float Coordinate() => isPortable ? dice.Real(-1.2f, 1.8f) : dice.OneIn(8) ? dice.Hazardous() : dice.Real(-1, 1) * dice.Pick(2, 2, 40);

    private int Pick(params ReadOnlySpan<int> names)
    {
        var name = dice.Pick(names);
        choices.Add(NameOf(name));
        return name;
    }

    private int PickFormat(int target)
    {
        if (target is not (GL_TEXTURE_3D or GL_TEXTURE_CUBE_MAP) && dice.OneIn(3)) return Pick(GL_DEPTH_COMPONENT24);
        return target is GL_TEXTURE_2D or GL_TEXTURE_CUBE_MAP && dice.OneIn(2)
            ? Pick(GL_COMPRESSED_RGB_S3TC_DXT1_EXT, GL_COMPRESSED_RGBA_S3TC_DXT1_EXT, GL_COMPRESSED_RGBA_S3TC_DXT3_EXT, GL_COMPRESSED_RGBA_S3TC_DXT5_EXT)
            : Pick(GL_RGBA8, GL_RGB8, GL_LUMINANCE8_ALPHA8, GL_INTENSITY8);
    }

    private void SetParameters(int target)
    {
        var isRectangle = target == GL_TEXTURE_RECTANGLE_ARB;
        foreach (var axis in new[] { GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T, GL_TEXTURE_WRAP_R })
        {
            var wrap = isRectangle || dice.OneIn(2) ? Pick(GL_CLAMP, GL_CLAMP_TO_EDGE, GL_CLAMP_TO_BORDER) : Pick(GL_REPEAT, GL_MIRRORED_REPEAT);

            // Mesa clamps every cube map to the edges of its faces.
            glTexParameteri(target, axis, isPortable && target == GL_TEXTURE_CUBE_MAP ? GL_CLAMP_TO_EDGE : wrap);
        }

        var filter = Pick(GL_NEAREST, GL_LINEAR);
        var mipmapped = filter == GL_NEAREST ? GL_NEAREST_MIPMAP_NEAREST : GL_LINEAR_MIPMAP_NEAREST;
        glTexParameteri(target, GL_TEXTURE_MAG_FILTER, isPortable ? filter : Pick(GL_NEAREST, GL_LINEAR));
        glTexParameteri(target, GL_TEXTURE_MIN_FILTER, isRectangle ? filter : Pick(filter, mipmapped, mipmapped + 2));
        glTexParameterfv(target, GL_TEXTURE_BORDER_COLOR, dice.Reals(4));
        glTexParameteri(target, GL_DEPTH_TEXTURE_MODE, Pick(GL_LUMINANCE, GL_INTENSITY, GL_ALPHA));
        glTexParameteri(target, GL_TEXTURE_COMPARE_MODE, dice.OneIn(2) ? GL_NONE : Pick(GL_COMPARE_R_TO_TEXTURE));
        // Mesa compares a one-dimensional shadow with t, where GL 1.5, 3.8.14 says r.
        if (isPortable && target == GL_TEXTURE_1D) glTexParameteri(target, GL_TEXTURE_COMPARE_MODE, GL_NONE);
        glTexParameteri(target, GL_TEXTURE_COMPARE_FUNC, Pick(GL_LEQUAL, GL_GEQUAL, GL_LESS, GL_GREATER));
        if (isRectangle) return;

        glTexParameteri(target, GL_TEXTURE_BASE_LEVEL, dice.Pick(0, 0, 1));
        glTexParameteri(target, GL_TEXTURE_MAX_LEVEL, dice.Pick(1, 1000));
        if (isPortable)
        {
            // The scale factor may be approximated, so the limits leave it no say.
            var lod = dice.Pick(0, 0.25f, 0.75f, 1.25f, 9);
            glTexParameterf(target, GL_TEXTURE_MIN_LOD, lod);
            glTexParameterf(target, GL_TEXTURE_MAX_LOD, lod);
            return;
        }

        glTexParameterf(target, GL_TEXTURE_LOD_BIAS, dice.Real(-1, 3));
        glTexParameterf(target, GL_TEXTURE_MAX_ANISOTROPY_EXT, dice.Pick(1, 3, 16));
    }

    private void Upload(int target, int format, int size)
    {
        var generates = !isPortable && dice.OneIn(2);
        var lastLevel = target == GL_TEXTURE_RECTANGLE_ARB ? 0 : generates ? 1 : int.Log2(size);
        for (var level = 0; level <= lastLevel; level++)
        {
            if (target != GL_TEXTURE_CUBE_MAP) UploadImage(target, level, format, size >> level);
            else for (var face = 0; face < 6; face++) UploadImage(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, level, format, size >> level);
        }

        if (generates && target != GL_TEXTURE_RECTANGLE_ARB) glGenerateMipmap(target);
    }

    private void UploadImage(int target, int level, int internalFormat, int size)
    {
        var bytes = dice.Bytes(Math.Max(size * size * size * 4, 16));
        var (format, type) = internalFormat == GL_DEPTH_COMPONENT24 ? (GL_DEPTH_COMPONENT, GL_UNSIGNED_INT) : (GL_RGBA, GL_UNSIGNED_BYTE);
        var blockBytes = (size + 3) / 4 * ((size + 3) / 4) * (internalFormat < GL_COMPRESSED_RGBA_S3TC_DXT3_EXT ? 8 : 16);
        var givesBlocks = internalFormat is >= GL_COMPRESSED_RGB_S3TC_DXT1_EXT and <= GL_COMPRESSED_RGBA_S3TC_DXT5_EXT && (isPortable || dice.OneIn(2));

        if (givesBlocks) glCompressedTexImage2D(target, level, internalFormat, size, size, 0, blockBytes, bytes);
        else if (target == GL_TEXTURE_1D) glTexImage1D(target, level, internalFormat, size, 0, format, type, bytes);
        else if (target == GL_TEXTURE_3D) glTexImage3D(target, level, internalFormat, size, size, size, 0, format, type, bytes);
        else glTexImage2D(target, level, internalFormat, size, size, 0, format, type, bytes);
    }
}
