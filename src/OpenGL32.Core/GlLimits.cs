namespace OpenGL32.Core;

/// <summary>The implementation-dependent values of GL 1.1, table 6.22 and 6.23.</summary>
public static class GlLimits
{
    public const int Lights = 8;
    public const int ClipPlanes = 6;
    public const int TextureUnits = Raster.DrawState.TextureUnits;
    public const int TextureSize = 8192;
    public const int ViewportSize = Raster.Renderer.MaxSize;
    public const int ModelViewStackDepth = 64;
    public const int ProjectionStackDepth = 32;
    public const int TextureStackDepth = 10;
    public const int AttributeStackDepth = 16;
    public const int NameStackDepth = 128;
    public const int ListNesting = 64;
    public const int EvaluatorOrder = 30;
    public const int PixelMapSize = 65536;

    /// <summary>What EXT_draw_range_elements advises. Larger ranges work as well.</summary>
    public const int RecommendedElements = 65536;
    public const int SubpixelBits = Raster.Vertex.SubpixelBits;
    public const float MinSmoothSize = 0.125f;
    public const float MaxPointSize = 255;
    public const float MaxLineWidth = 255;
    public const float SizeGranularity = 0.125f;
}
