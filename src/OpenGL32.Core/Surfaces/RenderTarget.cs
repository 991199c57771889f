using OpenGL32.Raster;
using OpenGL32.Raster.Samples;

namespace OpenGL32.Core.Surfaces;

/// <summary>The colour buffers that a command touches.</summary>
[Flags]
public enum ColorBuffers
{
    None = 0,
    Front = 1,
    Back = 2,
}

/// <summary>
/// Memory to draw into and read from, whoever owns it: a window, a pbuffer or a framebuffer object. Each pointer is pixel (0, 0) of
/// a buffer, or null if there is none. All buffers share one layout: pixel (x, y) is at <c>y * Stride + x</c>, and rows and columns
/// are padded to whole groups of 4x2 pixels.
/// </summary>
public unsafe class RenderTarget(FramebufferFormat format, int width, int height, int stride)
{
    private const int PixelsPerCacheLine = 16;

    public FramebufferFormat Format { get; } = format;

    public int Width { get; } = width;

    public int Height { get; } = height;

    /// <summary>Pixels from one GL row to the one above it: negative if the top row has the lowest address.</summary>
    public int Stride { get; } = stride;

    public PixelRect Bounds => new(0, 0, Width, Height);

    /// <summary>A target with one colour buffer has it here. <see cref="ColorPlane"/> says what a pixel holds.</summary>
    public uint* FrontColor { get; set; }

    public uint* BackColor { get; set; }

    /// <summary>Values from 0 to <see cref="FramebufferFormat.MaxDepth"/>.</summary>
    public int* Depth { get; set; }

    public byte* Stencil { get; set; }

    // If the format has samples, each buffer has a store of them, made for the same size and stride.
    public SampleStore? FrontSamples { get; set; }

    public SampleStore? BackSamples { get; set; }

    public SampleStore? DepthSamples { get; set; }

    public SampleStore? StencilSamples { get; set; }

    /// <summary>Four shorts a pixel.</summary>
    public virtual short* Accum => null;

    /// <summary>A good length for rows of memory: an odd number of cache lines keeps the rows of a band in different cache sets.</summary>
    public static int PitchFor(int width) => ((width + PixelsPerCacheLine - 1) / PixelsPerCacheLine | 1) * PixelsPerCacheLine;

    public static int RowsFor(int height) => (height + 1) & ~1;

    /// <summary>The samples behind one of the colour buffers.</summary>
    public SampleStore? SamplesOf(uint* color) => color == BackColor ? BackSamples : FrontSamples;

    /// <summary>A context may be bound to a target with fewer buffers than its own format, whose front then stands in.</summary>
    public uint* ColorOf(ColorBuffers buffer) => buffer == ColorBuffers.Back && BackColor is not null ? BackColor : FrontColor;
}
