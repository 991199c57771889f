namespace OpenGL32.Core.Surfaces;

/// <summary>Which buffers a target has, and how many bits of each GL reports and keeps.</summary>
public sealed record FramebufferFormat
{
    public bool DoubleBuffered { get; init; }

    public int RedBits { get; init; }

    public int GreenBits { get; init; }

    public int BlueBits { get; init; }

    public int AlphaBits { get; init; }

    /// <summary>Not zero in colour-index mode.</summary>
    public int IndexBits { get; init; }

    public int DepthBits { get; init; }

    /// <summary>0 or 8.</summary>
    public int StencilBits { get; init; }

    public int AccumRedBits { get; init; }

    public int AccumGreenBits { get; init; }

    public int AccumBlueBits { get; init; }

    public int AccumAlphaBits { get; init; }

    /// <summary>Samples a pixel: 4, or 0 without multisampling.</summary>
    public int Samples { get; init; }

    public bool IsColorIndex => IndexBits > 0;

    public bool HasAccum => AccumRedBits > 0;

    public uint IndexMask => IndexBits >= 32 ? uint.MaxValue : (1u << IndexBits) - 1;

    /// <summary>The stored value of depth 1. It is exact as a float, and leaves room for a signed comparison.</summary>
    public int MaxDepth => DepthBits switch
    {
        0 => (1 << 24) - 1,
        <= 24 => (1 << DepthBits) - 1,
        _ => 1 << 30,
    };
}
