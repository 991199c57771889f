namespace OpenGL32.Testing.Native;

internal enum ColorLayout
{
    Rgba8,
    Rgb8,
    Rgb565,
    Index8,
}

/// <summary>The buffers of a context. With the defaults, a test draws the same picture through either window system.</summary>
/// <param name="Color">The colour buffer's channels.</param>
/// <param name="DepthBits">0 for none.</param>
/// <param name="StencilBits">0 for none.</param>
/// <param name="AccumBits">For each channel; 0 for none.</param>
internal sealed record BufferFormat(ColorLayout Color = ColorLayout.Rgba8, int DepthBits = 24, int StencilBits = 8, int AccumBits = 16);
