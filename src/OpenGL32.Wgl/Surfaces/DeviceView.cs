using OpenGL32.Raster;

namespace OpenGL32.Wgl.Surfaces;

/// <summary>A DC in device coordinates. GL's origin is its bottom left corner, also when it is not the size of the buffers.</summary>
/// <param name="DC">The DC.</param>
/// <param name="Height">Its height now.</param>
internal readonly record struct DeviceView(nint DC, int Height)
{
    public Point CornerOf(PixelRect area) => new(area.Left, Height - area.Top);
}
