using OpenGL32.Core.Lists;
using OpenGL32.Core.Pixels;
using OpenGL32.Pixels.S3tc;
using OpenGL32.Textures;
using OpenGL32.Textures.Residency;

namespace OpenGL32.Core.Textures;

/// <summary>The commands that move compressed images as they are (GL 1.5, 3.8.3 and 6.1.4). Only S3TC's, of two dimensions, exist.</summary>
public sealed unsafe class CompressedTextures
{
    private readonly ErrorState errors;
    private readonly ImageChecks checks;
    private readonly ClientAccess client;
    private readonly TextureSystem textures;

    internal CompressedTextures(ErrorState errors, ImageChecks checks, ClientAccess client, TextureSystem textures)
    {
        this.errors = errors;
        this.checks = checks;
        this.client = client;
        this.textures = textures;
    }

    [GlState(GlEnum.NumCompressedTextureFormats)]
    internal static int FormatCount => Formats.Length;

    /// <summary>DXT1 with alpha is left out, as its specification asks: it is not for general use.</summary>
    private static ReadOnlySpan<GlEnum> Formats => [GlEnum.CompressedRgbS3tcDxt1, GlEnum.CompressedRgbaS3tcDxt3, GlEnum.CompressedRgbaS3tcDxt5];

    [GlCommand("glCompressedTexImage1D{,ARB}", Listable = true)]
    public void Image1D(GlEnum target, int level, GlEnum format, int width, int border, int bytes, ClientPixels blocks) => Refuse(target, format);

    [GlCommand("glCompressedTexImage3D{,ARB}", Listable = true)]
    public void Image3D(GlEnum target, int level, GlEnum format, int width, int height, int depth, int border, int bytes, ClientPixels blocks) =>
        Refuse(target, format);

    [GlCommand("glCompressedTexSubImage1D{,ARB}", Listable = true)]
    public void SubImage1D(GlEnum target, int level, int left, int width, GlEnum format, int bytes, ClientPixels blocks) => Refuse(target, format);

    [GlCommand("glCompressedTexSubImage3D{,ARB}", Listable = true)]
    public void SubImage3D(
        GlEnum target, int level, int left, int bottom, int front, int width, int height, int depth, GlEnum format, int bytes, ClientPixels blocks) =>
        Refuse(target, format);

    [GlCommand("glCompressedTexImage2D{,ARB}", Listable = true, Capture = nameof(CaptureImage))]
    public void Image2D(GlEnum name, int level, GlEnum format, int width, int height, int border, int bytes, ClientPixels blocks)
    {
        if (blocks.IsNotCompiled || !checks.Target(name, 2, takesProxy: true, out var target) || !CheckFormat(target, format)) return;
        if (!checks.Shape(target, level, format, new ImageExtent(2, width, height), border, out var image)) return;
        if (image.LongestSide <= target.MaxSizeAt(level) && !CheckBytes(format, width, height, bytes)) return;
        if (target.IsProxy)
        {
            textures.Images.SetProxy(target, level, image);
            return;
        }

        textures.Access(target.Shape);
        using var source = client.Source(blocks);
        if (source.Check(bytes)) textures.Specify(target, level, image, source.IsNull ? default : new TexelSource(image.Bounds, source.Start));
    }

    [GlCommand("glCompressedTexSubImage2D{,ARB}", Listable = true, Capture = nameof(CaptureBlocks))]
    public void SubImage2D(GlEnum name, int level, int left, int bottom, int width, int height, GlEnum format, int bytes, ClientPixels blocks)
    {
        if (!checks.Target(name, 2, takesProxy: false, out var target) || !CheckFormat(target, format)) return;

        var texture = textures.Access(target.Shape);
        using var source = client.Source(blocks);
        using var change = textures.BeginChange();
        var part = new ImageExtent(2, width, height) { X = left, Y = bottom };
        if (!checks.Part(texture, target, level, part, out var image, out var box)) return;
        if (format != image.InternalFormat)
        {
            errors.InvalidOperation("the image has another format", format);
            return;
        }

        if (!CheckBytes(format, width, height, bytes) || !source.Check(bytes) || box.IsEmpty || !source.CheckNotNull()) return;
        textures.Change(target, level, new TexelSource(box, source.Start));
    }

    [GlCommand("glGetCompressedTexImage{,ARB}")]
    public void GetImage(GlEnum name, int level, ClientPixels blocks)
    {
        if (!checks.Target(name, 0, takesProxy: false, out var target) || !checks.Level(target, level)) return;

        using var destination = client.Destination(blocks);
        using var scope = textures.Store.Gate.EnterScope();
        var texture = textures.Bound(target.Shape);
        ref readonly var image = ref texture.Layout[target.Face, level];
        if (!image.IsCompressed)
        {
            errors.InvalidOperation("the image is not compressed", image.InternalFormat);
            return;
        }

        var bytes = image.BlockFormat.BytesOf(image.Width, image.Height);
        if (!destination.Check(bytes) || bytes == 0 || !destination.CheckNotNull()) return;

        using var view = TextureMemory.Open(texture);
        NativeMemory.Copy(image.Block(view.Memory, 0, 0), destination.Start, (nuint)bytes);
    }

    [GlState(GlEnum.CompressedTextureFormats)]
    internal static void GetFormats(GlResult result)
    {
        foreach (var format in Formats) result.Add(format);
    }

    internal void CaptureImage(
        ListRecorder recorder, GlEnum name, int level, GlEnum format, int width, int height, int border, int bytes, ref ClientPixels blocks)
    {
        if (TextureTarget.Of(name) is not { IsProxy: true })
        {
            CaptureBlocks(recorder, format, width, height, bytes, ref blocks);
            return;
        }

        if (!recorder.AlsoExecutes) Image2D(name, level, format, width, height, border, bytes, default);
        blocks = ClientPixels.NotCompiled;
    }

    internal void CaptureBlocks(ListRecorder recorder, GlEnum format, int width, int height, int bytes, ref ClientPixels blocks)
    {
        var isValid = BlockFormat.Exists(format) && (uint)width <= GlLimits.TextureSize && (uint)height <= GlLimits.TextureSize
            && bytes == new BlockFormat(format).BytesOf(width, height);
        using var source = client.Source(blocks);
        blocks = source.CopyTo(recorder, isValid ? bytes : 0);
    }

    private bool CheckFormat(TextureTarget target, GlEnum format)
    {
        if (BlockFormat.Exists(format) && target.CanBeCompressed && Profiles.Offers(format)) return true;

        Refuse(target.Name, format);
        return false;
    }

    private bool CheckBytes(GlEnum format, int width, int height, int bytes)
    {
        var expected = new BlockFormat(format).BytesOf(width, height);
        if (bytes != expected) errors.InvalidValue("the first size is given, and the second is that of the blocks", bytes, expected);
        return bytes == expected;
    }

    private void Refuse(GlEnum target, GlEnum format) => errors.InvalidEnum("the target has no such compressed format", target, format);
}
