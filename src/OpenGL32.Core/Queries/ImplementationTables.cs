using OpenGL32.Core.State;
using OpenGL32.Core.Surfaces;

namespace OpenGL32.Core.Queries;

/// <summary>The implementation-dependent values of GL 1.1, 6.2.</summary>
internal static class ImplementationTables
{
    public static bool TryGet(FramebufferFormat format, GlEnum name, GlResult result) =>
        TryLimit(name, result) || TryFormat(format, name, result);

    // The texture and pixel components answer for their own limits.
    private static bool TryLimit(GlEnum name, GlResult result)
    {
        switch (name)
        {
            case GlEnum.MaxLights: result.Add(GlLimits.Lights); break;
            case GlEnum.MaxClipPlanes: result.Add(GlLimits.ClipPlanes); break;
            case GlEnum.MaxModelviewStackDepth: result.Add(GlLimits.ModelViewStackDepth); break;
            case GlEnum.MaxProjectionStackDepth: result.Add(GlLimits.ProjectionStackDepth); break;
            case GlEnum.MaxTextureStackDepth: result.Add(GlLimits.TextureStackDepth); break;
            case GlEnum.SubpixelBits: result.Add(GlLimits.SubpixelBits); break;
            case GlEnum.MaxNameStackDepth: result.Add(GlLimits.NameStackDepth); break;
            case GlEnum.MaxListNesting: result.Add(GlLimits.ListNesting); break;
            case GlEnum.MaxEvalOrder: result.Add(GlLimits.EvaluatorOrder); break;
            case GlEnum.MaxViewportDims: result.Add(GlLimits.ViewportSize, GlLimits.ViewportSize); break;
            case GlEnum.MaxAttribStackDepth or GlEnum.MaxClientAttribStackDepth: result.Add(GlLimits.AttributeStackDepth); break;
            case GlEnum.PointSizeRange: result.Add(GlLimits.MinSmoothSize, GlLimits.MaxPointSize); break;
            case GlEnum.LineWidthRange: result.Add(GlLimits.MinSmoothSize, GlLimits.MaxLineWidth); break;
            case GlEnum.PointSizeGranularity or GlEnum.LineWidthGranularity: result.Add(GlLimits.SizeGranularity); break;
            case GlEnum.MaxTextureUnits: result.Add(GlLimits.TextureUnits); break;
            case GlEnum.MaxElementsVertices or GlEnum.MaxElementsIndices: result.Add(GlLimits.RecommendedElements); break;
            default: return false;
        }

        return true;
    }

    // No pixel format is stereo or has auxiliary buffers.
    private static bool TryFormat(FramebufferFormat format, GlEnum name, GlResult result)
    {
        switch (name)
        {
            case GlEnum.AuxBuffers: result.Add(0); break;
            case GlEnum.Stereo: result.Add(false); break;
            case GlEnum.RgbaMode: result.Add(!format.IsColorIndex); break;
            case GlEnum.IndexMode: result.Add(format.IsColorIndex); break;
            case GlEnum.Doublebuffer: result.Add(format.DoubleBuffered); break;
            case GlEnum.RedBits: result.Add(format.RedBits); break;
            case GlEnum.GreenBits: result.Add(format.GreenBits); break;
            case GlEnum.BlueBits: result.Add(format.BlueBits); break;
            case GlEnum.AlphaBits: result.Add(format.AlphaBits); break;
            case GlEnum.IndexBits: result.Add(format.IndexBits); break;
            case GlEnum.DepthBits: result.Add(format.DepthBits); break;
            case GlEnum.StencilBits: result.Add(format.StencilBits); break;
            case GlEnum.AccumRedBits: result.Add(format.AccumRedBits); break;
            case GlEnum.AccumGreenBits: result.Add(format.AccumGreenBits); break;
            case GlEnum.AccumBlueBits: result.Add(format.AccumBlueBits); break;
            case GlEnum.AccumAlphaBits: result.Add(format.AccumAlphaBits); break;
            default: return false;
        }

        return true;
    }
}
