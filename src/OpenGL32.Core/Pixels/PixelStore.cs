using OpenGL32.Pixels;

namespace OpenGL32.Core.Pixels;

/// <summary>How and where pixels lie on the program's side (GL 1.5, 3.6.1 and 4.3.2).</summary>
public sealed class PixelStore(ErrorState errors)
{
    [GlAttributeGroup(GlEnum.ClientPixelStoreBit, Client = true)]
    public PixelStoreModes Unpack = new() { Alignment = 4 };

    [GlAttributeGroup(GlEnum.ClientPixelStoreBit, Client = true)]
    public PixelStoreModes Pack = new() { Alignment = 4 };

    [GlState(GlEnum.PixelUnpackBufferBinding)]
    internal uint UnpackBuffer => Unpack.Buffer;

    [GlState(GlEnum.PixelPackBufferBinding)]
    internal uint PackBuffer => Pack.Buffer;

    [GlCommand("glPixelStore{f,i}")]
    public void Set(GlEnum name, GlValues value)
    {
        ref var modes = ref ModesOf(name, out var unpackName);
        ref var number = ref NumberOf(ref modes, unpackName);
        if (unpackName == GlEnum.UnpackSwapBytes) modes.SwapBytes = value.Boolean;
        else if (unpackName == GlEnum.UnpackLsbFirst) modes.LsbFirst = value.Boolean;
        else if (Unsafe.IsNullRef(ref number) || !Profiles.Offers(name)) errors.InvalidEnum("the name is not a pixel storage mode", name);
        else if (value.Integer < 0) errors.InvalidValue("the value is negative", value.Integer);
        else if (unpackName != GlEnum.UnpackAlignment || value.Integer is 1 or 2 or 4 or 8) number = value.Integer;
        else errors.InvalidValue("the alignment is not 1, 2, 4 or 8", value.Integer);
    }

    [GlState]
    internal bool TryGet(GlEnum name, GlResult result)
    {
        ref var modes = ref ModesOf(name, out var unpackName);
        ref var number = ref NumberOf(ref modes, unpackName);
        if (unpackName == GlEnum.UnpackSwapBytes) result.Add(modes.SwapBytes);
        else if (unpackName == GlEnum.UnpackLsbFirst) result.Add(modes.LsbFirst);
        else if (!Unsafe.IsNullRef(ref number)) result.Add(number);
        else return false;
        return true;
    }

    private static ref int NumberOf(ref PixelStoreModes modes, GlEnum name)
    {
        switch (name)
        {
            case GlEnum.UnpackRowLength: return ref modes.RowLength;
            case GlEnum.UnpackSkipRows: return ref modes.SkipRows;
            case GlEnum.UnpackSkipPixels: return ref modes.SkipPixels;
            case GlEnum.UnpackAlignment: return ref modes.Alignment;
            case GlEnum.UnpackImageHeight: return ref modes.ImageHeight;
            case GlEnum.UnpackSkipImages: return ref modes.SkipImages;
            default: return ref Unsafe.NullRef<int>();
        }
    }

    /// <summary>The modes that a name belongs to, and its GL_UNPACK_ twin.</summary>
    private ref PixelStoreModes ModesOf(GlEnum name, out GlEnum unpackName)
    {
        unpackName = name switch
        {
            >= GlEnum.PackSwapBytes and <= GlEnum.PackAlignment => name - (GlEnum.PackSwapBytes - GlEnum.UnpackSwapBytes),
            GlEnum.PackImageHeight => GlEnum.UnpackImageHeight,
            GlEnum.PackSkipImages => GlEnum.UnpackSkipImages,
            _ => name,
        };
        return ref unpackName == name ? ref Unpack : ref Pack;
    }
}
