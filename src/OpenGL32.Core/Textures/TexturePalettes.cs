using OpenGL32.Core.Lists;
using OpenGL32.Core.Pixels;
using OpenGL32.Core.Rendering;
using OpenGL32.Core.State;
using OpenGL32.Pixels;
using OpenGL32.Pixels.S3tc;
using OpenGL32.Raster;
using OpenGL32.Textures;

namespace OpenGL32.Core.Textures;

/// <summary>The commands of EXT_paletted_texture and EXT_shared_texture_palette.</summary>
[GlCapability(GlEnum.SharedTexturePalette, GlEnum.TextureBit, StateGroup.Textures)]
public sealed unsafe class TexturePalettes(ErrorState errors, Enables enables, PixelSystem system, TextureSystem textures)
{
    private readonly Palette shared = new();
    private readonly (GlEnum Format, int Width)?[] proxies = new (GlEnum, int)?[TextureTarget.Shapes];

    [GlCommand("glColorTableEXT", Listable = true, Capture = nameof(CaptureTable))]
    public void Specify(GlEnum target, GlEnum internalFormat, int width, GlEnum format, GlEnum type, ClientPixels pixels)
    {
        var layout = new PixelLayout(format, type);
        var proxy = ProxyShapeOf(target);
        if (pixels.IsNotCompiled || !(proxy is not null || CheckTarget(target)) || !CheckLayout(layout)) return;
        if (!IsPaletteFormat(internalFormat)) { errors.InvalidEnum("the internal format is not accepted", internalFormat); return; }
        if (!BitOperations.IsPow2(width)) { errors.InvalidValue("the width is not a power of two", width); return; }
        if (proxy is { } shape)
        {
            proxies[(int)shape] = width <= Palette.MaxWidth ? (internalFormat, width) : (GlEnum.None, 0);
            return;
        }

        if (width > Palette.MaxWidth) { errors.InvalidValue("the palette is too wide", width); return; }

        using var source = system.Client.Source(pixels);
        if (!source.Check(layout, width, 1)) return;

        var image = source.Open(layout, width, 1);
        using var change = textures.BeginChange();
        var palette = Of(target);
        palette.Specify(internalFormat, width);
        palette.Texels.AsSpan().Fill(InternalFormats.ToTexel(palette.BaseFormat).Apply(0));
        Write(palette, 0, source.IsNull ? 0 : width, image);
    }

    [GlCommand("glColorSubTableEXT", Listable = true, Capture = nameof(CaptureEntries))]
    public void Change(GlEnum target, int start, int count, GlEnum format, GlEnum type, ClientPixels pixels)
    {
        var layout = new PixelLayout(format, type);
        if (!CheckTarget(target) || !CheckLayout(layout)) return;

        using var source = system.Client.Source(pixels);
        using var change = textures.BeginChange();
        var palette = Of(target);
        if (start < 0 || count < 0 || count > palette.Texels.Length - start) errors.InvalidValue("the entries leave the palette", start, count);
        else if (source.Check(layout, count, 1) && count > 0 && source.CheckNotNull()) Write(palette, start, count, source.Open(layout, count, 1));
    }

    [GlCommand("glGetColorTableEXT")]
    public void Get(GlEnum target, GlEnum format, GlEnum type, ClientPixels pixels)
    {
        var layout = new PixelLayout(format, type);
        if (!CheckTarget(target) || !CheckLayout(layout)) return;

        using var destination = system.Client.Destination(pixels);
        using var scope = textures.Store.Gate.EnterScope();
        var palette = Of(target);
        var width = palette.Texels.Length;
        if (!destination.Check(layout, width, 1) || width == 0 || !destination.CheckNotNull()) return;

        var packer = new RowPacker(destination.Open(layout, width, 1), PixelTransfer.None, InternalFormats.FromTexel(palette.BaseFormat));
        fixed (uint* texels = palette.Texels) packer.WriteColors(0, 0, width, texels);
    }

    [GlCommand("glGetColorTableParameter{f,i}vEXT")]
    public void GetParameter(GlEnum target, GlEnum name, GlResult result)
    {
        var proxy = ProxyShapeOf(target);
        if (proxy is null && !CheckTarget(target)) return;

        using var scope = textures.Store.Gate.EnterScope();
        var (format, width) = proxy is { } shape ? ProxyOf(shape) : (Of(target).InternalFormat, Of(target).Texels.Length);
        if (name == GlEnum.ColorTableFormat)
            result.Add(format);
        else if (name == GlEnum.ColorTableWidth)
            result.Add(width);
        else if (name is >= GlEnum.ColorTableRedSize and <= GlEnum.ColorTableIntensitySize)
            result.Add(width == 0 ? 0 : InternalFormats.BitsOf(format, GlEnum.TextureRedSize + (name - GlEnum.ColorTableRedSize)));
        else
            errors.InvalidEnum("the name is not a parameter of a palette", name);
    }

    internal Palette? InUseBy(Texture texture) => enables[Capability.SharedTexturePalette] ? shared : texture.Palette;

    internal GlEnum ProxyFormat(TextureShape shape) => ProxyOf(shape).Format;

    internal void CaptureTable(ListRecorder recorder, GlEnum target, GlEnum internalFormat, int width, GlEnum format, GlEnum type, ref ClientPixels pixels)
    {
        var isProxy = ProxyShapeOf(target) is not null;
        if (isProxy && !recorder.AlsoExecutes) Specify(target, internalFormat, width, format, type, default);
        if (isProxy) pixels = ClientPixels.NotCompiled;
        else CaptureEntries(recorder, width, format, type, ref pixels);
    }

    internal void CaptureEntries(ListRecorder recorder, int count, GlEnum format, GlEnum type, ref ClientPixels pixels) =>
        system.Client.Capture(recorder, ref pixels, new PixelLayout(format, type), count, 1, maxSize: Palette.MaxWidth);

    private static TextureShape? ProxyShapeOf(GlEnum name) =>
        TextureTarget.Of(name) is { IsProxy: true, Shape: not TextureShape.Rectangle } target ? target.Shape : null;

    private static bool IsPaletteFormat(GlEnum format) => Profiles.Offers(format) && !BlockFormat.Exists(format)
        && InternalFormats.BaseOf(format) is not (GlEnum.None or GlEnum.ColorIndex or GlEnum.DepthComponent or GlEnum.DepthStencil);

    private (GlEnum Format, int Width) ProxyOf(TextureShape shape) => proxies[(int)shape] ?? (GlEnum.Rgba, 0);

    private Palette Of(GlEnum name) => TextureTarget.Of(name) is { } target ? textures.Bound(target.Shape).Palette ??= new Palette() : shared;

    private void Write(Palette palette, int start, int count, in ClientImage image)
    {
        palette.MarkChanged();
        fixed (uint* texels = palette.Texels)
            system.Unpacker.AsColors(image, system.Transfer, InternalFormats.ToTexel(palette.BaseFormat)).Read(0, 0, count, texels + start);
    }

    private bool CheckTarget(GlEnum name)
    {
        if (TextureTarget.Of(name) is { IsBindable: true, Shape: not TextureShape.Rectangle }) return true;
        if (name == GlEnum.SharedTexturePalette && Profiles.Offers(name)) return true;

        errors.InvalidEnum("the target has no palette", name);
        return false;
    }

    private bool CheckLayout(in PixelLayout layout)
    {
        if (layout.Kind == PixelKind.Color) return layout.Check(errors);

        errors.InvalidEnum("the format is not one of colours", layout.Format);
        return false;
    }
}
