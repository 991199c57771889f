using OpenGL32.Core.Pixels;
using OpenGL32.Pixels;
using OpenGL32.Textures;
using OpenGL32.Textures.Residency;

namespace OpenGL32.Core.Textures;

/// <summary>GL 1.1, 6.1.3 and 6.1.4. Asking changes neither a texture's residency nor its place in the order of eviction.</summary>
public sealed unsafe class TextureImageQueries(ErrorState errors, PixelSystem system, TextureSystem textures)
{
    [GlCommand("glGetTexLevelParameter{f,i}v")]
    public void GetLevelParameter(GlEnum target, int level, GlEnum name, GlResult result)
    {
        var isProxy = TextureBindings.IsProxy(target);
        if (!isProxy && !TextureBindings.IsTarget(target))
        {
            errors.InvalidEnum("the target is not a texture's or a proxy's");
            return;
        }

        if (!textures.Images.CheckLevel(level)) return;

        using var scope = textures.Store.Gate.EnterScope();
        var proxy = isProxy ? textures.Images.Proxy(target, level) : null;
        var image = isProxy ? proxy ?? default : textures.Bound(target).Layout[level];
        var isInitial = proxy is null && image.InternalFormat == GlEnum.None;
        var colorFormat = !image.IsPaletted ? image.InternalFormat
            : isProxy ? textures.Palettes.ProxyFormat(target)
            : textures.Palettes.InUseBy(textures.Bound(target))?.InternalFormat ?? GlEnum.None;
        switch (name)
        {
            case GlEnum.TextureWidth: result.Add(image.Bounds.Width); break;
            case GlEnum.TextureHeight: result.Add(image.Bounds.Height); break;
            case GlEnum.TextureBorder: result.Add(image.BorderX); break;
            case GlEnum.TextureInternalFormat: result.Add(isInitial ? 1 : (int)image.InternalFormat); break;
            case GlEnum.TextureIndexSize: result.Add(InternalFormats.IndexBitsOf(image.InternalFormat)); break;
            case >= GlEnum.TextureRedSize and <= GlEnum.TextureIntensitySize:
                result.Add(InternalFormats.BitsOf(InternalFormats.BaseOf(colorFormat), name));
                break;
            case LaterNames.TextureDepthSize or LaterNames.TextureStencilSize when LaterNames.AreAccepted: result.Add(0); break;
            default: errors.InvalidEnum("the name is not a parameter of a level"); break;
        }
    }

    [GlCommand("glGetTexImage")]
    public void GetImage(GlEnum target, int level, GlEnum format, GlEnum type, void* pixels)
    {
        var layout = new PixelLayout(format, type);
        if (!TextureBindings.IsTarget(target)) { errors.InvalidEnum("the target is not GL_TEXTURE_1D or GL_TEXTURE_2D"); return; }
        if (!textures.Images.CheckLevel(level)) return;

        using var scope = textures.Store.Gate.EnterScope();
        var texture = textures.Bound(target);
        var image = texture.Layout[level];
        if (layout.Kind != PixelKind.Color && !(layout.Kind == PixelKind.Index && image.IsPaletted))
        {
            errors.InvalidEnum("the format is not one of colours");
            return;
        }

        if (!layout.Check(errors) || image.Bytes == 0) return;
        if (ClientPixels.From(pixels).IsNull) { errors.InvalidValue("the pixels are null"); return; }

        var palette = image.IsPaletted ? textures.Palettes.InUseBy(texture) : null;
        var client = new ClientImage(pixels, layout, system.Store.Pack, image.Bounds.Width, image.Bounds.Height);
        var packer =
            new RowPacker(client, PixelTransfer.None, InternalFormats.FromTexel(palette?.BaseFormat ?? InternalFormats.BaseOf(image.InternalFormat)));
        var row = (uint*)system.Strip.Reserve(image.Pitch * sizeof(uint));
        using var view = TextureMemory.Open(texture);
        for (var y = image.Bounds.Bottom; y < image.Bounds.Top; y++)
        {
            if (layout.Kind == PixelKind.Index)
                packer.WriteIndices(0, y + image.BorderY, image.Bounds.Width, ReadIndices(image, view.Memory, y, row));
            else packer.WriteColors(0, y + image.BorderY, image.Bounds.Width, ReadColors(image, view.Memory, y, palette, row));
        }
    }

    private static uint* ReadIndices(in TextureImage image, byte* memory, int y, uint* row)
    {
        new ElementType(sizeof(ushort)).ToIndices((byte*)image.PaletteIndex(memory, -image.BorderX, y), row, image.Bounds.Width);
        return row;
    }

    private static uint* ReadColors(in TextureImage image, byte* memory, int y, Palette? palette, uint* row)
    {
        var width = image.Bounds.Width;
        if (image.IsPaletted)
        {
            if (palette is { Texels.Length: > 0 }) palette.LookUp(image.PaletteIndex(memory, -image.BorderX, y), row, width);
            else new Span<uint>(row, width).Clear();
            return row;
        }

        if (image.BorderX == 0) return image.Texel(memory, 0, y);

        // The border is kept row by row: all of the bottom and top rows, and both ends of each other.
        var border = image.BorderTexels(memory) + (y < 0 ? 0 : width + 2 * y);
        if (y < 0 || y == image.Height) return border;
        Unsafe.CopyBlock(row + 1, image.Texel(memory, 0, y), (uint)image.Width * sizeof(uint));
        (row[0], row[width - 1]) = (border[0], border[1]);
        return row;
    }
}
