using OpenGL32.Raster;

namespace OpenGL32.Core.Surfaces;

/// <summary>The pixels of a front buffer that are to be shown.</summary>
/// <param name="areas">Rectangles that hold them all.</param>
/// <param name="front">Pixel (0, 0) of the front buffer.</param>
/// <param name="before">The same in a copy from before the drawing, or null if every pixel of the rectangles is to be shown.</param>
public readonly unsafe ref struct DrawnPixels(ReadOnlySpan<PixelRect> areas, uint* front, uint* before)
{
    public ReadOnlySpan<PixelRect> Areas { get; } = areas;

    /// <summary>Whether every pixel of the rectangles is to be shown.</summary>
    public bool IsSolid => before is null;

    /// <summary>Asks about a pixel of the front buffer that lies in one of the rectangles.</summary>
    public bool Includes(uint* pixel) => before is null || *pixel != before[pixel - front];
}
