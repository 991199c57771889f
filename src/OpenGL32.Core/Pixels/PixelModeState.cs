using System.Diagnostics.CodeAnalysis;

namespace OpenGL32.Core.Pixels;

/// <summary>Pixel transfer and zoom (GL 1.1, table 3.2): the state of GL_PIXEL_MODE_BIT but the read buffer.</summary>
public struct PixelModeState
{
    public bool MapColor;
    public bool MapStencil;
    public int IndexShift;
    public int IndexOffset;
    public Vector4 Scale;
    public Vector4 Bias;
    public float DepthScale;
    public float DepthBias;
    public float ZoomX;
    public float ZoomY;

    public static PixelModeState Initial => new() { Scale = Vector4.One, DepthScale = 1, ZoomX = 1, ZoomY = 1 };

    internal bool TrySet(GlEnum name, GlValues value)
    {
        switch (name)
        {
            case GlEnum.MapColor: MapColor = value.Boolean; return true;
            case GlEnum.MapStencil: MapStencil = value.Boolean; return true;
            case GlEnum.IndexShift: IndexShift = value.Integer; return true;
            case GlEnum.IndexOffset: IndexOffset = value.Integer; return true;
            case GlEnum.ZoomX or GlEnum.ZoomY: return false;
        }

        ref var factor = ref Factor(name);
        if (Unsafe.IsNullRef(ref factor)) return false;
        factor = value.Float;
        return true;
    }

    internal bool TryGet(GlEnum name, GlResult result)
    {
        switch (name)
        {
            case GlEnum.MapColor: result.Add(MapColor); return true;
            case GlEnum.MapStencil: result.Add(MapStencil); return true;
            case GlEnum.IndexShift: result.Add(IndexShift); return true;
            case GlEnum.IndexOffset: result.Add(IndexOffset); return true;
        }

        ref var factor = ref Factor(name);
        if (Unsafe.IsNullRef(ref factor)) return false;
        result.Add(factor);
        return true;
    }

    [UnscopedRef]
    private ref float Factor(GlEnum name)
    {
        switch (name)
        {
            case GlEnum.RedScale: return ref Scale.X;
            case GlEnum.GreenScale: return ref Scale.Y;
            case GlEnum.BlueScale: return ref Scale.Z;
            case GlEnum.AlphaScale: return ref Scale.W;
            case GlEnum.RedBias: return ref Bias.X;
            case GlEnum.GreenBias: return ref Bias.Y;
            case GlEnum.BlueBias: return ref Bias.Z;
            case GlEnum.AlphaBias: return ref Bias.W;
            case GlEnum.DepthScale: return ref DepthScale;
            case GlEnum.DepthBias: return ref DepthBias;
            case GlEnum.ZoomX: return ref ZoomX;
            case GlEnum.ZoomY: return ref ZoomY;
            default: return ref Unsafe.NullRef<float>();
        }
    }
}
