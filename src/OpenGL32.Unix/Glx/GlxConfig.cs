using OpenGL32.Core;
using OpenGL32.Core.Surfaces;
using OpenGL32.Unix.X11;

namespace OpenGL32.Unix.Glx;

/// <summary>A GLXFBConfig: a set of buffers, and the visual of the windows that can show them, if there is one.</summary>
internal sealed class GlxConfig
{
    private static readonly HandleTable<GlxConfig> Handles = new();

    public GlxConfig(GlxScreen screen, int id, FramebufferFormat format, XVisualInfo visual)
    {
        (Screen, Id, Format, Visual) = (screen, id, format, visual);
        Handle = Handles.Add(this);
    }

    public nint Handle { get; }

    public GlxScreen Screen { get; }

    public int Id { get; }

    public FramebufferFormat Format { get; }

    public XVisualInfo Visual { get; }

    public bool HasVisual => Visual.Id != 0;

    public int RenderType => Format.IsColorIndex ? GlxValue.ColorIndexType : GlxValue.RgbaType;

    /// <summary>Null for a name that is no attribute of a configuration.</summary>
    public int? this[GlxName name] => name switch
    {
        GlxName.UseGl => 1,
        GlxName.BufferSize => Format.IndexBits + Format.RedBits + Format.GreenBits + Format.BlueBits + Format.AlphaBits,
        GlxName.Rgba => Format.IsColorIndex ? 0 : 1,
        GlxName.DoubleBuffer => Format.DoubleBuffered ? 1 : 0,
        GlxName.RedSize => Format.RedBits,
        GlxName.GreenSize => Format.GreenBits,
        GlxName.BlueSize => Format.BlueBits,
        GlxName.AlphaSize => Format.AlphaBits,
        GlxName.DepthSize => Format.DepthBits,
        GlxName.StencilSize => Format.StencilBits,
        GlxName.AccumRedSize => Format.AccumRedBits,
        GlxName.AccumGreenSize => Format.AccumGreenBits,
        GlxName.AccumBlueSize => Format.AccumBlueBits,
        GlxName.AccumAlphaSize => Format.AccumAlphaBits,
        GlxName.Caveat or GlxName.TransparentType => GlxValue.None,
        GlxName.VisualType => !HasVisual ? GlxValue.None : Format.IsColorIndex ? GlxValue.PseudoColor : GlxValue.TrueColor,
        GlxName.VisualId => (int)Visual.Id,
        GlxName.Screen => Screen.Number,
        GlxName.DrawableType => GlxValue.PbufferBit | (HasVisual ? GlxValue.WindowBit | GlxValue.PixmapBit : 0),
        GlxName.RenderType => Format.IsColorIndex ? GlxValue.ColorIndexBit : GlxValue.RgbaBit,
        GlxName.XRenderable => HasVisual ? 1 : 0,
        GlxName.ConfigId => Id,
        GlxName.MaxPbufferWidth or GlxName.MaxPbufferHeight => GlLimits.ViewportSize,
        GlxName.MaxPbufferPixels => GlLimits.ViewportSize * GlLimits.ViewportSize,
        GlxName.SampleBuffers => Format.Samples > 0 ? 1 : 0,
        GlxName.Samples => Format.Samples,
        GlxName.Level or GlxName.Stereo or GlxName.AuxBuffers or GlxName.SrgbCapable => 0,
        >= GlxName.TransparentIndex and <= GlxName.TransparentAlpha => 0,
        _ => null,
    };

    public static GlxConfig? Find(nint handle) => Handles.Find(handle);

    public void Forget() => Handles.Remove(Handle);
}
