using OpenGL32.Core.Pixels;
using OpenGL32.Pixels;
using OpenGL32.Raster;
using OpenGL32.Textures;
using OpenGL32.Textures.Residency;

namespace OpenGL32.Core.Textures;

/// <summary>GL 1.5, 6.1.3 and 6.1.4. Asking changes neither a texture's residency nor its place in the order of eviction.</summary>
public sealed unsafe class TextureImageQueries
{
    private readonly ErrorState errors;
    private readonly ImageChecks checks;
    private readonly PixelSystem system;
    private readonly TextureSystem textures;

    internal TextureImageQueries(ErrorState errors, ImageChecks checks, PixelSystem system, TextureSystem textures)
    {
        this.errors = errors;
        this.checks = checks;
        this.system = system;
        this.textures = textures;
    }

    [GlCommand("glGetTexLevelParameter{f,i}v")]
    public void GetLevelParameter(GlEnum targetName, int level, GlEnum name, GlResult result)
    {
        if (!checks.Target(targetName, 0, takesProxy: true, out var target) || !checks.Level(target, level)) return;

        using var scope = textures.Store.Gate.EnterScope();
        var texture = textures.Bound(target.Shape);
        var proxy = target.IsProxy ? textures.Images.Proxy(target, level) : null;
        var image = target.IsProxy ? proxy ?? default : texture.Layout[target.Face, level];
        var isInitial = proxy is null && image.InternalFormat == GlEnum.None;
        var colorFormat = !image.IsPaletted ? image.InternalFormat
            : target.IsProxy ? textures.Palettes.ProxyFormat(target.Shape)
            : textures.Palettes.InUseBy(texture)?.InternalFormat ?? GlEnum.None;
        switch (Profiles.Offers(name) ? name : GlEnum.None)
        {
            case GlEnum.TextureWidth: result.Add(image.Bounds.Area.Width); break;
            case GlEnum.TextureHeight: result.Add(image.Bounds.Area.Height); break;
            case GlEnum.TextureDepth: result.Add(image.Bounds.Depth); break;
            case GlEnum.TextureBorder: result.Add(image.Border); break;
            case GlEnum.TextureInternalFormat: result.Add(isInitial ? 1 : (int)image.InternalFormat); break;
            case GlEnum.TextureIndexSize: result.Add(InternalFormats.IndexBitsOf(image.InternalFormat)); break;
            case (>= GlEnum.TextureRedSize and <= GlEnum.TextureIntensitySize) or GlEnum.TextureDepthSize or GlEnum.TextureStencilSize:
                result.Add(InternalFormats.BitsOf(colorFormat, name));
                break;
            case GlEnum.TextureCompressed: result.Add(image.IsCompressed); break;
            case GlEnum.TextureCompressedImageSize when image.IsCompressed && !target.IsProxy:
                result.Add((int)image.BlockFormat.BytesOf(image.Width, image.Height));
                break;
            case GlEnum.TextureCompressedImageSize: errors.InvalidOperation("the image is a proxy, or is not compressed", targetName); break;
            default: errors.InvalidEnum("the name is not a parameter of a level", name); break;
        }
    }

    [GlCommand("glGetTexImage")]
    public void GetImage(GlEnum name, int level, GlEnum format, GlEnum type, ClientPixels pixels)
    {
        if (!checks.Target(name, 0, takesProxy: false, out var target) || !checks.Level(target, level)) return;

        var texture = textures.Access(target.Shape);
        using var destination = system.Client.Destination(pixels);
        using var scope = textures.Store.Gate.EnterScope();
        var image = texture.Layout[target.Face, level];
        var layout = new PixelLayout(format, type);
        if (!CheckLayout(layout, image)) return;

        var (area, depth) = (image.Bounds.Area, target.Shape == TextureShape.Volume ? image.Bounds.Depth : (int?)null);
        if (!destination.Check(layout, area.Width, area.Height, depth) || image.Bounds.IsEmpty || !destination.CheckNotNull()) return;

        using var view = TextureMemory.Open(texture);
        var palette = image.IsPaletted ? textures.Palettes.InUseBy(texture) : null;
        Pack(image, view.Memory, palette, destination.Open(layout, area.Width, area.Height, depth));
    }

    private bool CheckLayout(in PixelLayout layout, in TextureImage image)
    {
        if (layout.Kind == PixelKind.Unknown || (layout.Kind == PixelKind.Index && !image.IsPaletted))
        {
            errors.InvalidEnum("the texture has no pixels of this format", layout.Format);
            return false;
        }

        if (!checks.Layout(layout)) return false;

        var fits = layout.Kind == PixelKind.DepthStencil ? image.BaseFormat == GlEnum.DepthStencil : layout.HasDepth == image.HasDepth;
        if (fits || image.InternalFormat == GlEnum.None) return true;

        errors.Raise(GlEnum.InvalidOperation, "the format does not fit the image's", layout.Format, image.InternalFormat);
        return false;
    }

    private void Pack(in TextureImage image, byte* memory, Palette? palette, in ClientImage client)
    {
        var reader = new TextureReader(image, memory, system.Strip);
        var packer = new RowPacker(client, PixelTransfer.None, InternalFormats.FromTexel(palette?.BaseFormat ?? image.BaseFormat));
        var (area, front, back) = image.Bounds;
        for (var z = front; z < back; z++)
        {
            for (var y = area.Bottom; y < area.Top; y++)
            {
                var row = (z - front) * client.RowsPerSlice + (y - area.Bottom);
                switch (client.Layout.Kind)
                {
                    case PixelKind.Index: packer.WriteIndices(0, row, area.Width, reader.Indices(y, z)); break;
                    case PixelKind.Depth: packer.WriteDepths(0, row, area.Width, reader.Depths(y, z), DepthStencil.MaxDepth); break;
                    case PixelKind.DepthStencil: packer.WriteDepthsAndStencils(0, row, area.Width, reader.Texels(y, z)); break;
                    default: packer.WriteColors(0, row, area.Width, reader.Texels(y, z, palette)); break;
                }
            }
        }
    }
}
