namespace OpenGL32.NativeTests.Harness;

public enum ColorFormat
{
    Rgba8,
    Rgb8,
    Rgb565,
    Index8,
}

/// <summary>The buffers that a test asks for. By default: RGBA, single-buffered, with depth, stencil and accumulation.</summary>
public sealed record SurfaceFormat(
    ColorFormat Color = ColorFormat.Rgba8, int DepthBits = 24, int StencilBits = 8, int AccumBits = 16, bool DoubleBuffered = false,
    int Samples = 0)
{
    public static SurfaceFormat Default { get; } = new();

    public static SurfaceFormat ColorOnly { get; } = new(DepthBits: 0, StencilBits: 0, AccumBits: 0);

    public static SurfaceFormat ColorIndex { get; } = new(ColorFormat.Index8, AccumBits: 0);

    public static SurfaceFormat Multisampled { get; } = new(DoubleBuffered: true, Samples: 4);

    public static SurfaceFormat HighColor { get; } = new(ColorFormat.Rgb565, DepthBits: 16, StencilBits: 0, AccumBits: 0);
}
