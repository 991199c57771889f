namespace OpenGL32.Textures;

/// <summary>What the ring around each level holds (GL 1.1, 3.8.1). Textures with equal values need no new aprons.</summary>
public readonly unsafe record struct Aprons(GlEnum WrapS, GlEnum WrapT, uint BorderTexel)
{
    public static Aprons For(Texture texture, GlEnum baseFormat)
    {
        ref readonly var parameters = ref texture.Parameters;
        // The setting is for programs that expect the hardware of their day. A border of texels shows that GL's rule is meant.
        var clamp = Settings.Current.ClampToEdge && texture.Layout[0].BorderX == 0 ? GlEnum.ClampToEdge : GlEnum.Clamp;
        var wrapS = parameters.WrapS == GlEnum.Clamp ? clamp : parameters.WrapS;
        var wrapT = texture.Target == GlEnum.Texture1D ? GlEnum.ClampToEdge : parameters.WrapT == GlEnum.Clamp ? clamp : parameters.WrapT;
        var usesColor = texture.Layout[0].BorderX == 0 && (wrapS == GlEnum.Clamp || wrapT == GlEnum.Clamp);
        return new(wrapS, wrapT, usesColor ? InternalFormats.ToTexel(baseFormat).Apply(Unorm.ToPixel(parameters.BorderColor)) : 0);
    }

    /// <summary>Moves a level's border from its own place into the apron, where it adjoins the texels, or back.</summary>
    public static void CopyBorder(in TextureImage image, byte* memory, bool intoApron)
    {
        if (image.BorderX == 0) return;

        var kept = image.BorderTexels(memory);
        for (var y = -1; y <= image.Height; y++)
        {
            var step = y < 0 || y == image.Height ? 1 : image.Width + 1;
            for (var x = -1; x <= image.Width; x += step, kept++)
            {
                if (intoApron) *image.Texel(memory, x, y) = *kept;
                else *kept = *image.Texel(memory, x, y);
            }
        }
    }

    public void Fill(in TextureImage image, byte* memory)
    {
        CopyBorder(image, memory, intoApron: true);
        Update(image, memory, 0, image.Height);
    }

    /// <summary>Follows a change to some rows of a level without a border.</summary>
    public void Update(in TextureImage image, byte* memory, int firstRow, int endRow)
    {
        var (width, height) = (image.Width, image.Height);
        var hasBorder = image.BorderX > 0;
        for (var y = hasBorder ? -1 : firstRow; y < (hasBorder ? height + 1 : endRow); y++)
        {
            var row = image.Texel(memory, 0, y);
            if (WrapS == GlEnum.Repeat) (row[-1], row[width]) = (row[width - 1], row[0]);
            else if (WrapS == GlEnum.ClampToEdge) (row[-1], row[width]) = (row[0], row[width - 1]);
            else if (!hasBorder) row[-1] = row[width] = BorderTexel;
        }

        if (firstRow > 0 && endRow < height) return;
        if (WrapT != GlEnum.Clamp)
        {
            Row(image, memory, WrapT == GlEnum.Repeat ? height - 1 : 0).CopyTo(Row(image, memory, -1));
            Row(image, memory, WrapT == GlEnum.Repeat ? 0 : height - 1).CopyTo(Row(image, memory, height));
        }
        else if (!hasBorder)
        {
            Row(image, memory, -1).Fill(BorderTexel);
            Row(image, memory, height).Fill(BorderTexel);
        }
    }

    private static Span<uint> Row(in TextureImage image, byte* memory, int y) => new(image.Texel(memory, -1, y), image.Pitch);
}
