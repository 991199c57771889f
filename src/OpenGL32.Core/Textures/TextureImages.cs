using OpenGL32.Core.Lists;
using OpenGL32.Core.Pixels;
using OpenGL32.Core.Surfaces;
using OpenGL32.Pixels;
using OpenGL32.Raster;
using OpenGL32.Textures;

namespace OpenGL32.Core.Textures;

/// <summary>The commands that give a texture its images (GL 1.1, 3.8 and 3.8.2), from the program's memory or the read buffer.</summary>
public sealed unsafe class TextureImages(ErrorState errors, Drawables drawables, PixelSystem system, TextureSystem textures)
{
    private readonly TextureImage?[] proxies = new TextureImage?[TextureBindings.Targets * TextureLayout.Levels];

    [GlCommand("glTexImage1D", Listable = true, Capture = nameof(CaptureImage1D))]
    public void Image1D(
        GlEnum target, int level, GlEnum internalFormat, int width, int border, GlEnum format, GlEnum type, ClientPixels pixels) =>
        Image(GlEnum.Texture1D, target, level, internalFormat, width, 1, border, new PixelLayout(format, type), pixels);

    [GlCommand("glTexImage2D", Listable = true, Capture = nameof(CaptureImage2D))]
    public void Image2D(GlEnum target, int level, GlEnum internalFormat, int width, int height, int border, GlEnum format, GlEnum type,
        ClientPixels pixels) =>
        Image(GlEnum.Texture2D, target, level, internalFormat, width, height, border, new PixelLayout(format, type), pixels);

    [GlCommand("glTexSubImage1D{,EXT}", Listable = true, Capture = nameof(CaptureRow))]
    public void SubImage1D(GlEnum target, int level, int left, int width, GlEnum format, GlEnum type, ClientPixels pixels)
    {
        if (CheckTarget(target, GlEnum.Texture1D)) SubImage(target, level, left, 0, width, 1, new PixelLayout(format, type), pixels);
    }

    [GlCommand("glTexSubImage2D{,EXT}", Listable = true, Capture = nameof(CaptureRectangle))]
    public void SubImage2D(
        GlEnum target, int level, int left, int bottom, int width, int height, GlEnum format, GlEnum type, ClientPixels pixels)
    {
        if (CheckTarget(target, GlEnum.Texture2D))
            SubImage(target, level, left, bottom, width, height, new PixelLayout(format, type), pixels);
    }

    [GlCommand("glCopyTexImage1D{,EXT}", Listable = true)]
    public void Copy1D(GlEnum target, int level, GlEnum internalFormat, int x, int y, int width, int border)
    {
        if (CheckTarget(target, GlEnum.Texture1D)) Copy(target, level, internalFormat, x, y, width, 1, border);
    }

    [GlCommand("glCopyTexImage2D{,EXT}", Listable = true)]
    public void Copy2D(GlEnum target, int level, GlEnum internalFormat, int x, int y, int width, int height, int border)
    {
        if (CheckTarget(target, GlEnum.Texture2D)) Copy(target, level, internalFormat, x, y, width, height, border);
    }

    [GlCommand("glCopyTexSubImage1D{,EXT}", Listable = true)]
    public void CopySub1D(GlEnum target, int level, int left, int x, int y, int width)
    {
        if (CheckTarget(target, GlEnum.Texture1D)) CopySub(target, level, left, 0, x, y, width, 1);
    }

    [GlCommand("glCopyTexSubImage2D{,EXT}", Listable = true)]
    public void CopySub2D(GlEnum target, int level, int left, int bottom, int x, int y, int width, int height)
    {
        if (CheckTarget(target, GlEnum.Texture2D)) CopySub(target, level, left, bottom, x, y, width, height);
    }

    /// <summary>Null before the level is first asked about; all zeros after an image that is not supported.</summary>
    internal TextureImage? Proxy(GlEnum target, int level) => proxies[ProxyIndex(target, level)];

    internal bool CheckLevel(int level)
    {
        if ((uint)level <= BitOperations.Log2((uint)TextureSystem.MaxSize)) return true;
        errors.InvalidValue("the level is out of range");
        return false;
    }

    internal void CaptureRow(ListRecorder recorder, int width, GlEnum format, GlEnum type, ref ClientPixels pixels) =>
        CaptureRectangle(recorder, width, 1, format, type, ref pixels);

    internal void CaptureRectangle(ListRecorder recorder, int width, int height, GlEnum format, GlEnum type, ref ClientPixels pixels) =>
        pixels = pixels.CopyTo(recorder, system.Store.Unpack, new PixelLayout(format, type), width, height, LargestAt(level: 0, border: 1));

    // GL 1.1, 5.4: a call on a proxy target is not compiled, but executed at once.
    internal void CaptureImage1D(
        ListRecorder recorder, GlEnum target, int level, GlEnum internalFormat, int width, int border, GlEnum format, GlEnum type,
        ref ClientPixels pixels)
    {
        if (target == GlEnum.ProxyTexture1D && !recorder.AlsoExecutes)
            Image1D(target, level, internalFormat, width, border, format, type, default);
        if (target == GlEnum.ProxyTexture1D) pixels = ClientPixels.NotCompiled;
        else pixels = pixels.CopyTo(recorder, system.Store.Unpack, new PixelLayout(format, type), width, 1, LargestAt(level, border));
    }

    internal void CaptureImage2D(
        ListRecorder recorder, GlEnum target, int level, GlEnum internalFormat, int width, int height, int border, GlEnum format,
        GlEnum type, ref ClientPixels pixels)
    {
        if (target == GlEnum.ProxyTexture2D && !recorder.AlsoExecutes)
            Image2D(target, level, internalFormat, width, height, border, format, type, default);
        if (target == GlEnum.ProxyTexture2D) pixels = ClientPixels.NotCompiled;
        else pixels = pixels.CopyTo(recorder, system.Store.Unpack, new PixelLayout(format, type), width, height, LargestAt(level, border));
    }

    /// <summary>The largest size that is accepted, with its border.</summary>
    private static int LargestAt(int level, int border) =>
        (uint)level < TextureLayout.Levels && border is 0 or 1 ? (TextureSystem.MaxSize >> level) + 2 * border : 0;

    private static int ProxyIndex(GlEnum target, int level) => TextureBindings.IndexOf(target) * TextureLayout.Levels + level;

    private static bool IsSupported(int level, in TextureImage image) => Math.Max(image.Width, image.Height) <= LargestAt(level, border: 0);

    private void Image(GlEnum expected, GlEnum target, int level, GlEnum internalFormat, int width, int height, int border,
        in PixelLayout layout, ClientPixels pixels)
    {
        if (pixels.IsNotCompiled) return;

        internalFormat = LaterNames.Uncompressed(internalFormat);
        var isProxy = TextureBindings.IsProxy(target) && TextureBindings.IndexOf(target) == TextureBindings.IndexOf(expected);
        if (!(isProxy || CheckTarget(target, expected)) || !CheckLayout(layout)) return;
        if (InternalFormats.BaseOf(internalFormat) == GlEnum.None)
        {
            errors.InvalidValue("the internal format is not accepted");
            return;
        }

        if (!CheckShape(target, level, internalFormat, width, height, border, out var image) || !CheckIndices(image, layout.Kind)) return;
        if (isProxy)
        {
            proxies[ProxyIndex(target, level)] = IsSupported(level, image) ? image : default(TextureImage);
            return;
        }

        var source = pixels.IsNull ? default : Unpack(image, image.Bounds, layout, pixels);
        using (textures.BeginChange()) textures.Writer.Specify(textures.Store.Memory, textures.Bound(target), level, image, source);
    }

    private void SubImage(GlEnum target, int level, int left, int bottom, int width, int height, in PixelLayout layout, ClientPixels pixels)
    {
        if (!CheckLayout(layout)) return;

        using var change = textures.BeginChange();
        var texture = textures.Bound(target);
        if (!CheckArea(texture, level, left, bottom, width, height, out var area) || !CheckIndices(texture.Layout[level], layout.Kind)
            || area.IsEmpty)
            return;
        if (pixels.IsNull) errors.InvalidValue("the pixels are null");
        else textures.Writer.Change(textures.Store.Memory, texture, level, Unpack(texture.Layout[level], area, layout, pixels));
    }

    private void Copy(GlEnum target, int level, GlEnum internalFormat, int x, int y, int width, int height, int border)
    {
        internalFormat = LaterNames.Uncompressed(internalFormat);
        if (InternalFormats.BaseOf(internalFormat) == GlEnum.None || InternalFormats.IsComponentCount(internalFormat))
        {
            errors.InvalidEnum("the internal format is not accepted");
            return;
        }

        if (!CheckShape(target, level, internalFormat, width, height, border, out var image) || !CheckIndices(image, ReadBufferKind))
            return;

        var source = Read(image, image.Bounds, x, y, OpenReadBuffer(x, y, width, height));
        using (textures.BeginChange()) textures.Writer.Specify(textures.Store.Memory, textures.Bound(target), level, image, source);
    }

    private void CopySub(GlEnum target, int level, int left, int bottom, int x, int y, int width, int height)
    {
        var rows = OpenReadBuffer(x, y, width, height);
        using var change = textures.BeginChange();
        var texture = textures.Bound(target);
        if (!CheckArea(texture, level, left, bottom, width, height, out var area) || !CheckIndices(texture.Layout[level], ReadBufferKind))
            return;

        var source = Read(texture.Layout[level], area, x, y, rows);
        if (!source.Area.IsEmpty) textures.Writer.Change(textures.Store.Memory, texture, level, source);
    }

    private PixelKind ReadBufferKind => drawables.ReadFormat.IsColorIndex ? PixelKind.Index : PixelKind.Color;

    private FramebufferRows OpenReadBuffer(int x, int y, int width, int height) =>
        system.FramebufferRows.Open(PixelKind.Color, PixelRect.FromSize(x, y, width, height));

    private TexelSource Unpack(in TextureImage image, PixelRect area, in PixelLayout layout, ClientPixels pixels)
    {
        var client = pixels.Open(system.Store.Unpack, layout, area.Width, area.Height);
        var unpacker = system.Unpacker;
        var rows = image.IsPaletted
            ? unpacker.AsNumbers(client, system.Transfer, 0)
            : unpacker.AsColors(client, system.Transfer, InternalFormats.ToTexel(InternalFormats.BaseOf(image.InternalFormat)));
        return new TexelSource(rows, area, -area.Left, -area.Bottom);
    }

    /// <summary>The part of an area whose pixels lie on the read surface, when its corner is read at (x, y).</summary>
    private static TexelSource Read(in TextureImage image, PixelRect area, int x, int y, FramebufferRows rows)
    {
        var window = PixelRect.FromSize(x, y, area.Width, area.Height).Intersect(rows.Bounds);
        if (window.IsEmpty) return default;

        var (shiftX, shiftY) = (x - area.Left, y - area.Bottom);
        if (image.IsPaletted) rows.Kind = PixelKind.Index;
        else rows.Finish = InternalFormats.ToTexel(InternalFormats.BaseOf(image.InternalFormat));
        return new TexelSource(
            rows, PixelRect.FromSize(window.Left - shiftX, window.Bottom - shiftY, window.Width, window.Height), shiftX, shiftY);
    }

    private bool CheckTarget(GlEnum target, GlEnum expected)
    {
        if (target != expected) errors.InvalidEnum("the target does not fit the command");
        return target == expected;
    }

    private bool CheckLayout(in PixelLayout layout)
    {
        if (!layout.Check(errors)) return false;
        if (layout.Kind is not (PixelKind.Depth or PixelKind.Stencil)) return true;
        errors.InvalidEnum("a texture holds neither depth nor stencil");
        return false;
    }

    private bool CheckIndices(in TextureImage image, PixelKind given)
    {
        if (!image.IsPaletted || given == PixelKind.Index) return true;
        errors.InvalidOperation("a paletted texture takes only colour indices");
        return false;
    }

    /// <summary>An image that is too large is no error on a proxy target.</summary>
    private bool CheckShape(GlEnum target, int level, GlEnum internalFormat, int width, int height, int border, out TextureImage image)
    {
        image = default;
        if (!CheckLevel(level)) return false;
        if (border is not (0 or 1)) return Refuse("the border is not 0 or 1");

        image = new TextureImage(target, internalFormat, width, height, border);
        if (width < 2 * image.BorderX || height < 2 * image.BorderY) return Refuse("the size is negative, or less than the border");
        if (Settings.Current.GenericProfile && ((image.Width & (image.Width - 1)) | (image.Height & (image.Height - 1))) != 0)
            return Refuse("the size is not a power of two");
        return TextureBindings.IsProxy(target) || IsSupported(level, image) || Refuse("the size exceeds GL_MAX_TEXTURE_SIZE");
    }

    private bool CheckArea(Texture texture, int level, int left, int bottom, int width, int height, out PixelRect area)
    {
        area = PixelRect.FromSize(left, bottom, Math.Max(width, 0), Math.Max(height, 0));
        if (!CheckLevel(level)) return false;
        if (width < 0 || height < 0) return Refuse("the size is negative");
        if (texture.Layout[level].InternalFormat != GlEnum.None)
            return area.Intersect(texture.Layout[level].Bounds) == area || Refuse("the area leaves the image");

        errors.InvalidOperation("the level has not been specified");
        return false;
    }

    private bool Refuse(string reason)
    {
        errors.InvalidValue(reason);
        return false;
    }
}
