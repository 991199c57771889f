namespace OpenGL32.Raster.Stages;

/// <summary>
/// What only the rarer kinds of texturing keep for a vector of fragments. It lies in a second array of groups, so that the common
/// kinds do not spend their cache on it. Each field has room for the whole group.
/// </summary>
[StructLayout(LayoutKind.Explicit)]
internal unsafe struct TextureExtras
{
    public const int FieldBytes = GroupLanes.Size * sizeof(int);

    [FieldOffset(0)] public Vector<float> R;

    /// <summary>From 0 to 5, in a cube map.</summary>
    [FieldOffset(FieldBytes)] public Vector<int> Faces;

    /// <summary>In a volume, the place of a sample's first texel in its second slice, and that slice's share in 256ths.</summary>
    [FieldOffset(FieldBytes)] public Vector<int> SecondOffsets;
    [FieldOffset(2 * FieldBytes)] public Vector<int> SecondShares;

    /// <summary>Under anisotropic filtering, in a group's first part: how many samples to take, and the way from one to the next.</summary>
    [FieldOffset(0)] public int Probes;
    [FieldOffset(4)] public float ProbeStepS;
    [FieldOffset(8)] public float ProbeStepT;

    /// <summary>The colour before texturing, and then each unit's texel.</summary>
    [FieldOffset(3 * FieldBytes)] public KeptColor FirstKept;

    [MethodImpl(AggressiveInlining)]
    public static TextureExtras* Of(Fragments* fragments) => (TextureExtras*)((Group*)fragments + FragmentBatch.MostGroups);
}

/// <summary>A colour that is kept because a combiner reads it later.</summary>
[StructLayout(LayoutKind.Explicit, Size = 2 * TextureExtras.FieldBytes)]
internal unsafe struct KeptColor
{
    [FieldOffset(0)] public Vector<ushort> BlueRed;
    [FieldOffset(TextureExtras.FieldBytes)] public Vector<ushort> GreenAlpha;

    public ColorLanes Value
    {
        [MethodImpl(AggressiveInlining)]
        readonly get => new(BlueRed, GreenAlpha);
        [MethodImpl(AggressiveInlining)]
        set
        {
            BlueRed = value.BlueRed;
            GreenAlpha = value.GreenAlpha;
        }
    }

    [MethodImpl(AggressiveInlining)]
    public static KeptColor* Primary(Fragments* fragments) => &TextureExtras.Of(fragments)->FirstKept;

    [MethodImpl(AggressiveInlining)]
    public static KeptColor* Texel(Fragments* fragments, int unit) => Primary(fragments) + 1 + unit;
}
