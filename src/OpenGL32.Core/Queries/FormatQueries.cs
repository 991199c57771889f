using OpenGL32.Core.Surfaces;

namespace OpenGL32.Core.Queries;

/// <summary>What glGet says of the draw target's buffers.</summary>
public sealed class FormatQueries(Drawables drawables)
{
    // No pixel format is stereo or has auxiliary buffers.
    [GlState(GlEnum.AuxBuffers)]
    [GlState(GlEnum.Stereo)]
    public const int Absent = 0;

    [GlState(GlEnum.RgbaMode)]
    public bool RgbaMode => !Format.IsColorIndex;

    [GlState(GlEnum.IndexMode)]
    public bool IndexMode => Format.IsColorIndex;

    [GlState(GlEnum.Doublebuffer)]
    public bool DoubleBuffered => Format.DoubleBuffered;

    [GlState(GlEnum.RedBits)]
    public int RedBits => Format.RedBits;

    [GlState(GlEnum.GreenBits)]
    public int GreenBits => Format.GreenBits;

    [GlState(GlEnum.BlueBits)]
    public int BlueBits => Format.BlueBits;

    [GlState(GlEnum.AlphaBits)]
    public int AlphaBits => Format.AlphaBits;

    [GlState(GlEnum.IndexBits)]
    public int IndexBits => Format.IndexBits;

    [GlState(GlEnum.DepthBits)]
    public int DepthBits => Format.DepthBits;

    [GlState(GlEnum.StencilBits)]
    public int StencilBits => Format.StencilBits;

    [GlState(GlEnum.AccumRedBits)]
    public int AccumRedBits => Format.AccumRedBits;

    [GlState(GlEnum.AccumGreenBits)]
    public int AccumGreenBits => Format.AccumGreenBits;

    [GlState(GlEnum.AccumBlueBits)]
    public int AccumBlueBits => Format.AccumBlueBits;

    [GlState(GlEnum.AccumAlphaBits)]
    public int AccumAlphaBits => Format.AccumAlphaBits;

    [GlState(GlEnum.Samples)]
    public int Samples => Format.Samples;

    [GlState(GlEnum.SampleBuffers)]
    public int SampleBuffers => Format.Samples > 0 ? 1 : 0;

    private FramebufferFormat Format => drawables.DrawFormat;
}
