namespace OpenGL32.Core;

/// <summary>Which names exist under the process's profile.</summary>
public static class Profiles
{
    /// <summary>False under the generic profile for a name that GDI Generic does not know. The caller refuses it like any unknown one.</summary>
    [MethodImpl(AggressiveInlining)]
    public static bool Offers(GlEnum name) => name <= GlEnum.HintBit || !Settings.Current.GenericProfile || IsGeneric(name);

    // What GL 1.1, EXT_bgra and EXT_paletted_texture have among the numbers that extensions take.
    private static bool IsGeneric(GlEnum name) => name switch
    {
        GlEnum.PolygonOffsetFill or GlEnum.PolygonOffsetFactor => true,
        >= GlEnum.Alpha4 and <= GlEnum.TextureBinding2D => name is not (GlEnum.Rgb2 or GlEnum.ReplaceExt or GlEnum.TextureTooLarge),
        GlEnum.VertexArrayCount or GlEnum.NormalArrayCount or GlEnum.ColorArrayCount or GlEnum.IndexArrayCount
            or GlEnum.TextureCoordArrayCount or GlEnum.EdgeFlagArrayCount => false,
        >= GlEnum.VertexArray and <= GlEnum.EdgeFlagArrayPointer => true,
        (>= GlEnum.ColorTableFormat and <= GlEnum.ColorIndex16) or GlEnum.TextureIndexSize => true,
        _ => false,
    };
}
