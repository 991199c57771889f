using OpenGL32.Core.Pixels;
using OpenGL32.Pixels;
using OpenGL32.Raster;
using OpenGL32.Textures;

namespace OpenGL32.Core.Textures;

/// <summary>The commands that give a texture its images from the read target (GL 1.5, 3.8.2).</summary>
public sealed class TextureCopies
{
    private readonly ErrorState errors;
    private readonly ImageChecks checks;
    private readonly FramebufferRows rows;
    private readonly TextureSystem textures;

    internal TextureCopies(ErrorState errors, ImageChecks checks, FramebufferRows rows, TextureSystem textures)
    {
        this.errors = errors;
        this.checks = checks;
        this.rows = rows;
        this.textures = textures;
    }

    [GlCommand("glCopyTexImage1D{,EXT}", Listable = true)]
    public void Image1D(GlEnum target, int level, GlEnum internalFormat, int x, int y, int width, int border) =>
        Image(target, level, internalFormat, x, y, new ImageExtent(1, width), border);

    [GlCommand("glCopyTexImage2D{,EXT}", Listable = true)]
    public void Image2D(GlEnum target, int level, GlEnum internalFormat, int x, int y, int width, int height, int border) =>
        Image(target, level, internalFormat, x, y, new ImageExtent(2, width, height), border);

    [GlCommand("glCopyTexSubImage1D{,EXT}", Listable = true)]
    public void SubImage1D(GlEnum target, int level, int left, int x, int y, int width) =>
        SubImage(target, level, x, y, new ImageExtent(1, width) { X = left });

    [GlCommand("glCopyTexSubImage2D{,EXT}", Listable = true)]
    public void SubImage2D(GlEnum target, int level, int left, int bottom, int x, int y, int width, int height) =>
        SubImage(target, level, x, y, new ImageExtent(2, width, height) { X = left, Y = bottom });

    [GlCommand("glCopyTexSubImage3D{,EXT}", Listable = true)]
    public void SubImage3D(GlEnum target, int level, int left, int bottom, int slice, int x, int y, int width, int height) =>
        SubImage(target, level, x, y, new ImageExtent(3, width, height) { X = left, Y = bottom, Z = slice });

    private void Image(GlEnum name, int level, GlEnum internalFormat, int x, int y, in ImageExtent size, int border)
    {
        if (!checks.Target(name, size.Dimensions, takesProxy: false, out var target)) return;
        if (InternalFormats.IsComponentCount(internalFormat))
        {
            errors.InvalidEnum("a copy takes no number of components", internalFormat);
            return;
        }

        if (!checks.InternalFormat(target, ref internalFormat, border, GlEnum.InvalidEnum)) return;
        if (!checks.Shape(target, level, internalFormat, size, border, out var image)) return;

        var texture = textures.Access(target.Shape);
        if (!rows.CheckRead(KindOf(image))) return;

        Open(image, x, y, size);
        textures.Specify(target, level, image, Read(image.Bounds, x, y));
        textures.Attachments.OnAccess(texture);
    }

    private void SubImage(GlEnum name, int level, int x, int y, in ImageExtent part)
    {
        if (!checks.Target(name, part.Dimensions, takesProxy: false, out var target)) return;

        // Opening the read target may wait and present, so the store is not locked meanwhile.
        var texture = textures.Access(target.Shape);
        if (!checks.Part(texture, target, level, part, out var image, out var box) || !rows.CheckRead(KindOf(image))) return;

        Open(image, x, y, part);
        var source = Read(box, x, y);
        using (textures.BeginChange())
        {
            if (!source.Box.IsEmpty && texture.Layout[target.Face, level].IsSpecifiedAs(image)) textures.Change(target, level, source);
        }

        textures.Attachments.OnAccess(texture);
    }

    private static PixelKind KindOf(in TextureImage image) => image.BaseFormat switch
    {
        GlEnum.ColorIndex => PixelKind.Index,
        GlEnum.DepthComponent => PixelKind.Depth,
        GlEnum.DepthStencil => PixelKind.DepthStencil,
        _ => PixelKind.Color,
    };

    private void Open(in TextureImage image, int x, int y, in ImageExtent size)
    {
        rows.Open(KindOf(image), PixelRect.FromSize(x, y, size.Width, size.Height));
        rows.Finish = InternalFormats.ToTexel(image.BaseFormat);
        rows.DepthOfOne = DepthStencil.MaxDepth;
    }

    /// <summary>The part of a box whose pixels lie on the read target, when its corner is read at (x, y).</summary>
    private TexelSource Read(TexelBox box, int x, int y)
    {
        var window = PixelRect.FromSize(x, y, box.Area.Width, box.Area.Height).Intersect(rows.Bounds);
        if (window.IsEmpty) return default;

        var area = PixelRect.FromSize(box.Area.Left + (window.Left - x), box.Area.Bottom + (window.Bottom - y), window.Width, window.Height);
        return new TexelSource(box with { Area = area }, rows, window.Left, window.Bottom);
    }
}
