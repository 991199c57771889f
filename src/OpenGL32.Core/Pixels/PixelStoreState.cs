using OpenGL32.Pixels;

namespace OpenGL32.Core.Pixels;

/// <summary>The state of GL_CLIENT_PIXEL_STORE_BIT.</summary>
public struct PixelStoreState
{
    public PixelStoreModes Unpack;
    public PixelStoreModes Pack;

    public static PixelStoreState Initial => new() { Unpack = { Alignment = 4 }, Pack = { Alignment = 4 } };

    internal void Set(GlEnum name, GlValues value, ErrorState errors)
    {
        var isPack = IsPackName(ref name);
        ref var modes = ref isPack ? ref Pack : ref Unpack;
        switch (name)
        {
            case GlEnum.UnpackSwapBytes: modes.SwapBytes = value.Boolean; break;
            case GlEnum.UnpackLsbFirst: modes.LsbFirst = value.Boolean; break;
            case GlEnum.UnpackRowLength or GlEnum.UnpackSkipRows or GlEnum.UnpackSkipPixels when value.Integer < 0:
                errors.InvalidValue("the value is negative");
                break;
            case GlEnum.UnpackRowLength: modes.RowLength = value.Integer; break;
            case GlEnum.UnpackSkipRows: modes.SkipRows = value.Integer; break;
            case GlEnum.UnpackSkipPixels: modes.SkipPixels = value.Integer; break;
            case GlEnum.UnpackAlignment when value.Integer is 1 or 2 or 4 or 8: modes.Alignment = value.Integer; break;
            case GlEnum.UnpackAlignment: errors.InvalidValue("the alignment is not 1, 2, 4 or 8"); break;
            default: errors.InvalidEnum("the name is not a pixel storage mode"); break;
        }
    }

    internal readonly bool TryGet(GlEnum name, GlResult result)
    {
        var modes = IsPackName(ref name) ? Pack : Unpack;
        switch (name)
        {
            case GlEnum.UnpackSwapBytes: result.Add(modes.SwapBytes); return true;
            case GlEnum.UnpackLsbFirst: result.Add(modes.LsbFirst); return true;
            case GlEnum.UnpackRowLength: result.Add(modes.RowLength); return true;
            case GlEnum.UnpackSkipRows: result.Add(modes.SkipRows); return true;
            case GlEnum.UnpackSkipPixels: result.Add(modes.SkipPixels); return true;
            case GlEnum.UnpackAlignment: result.Add(modes.Alignment); return true;
            default: return false;
        }
    }

    /// <summary>Replaces a GL_PACK_ name with its GL_UNPACK_ twin.</summary>
    private static bool IsPackName(ref GlEnum name)
    {
        if (name is < GlEnum.PackSwapBytes or > GlEnum.PackAlignment) return false;
        name -= GlEnum.PackSwapBytes - GlEnum.UnpackSwapBytes;
        return true;
    }
}
