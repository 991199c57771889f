namespace OpenGL32.Textures;

/// <summary>What lies beyond an edge.</summary>
public enum ApronKind : byte
{
    OppositeEdge,
    SameEdge,

    /// <summary>The border's texels if there are any, and otherwise its colour.</summary>
    Border,
}

/// <summary>What the ring around each level holds (GL 1.5, 3.8.7 and 3.8.8). Textures with equal values need no new aprons.</summary>
public readonly unsafe record struct Aprons(ApronKind S, ApronKind T, ApronKind R, uint BorderTexel)
{
    public static Aprons For(in TextureParameters parameters, in TextureImage image, GlEnum baseFormat)
    {
        // The setting is for programs that expect the hardware of their day. A border of texels shows that GL's rule is meant.
        var clamp = Settings.Current.ClampToEdge && image.Border == 0 ? ApronKind.SameEdge : ApronKind.Border;
        var s = KindOf(parameters.WrapS, clamp);
        var t = image.Shape == TextureShape.Line ? ApronKind.SameEdge : KindOf(parameters.WrapT, clamp);
        var r = image.Shape == TextureShape.Volume ? KindOf(parameters.WrapR, clamp) : ApronKind.SameEdge;
        if (image.Border > 0 || (s != ApronKind.Border && t != ApronKind.Border && r != ApronKind.Border)) return new(s, t, r, 0);

        var texel = image.HasDepth
            ? ElementType.Round((double)parameters.BorderColor.X * DepthStencil.MaxDepth)
            : InternalFormats.ToTexel(baseFormat).Apply(Unorm.ToPixel(parameters.BorderColor));
        return new(s, t, r, texel);
    }

    /// <summary>Moves an image's border from its own place into the apron, where it adjoins the texels, or back.</summary>
    public static void CopyBorder(in TextureImage image, byte* memory, bool intoApron)
    {
        if (!image.KeepsBorder) return;

        var kept = image.BorderTexels(memory, -1, -image.ApronZ);
        for (var z = -image.ApronZ; z < image.Depth + image.ApronZ; z++)
        {
            for (var y = -1; y <= image.Height; y++)
            {
                var row = image.Texel(memory, 0, y, z);
                var step = image.IsInnerRow(y, z) ? image.Width + 1 : 1;
                for (var x = -1; x <= image.Width; x += step, kept++)
                {
                    if (intoApron) row[x] = *kept;
                    else *kept = row[x];
                }
            }
        }
    }

    public void Fill(in TextureImage image, byte* memory)
    {
        CopyBorder(image, memory, intoApron: true);
        Update(image, memory, image.Bounds);
    }

    /// <summary>Follows a change to some texels. For an image with a border, that must be all of them.</summary>
    public void Update(in TextureImage image, byte* memory, TexelBox changed)
    {
        for (var z = changed.Front; z < changed.Back; z++) UpdateSlice(image, image.Texel(memory, 0, 0, z), changed.Area.Bottom, changed.Area.Top);

        if (image.Shape == TextureShape.Volume && (changed.Front <= 0 || changed.Back >= image.Depth))
            UpdateEnds(R, image.Texel(memory, -1, -1), image.SliceCount, image.Depth, image.Border > 0);
    }

    private static ApronKind KindOf(GlEnum wrap, ApronKind clamp) => wrap switch
    {
        GlEnum.Repeat => ApronKind.OppositeEdge,
        GlEnum.Clamp => clamp,
        GlEnum.ClampToBorder => ApronKind.Border,
        _ => ApronKind.SameEdge,
    };

    private void UpdateSlice(in TextureImage image, uint* origin, int firstRow, int endRow)
    {
        var (width, pitch) = (image.Width, image.Pitch);
        var hasBorder = image.Border > 0;
        var row = origin + firstRow * pitch;
        for (var y = firstRow; y < endRow; y++, row += pitch)
        {
            if (S == ApronKind.OppositeEdge) (row[-1], row[width]) = (row[width - 1], row[0]);
            else if (S == ApronKind.SameEdge) (row[-1], row[width]) = (row[0], row[width - 1]);
            else if (!hasBorder) row[-1] = row[width] = BorderTexel;
        }

        if (firstRow <= 0 || endRow >= image.Height) UpdateEnds(T, origin - 1, pitch, image.Height, hasBorder);
    }

    /// <summary>Fills the run before the first and the run after the last of some rows, or slices.</summary>
    private void UpdateEnds(ApronKind kind, uint* first, int length, int count, bool hasBorder)
    {
        var last = first + (count - 1) * length;
        Span<uint> before = new(first - length, length), after = new(last + length, length);
        if (kind != ApronKind.Border)
        {
            new Span<uint>(kind == ApronKind.OppositeEdge ? last : first, length).CopyTo(before);
            new Span<uint>(kind == ApronKind.OppositeEdge ? first : last, length).CopyTo(after);
        }
        else if (!hasBorder)
        {
            before.Fill(BorderTexel);
            after.Fill(BorderTexel);
        }
    }
}
