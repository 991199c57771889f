namespace OpenGL32.Raster;

/// <summary>Learns which pixels are about to be drawn or cleared.</summary>
public interface IDrawObserver
{
    /// <summary>
    /// Called on the submitting thread before any pixel of the area is touched. Drawing in areas that were announced earlier may be
    /// under way. It must not call the renderer.
    /// </summary>
    void BeforeDrawing(PixelRect area);
}
