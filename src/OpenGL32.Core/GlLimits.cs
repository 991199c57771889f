namespace OpenGL32.Core;

/// <summary>The implementation-dependent values of GL 1.5, 6.2.</summary>
public static class GlLimits
{
    [GlState(GlEnum.MaxLights)]
    public const int Lights = LightingState.MaxLights;

    [GlState(GlEnum.MaxClipPlanes)]
    public const int ClipPlanes = ClipPlaneSet.Count;

    /// <summary>The last two names are GL 2.0's. apitrace asks for them whatever the version, and otherwise records one unit's array only.</summary>
    [GlState(GlEnum.MaxTextureUnits)]
    [GlState(GlEnum.MaxTextureCoords)]
    [GlState(GlEnum.MaxTextureImageUnits)]
    public const int TextureUnits = Raster.DrawState.TextureUnits;

    /// <summary>GL 2.0's too. apitrace asks before each draw from arrays, and the program that it records would see the error.</summary>
    [GlState(GlEnum.MaxVertexAttribs)]
    public const int GenericAttributes = 0;

    public const int TextureSize = 8192;

    /// <summary>The largest whose whole mipmap, in any format, is still less than 1 GB.</summary>
    public const int CubeMapSize = 4096, VolumeTextureSize = 512;
    public const int ViewportSize = Raster.Renderer.MaxSize;

    [GlState(GlEnum.MaxModelviewStackDepth)]
    public const int ModelViewStackDepth = 64;

    [GlState(GlEnum.MaxProjectionStackDepth)]
    public const int ProjectionStackDepth = 32;

    [GlState(GlEnum.MaxTextureStackDepth)]
    public const int TextureStackDepth = 10;

    [GlState(GlEnum.MaxAttribStackDepth)]
    [GlState(GlEnum.MaxClientAttribStackDepth)]
    public const int AttributeStackDepth = 16;

    [GlState(GlEnum.MaxNameStackDepth)]
    public const int NameStackDepth = 128;

    [GlState(GlEnum.MaxListNesting)]
    public const int ListNesting = 64;

    [GlState(GlEnum.MaxEvalOrder)]
    public const int EvaluatorOrder = 30;

    public const int PixelMapSize = 65536;

    /// <summary>What EXT_draw_range_elements advises. Larger ranges work as well.</summary>
    [GlState(GlEnum.MaxElementsVertices)]
    [GlState(GlEnum.MaxElementsIndices)]
    public const int RecommendedElements = 65536;

    [GlState(GlEnum.SubpixelBits)]
    public const int SubpixelBits = Raster.Vertex.SubpixelBits;

    public const float MinSmoothSize = 0.125f;
    public const float MaxPointSize = 255;
    public const float MaxLineWidth = 255;

    [GlState(GlEnum.PointSizeGranularity)]
    [GlState(GlEnum.LineWidthGranularity)]
    public const float SizeGranularity = 0.125f;

    [GlState(GlEnum.MaxColorAttachments)]
    public const int ColorAttachments = 4;

    [GlState(GlEnum.MaxRenderbufferSize)]
    public const int RenderbufferSize = TextureSize;

    [GlState(GlEnum.MaxSamples)]
    public const int Samples = 4;

    [GlState(GlEnum.MaxViewportDims)]
    internal static (double, double) ViewportSizes => (ViewportSize, ViewportSize);

    [GlState(GlEnum.SmoothPointSizeRange)]
    internal static (double, double) SmoothPointSizes => (MinSmoothSize, MaxPointSize);

    [GlState(GlEnum.SmoothLineWidthRange)]
    internal static (double, double) SmoothLineWidths => (MinSmoothSize, MaxLineWidth);

    [GlState(GlEnum.AliasedPointSizeRange)]
    internal static (double, double) AliasedPointSizes => (1, MaxPointSize);

    [GlState(GlEnum.AliasedLineWidthRange)]
    internal static (double, double) AliasedLineWidths => (1, MaxLineWidth);
}
