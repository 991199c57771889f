using OpenGL32.Core.Lists;
using OpenGL32.Core.Pixels;
using OpenGL32.Core.State;
using OpenGL32.Pixels;
using OpenGL32.Textures;

namespace OpenGL32.Core.Textures;

/// <summary>The commands of EXT_paletted_texture and EXT_shared_texture_palette.</summary>
public sealed unsafe class TexturePalettes(ErrorState errors, FixedState state, PixelSystem system, TextureSystem textures)
{
    private readonly Palette shared = new();
    private readonly (GlEnum Format, int Width)[] proxies = [(GlEnum.Rgba, 0), (GlEnum.Rgba, 0)];

    [GlCommand("glColorTableEXT", Listable = true, Capture = nameof(CaptureTable))]
    public void Specify(GlEnum target, GlEnum internalFormat, int width, GlEnum format, GlEnum type, ClientPixels pixels)
    {
        var layout = new PixelLayout(format, type);
        var isProxy = TextureBindings.IsProxy(target);
        if (pixels.IsNotCompiled || !(isProxy || CheckTarget(target)) || !CheckLayout(layout)) return;
        if (InternalFormats.BaseOf(internalFormat) is GlEnum.None or GlEnum.ColorIndex)
        {
            errors.InvalidEnum("the internal format is not accepted");
            return;
        }

        if (!BitOperations.IsPow2(width)) { errors.InvalidValue("the width is not a power of two"); return; }
        if (isProxy)
        {
            proxies[TextureBindings.IndexOf(target)] = width <= Palette.MaxWidth ? (internalFormat, width) : default;
            return;
        }

        if (width > Palette.MaxWidth) { errors.InvalidValue("the palette is too wide"); return; }

        var image = pixels.Open(system.Store.Unpack, layout, width, 1);
        using var change = textures.BeginChange();
        var palette = Of(target);
        palette.Specify(internalFormat, width);
        palette.Texels.AsSpan().Fill(InternalFormats.ToTexel(palette.BaseFormat).Apply(0));
        Write(palette, 0, pixels.IsNull ? 0 : width, image);
    }

    [GlCommand("glColorSubTableEXT", Listable = true, Capture = nameof(CaptureEntries))]
    public void Change(GlEnum target, int start, int count, GlEnum format, GlEnum type, ClientPixels pixels)
    {
        var layout = new PixelLayout(format, type);
        if (!CheckTarget(target) || !CheckLayout(layout)) return;

        using var change = textures.BeginChange();
        var palette = Of(target);
        if (start < 0 || count < 0 || count > palette.Texels.Length - start) errors.InvalidValue("the entries leave the palette");
        else if (count > 0 && pixels.IsNull) errors.InvalidValue("the pixels are null");
        else Write(palette, start, count, pixels.Open(system.Store.Unpack, layout, count, 1));
    }

    [GlCommand("glGetColorTableEXT")]
    public void Get(GlEnum target, GlEnum format, GlEnum type, void* pixels)
    {
        var layout = new PixelLayout(format, type);
        if (!CheckTarget(target) || !CheckLayout(layout)) return;

        using var scope = textures.Store.Gate.EnterScope();
        var palette = Of(target);
        var width = palette.Texels.Length;
        if (width > 0 && pixels is null) { errors.InvalidValue("the pixels are null"); return; }

        var packer = new RowPacker(
            new ClientImage(pixels, layout, system.Store.Pack, width, 1), PixelTransfer.None, InternalFormats.FromTexel(palette.BaseFormat));
        fixed (uint* texels = palette.Texels) packer.WriteColors(0, 0, width, texels);
    }

    [GlCommand("glGetColorTableParameter{f,i}vEXT")]
    public void GetParameter(GlEnum target, GlEnum name, GlResult result)
    {
        var isProxy = TextureBindings.IsProxy(target);
        if (!isProxy && !CheckTarget(target)) return;

        using var scope = textures.Store.Gate.EnterScope();
        var (format, width) = isProxy ? proxies[TextureBindings.IndexOf(target)] : (Of(target).InternalFormat, Of(target).Texels.Length);
        if (name == GlEnum.ColorTableFormat)
            result.Add(format);
        else if (name == GlEnum.ColorTableWidth)
            result.Add(width);
        else if (name is >= GlEnum.ColorTableRedSize and <= GlEnum.ColorTableIntensitySize)
            result.Add(width == 0
                ? 0
                : InternalFormats.BitsOf(InternalFormats.BaseOf(format), GlEnum.TextureRedSize + (name - GlEnum.ColorTableRedSize)));
        else
            errors.InvalidEnum("the name is not a parameter of a palette");
    }

    internal Palette? InUseBy(Texture texture) => state.Enables[Capability.SharedTexturePalette] ? shared : texture.Palette;

    internal GlEnum ProxyFormat(GlEnum target) => proxies[TextureBindings.IndexOf(target)].Format;

    internal void CaptureTable(
        ListRecorder recorder, GlEnum target, GlEnum internalFormat, int width, GlEnum format, GlEnum type, ref ClientPixels pixels)
    {
        if (TextureBindings.IsProxy(target) && !recorder.AlsoExecutes) Specify(target, internalFormat, width, format, type, default);
        if (TextureBindings.IsProxy(target)) pixels = ClientPixels.NotCompiled;
        else CaptureEntries(recorder, width, format, type, ref pixels);
    }

    internal void CaptureEntries(ListRecorder recorder, int count, GlEnum format, GlEnum type, ref ClientPixels pixels) =>
        pixels = pixels.CopyTo(recorder, system.Store.Unpack, new PixelLayout(format, type), count, 1, Palette.MaxWidth);

    private Palette Of(GlEnum target) => target == GlEnum.SharedTexturePalette ? shared : textures.Bound(target).Palette ??= new Palette();

    private void Write(Palette palette, int start, int count, in ClientImage image)
    {
        palette.MarkChanged();
        fixed (uint* texels = palette.Texels)
            system.Unpacker.AsColors(image, system.Transfer, InternalFormats.ToTexel(palette.BaseFormat)).Read(0, 0, count, texels + start);
    }

    private bool CheckTarget(GlEnum target)
    {
        if (TextureBindings.IsTarget(target) || (target == GlEnum.SharedTexturePalette && !Settings.Current.GenericProfile)) return true;
        errors.InvalidEnum("the target has no palette");
        return false;
    }

    private bool CheckLayout(in PixelLayout layout)
    {
        if (layout.Kind == PixelKind.Color) return layout.Check(errors);
        errors.InvalidEnum("the format is not one of colours");
        return false;
    }
}
