using OpenGL32.Core.Lists;
using OpenGL32.Core.Pixels;
using OpenGL32.Pixels;
using OpenGL32.Textures;

namespace OpenGL32.Core.Textures;

/// <summary>The commands that give a texture its images from the program's pixels (GL 1.5, 3.8.1 and 3.8.2).</summary>
public sealed class TextureImages
{
    private readonly ImageChecks checks;
    private readonly PixelSystem system;
    private readonly TextureSystem textures;

    /// <summary>Null before the level is first asked about; all zeros after an image that is not supported.</summary>
    private TextureImage?[]? proxies;

    internal TextureImages(ImageChecks checks, PixelSystem system, TextureSystem textures)
    {
        this.checks = checks;
        this.system = system;
        this.textures = textures;
    }

    [GlCommand("glTexImage1D", Listable = true, Capture = nameof(CaptureImage1D))]
    public void Image1D(GlEnum target, int level, GlEnum internalFormat, int width, int border, GlEnum format, GlEnum type, ClientPixels pixels) =>
        Image(target, level, internalFormat, new ImageExtent(1, width), border, new PixelLayout(format, type), pixels);

    [GlCommand("glTexImage2D", Listable = true, Capture = nameof(CaptureImage2D))]
    public void Image2D(
        GlEnum target, int level, GlEnum internalFormat, int width, int height, int border, GlEnum format, GlEnum type, ClientPixels pixels) =>
        Image(target, level, internalFormat, new ImageExtent(2, width, height), border, new PixelLayout(format, type), pixels);

    [GlCommand("glTexImage3D{,EXT}", Listable = true, Capture = nameof(CaptureImage3D))]
    public void Image3D(
        GlEnum target, int level, GlEnum internalFormat, int width, int height, int depth, int border, GlEnum format, GlEnum type, ClientPixels pixels) =>
        Image(target, level, internalFormat, new ImageExtent(3, width, height, depth), border, new PixelLayout(format, type), pixels);

    [GlCommand("glTexSubImage1D{,EXT}", Listable = true, Capture = nameof(CapturePart1D))]
    public void SubImage1D(GlEnum target, int level, int left, int width, GlEnum format, GlEnum type, ClientPixels pixels) =>
        SubImage(target, level, new ImageExtent(1, width) { X = left }, new PixelLayout(format, type), pixels);

    [GlCommand("glTexSubImage2D{,EXT}", Listable = true, Capture = nameof(CapturePart2D))]
    public void SubImage2D(GlEnum target, int level, int left, int bottom, int width, int height, GlEnum format, GlEnum type, ClientPixels pixels) =>
        SubImage(target, level, new ImageExtent(2, width, height) { X = left, Y = bottom }, new PixelLayout(format, type), pixels);

    [GlCommand("glTexSubImage3D{,EXT}", Listable = true, Capture = nameof(CapturePart3D))]
    public void SubImage3D(
        GlEnum target, int level, int left, int bottom, int front, int width, int height, int depth, GlEnum format, GlEnum type, ClientPixels pixels) =>
        SubImage(target, level, new ImageExtent(3, width, height, depth) { X = left, Y = bottom, Z = front }, new PixelLayout(format, type), pixels);

    internal TextureImage? Proxy(TextureTarget target, int level) => proxies?[target.ProxyIndex(level)];

    internal void SetProxy(TextureTarget target, int level, in TextureImage image)
    {
        proxies ??= new TextureImage?[TextureTarget.Shapes * TextureLayout.Levels];
        proxies[target.ProxyIndex(level)] = image.LongestSide <= target.MaxSizeAt(level) ? image : default(TextureImage);
    }

    internal void CaptureImage1D(
        ListRecorder recorder, GlEnum target, int level, GlEnum internalFormat, int width, int border, GlEnum format, GlEnum type, ref ClientPixels pixels) =>
        CaptureImage(recorder, target, level, internalFormat, new ImageExtent(1, width), border, new PixelLayout(format, type), ref pixels);

    internal void CaptureImage2D(
        ListRecorder recorder, GlEnum target, int level, GlEnum internalFormat, int width, int height, int border, GlEnum format, GlEnum type,
        ref ClientPixels pixels) =>
        CaptureImage(recorder, target, level, internalFormat, new ImageExtent(2, width, height), border, new PixelLayout(format, type), ref pixels);

    internal void CaptureImage3D(
        ListRecorder recorder, GlEnum target, int level, GlEnum internalFormat, int width, int height, int depth, int border, GlEnum format, GlEnum type,
        ref ClientPixels pixels) =>
        CaptureImage(recorder, target, level, internalFormat, new ImageExtent(3, width, height, depth), border, new PixelLayout(format, type), ref pixels);

    internal void CapturePart1D(ListRecorder recorder, GlEnum target, int width, GlEnum format, GlEnum type, ref ClientPixels pixels) =>
        Capture(recorder, target, level: 0, new ImageExtent(1, width), border: 1, new PixelLayout(format, type), ref pixels);

    internal void CapturePart2D(ListRecorder recorder, GlEnum target, int width, int height, GlEnum format, GlEnum type, ref ClientPixels pixels) =>
        Capture(recorder, target, level: 0, new ImageExtent(2, width, height), border: 1, new PixelLayout(format, type), ref pixels);

    internal void CapturePart3D(
        ListRecorder recorder, GlEnum target, int width, int height, int depth, GlEnum format, GlEnum type, ref ClientPixels pixels) =>
        Capture(recorder, target, level: 0, new ImageExtent(3, width, height, depth), border: 1, new PixelLayout(format, type), ref pixels);

    /// <summary>GL 1.5, 5.4: a call on a proxy target is not compiled, but executed at once.</summary>
    private void CaptureImage(
        ListRecorder recorder, GlEnum target, int level, GlEnum internalFormat, in ImageExtent size, int border, in PixelLayout layout, ref ClientPixels pixels)
    {
        if (TextureTarget.Of(target) is not { IsProxy: true } proxy || proxy.Dimensions != size.Dimensions)
        {
            Capture(recorder, target, level, size, border, layout, ref pixels);
            return;
        }

        if (!recorder.AlsoExecutes) Image(target, level, internalFormat, size, border, layout, default);
        pixels = ClientPixels.NotCompiled;
    }

    private void Capture(ListRecorder recorder, GlEnum name, int level, in ImageExtent size, int border, in PixelLayout layout, ref ClientPixels pixels)
    {
        var largest = TextureTarget.Of(name) is { } target && border is 0 or 1 ? target.MaxSizeAt(level) + 2 * border : 0;
        system.Client.Capture(recorder, ref pixels, layout, size.Width, size.Height, size.ClientDepth, largest);
    }

    private void Image(GlEnum name, int level, GlEnum internalFormat, in ImageExtent size, int border, in PixelLayout layout, ClientPixels pixels)
    {
        if (pixels.IsNotCompiled || !checks.Target(name, size.Dimensions, takesProxy: true, out var target)) return;
        if (!checks.Layout(layout, internalFormat) || !checks.InternalFormat(target, ref internalFormat, border, GlEnum.InvalidValue)) return;
        if (!checks.Shape(target, level, internalFormat, size, border, out var image) || !checks.Pixels(image, layout.Kind)) return;
        if (target.IsProxy)
        {
            SetProxy(target, level, image);
            return;
        }

        textures.Access(target.Shape);
        using var source = system.Client.Source(pixels);
        if (source.Check(layout, size.Width, size.Height, size.ClientDepth))
            textures.Specify(target, level, image, source.IsNull ? default : Unpack(image, image.Bounds, size, layout, source));
    }

    private void SubImage(GlEnum name, int level, in ImageExtent part, in PixelLayout layout, ClientPixels pixels)
    {
        if (!checks.Target(name, part.Dimensions, takesProxy: false, out var target) || !checks.Layout(layout)) return;

        var texture = textures.Access(target.Shape);
        using var source = system.Client.Source(pixels);
        using var change = textures.BeginChange();
        if (!checks.Part(texture, target, level, part, out var image, out var box) || !checks.Pixels(image, layout.Kind)) return;
        if (!source.Check(layout, part.Width, part.Height, part.ClientDepth) || box.IsEmpty || !source.CheckNotNull()) return;

        textures.Change(target, level, Unpack(image, box, part, layout, source));
    }

    private TexelSource Unpack(in TextureImage image, TexelBox box, in ImageExtent size, in PixelLayout layout, in ClientMemory source)
    {
        var client = source.Open(layout, size.Width, size.Height, size.ClientDepth);
        var rows = image.IsPaletted || layout.HasDepth
            ? system.Unpacker.AsNumbers(client, system.Transfer, DepthStencil.MaxDepth)
            : system.Unpacker.AsColors(client, system.Transfer, InternalFormats.ToTexel(image.BaseFormat));
        return new TexelSource(box, rows, rowsPerSlice: client.RowsPerSlice);
    }
}
