namespace OpenGL32.Raster.Stages;

/// <summary>A pair of channels of an argument: a place in the fragments, masked and flipped. A constant is all flips.</summary>
internal readonly unsafe struct CombineOperand
{
    private readonly Vector<ushort> mask;
    private readonly Vector<ushort> flips;
    private readonly nint offset;
    private readonly bool spreadsAlpha;

    [MethodImpl(AggressiveInlining)]
    public CombineOperand(FragmentBatch* batch, TextureUnit* unit, CombineArgument low, CombineArgument high, bool isGreenAlpha)
    {
        var source = low.Source;
        uint present = source switch
        {
            CombineSource.Constant or CombineSource.Zero => 0,
            CombineSource.Texture => unit->ArgumentMask,
            >= CombineSource.FirstUnit => batch->State->Units[source - CombineSource.FirstUnit].ArgumentMask,
            _ => uint.MaxValue,
        };
        var constant = source == CombineSource.Constant ? unit->Constant : 0;
        var inverted = (low.IsInverted ? 0xFFu : 0) | (high.IsInverted ? 0xFF0000u : 0);
        offset = OffsetOf(batch, source, isGreenAlpha || low.IsAlpha);
        spreadsAlpha = low.IsAlpha;
        mask = Lanes.Pairs(PairOf(present, low.IsAlpha, isGreenAlpha));
        flips = Lanes.Pairs(PairOf(constant, low.IsAlpha, isGreenAlpha) ^ inverted);
    }

    /// <summary>Where a source's pair lies, from its fragments.</summary>
    [MethodImpl(AggressiveInlining)]
    public static nint OffsetOf(FragmentBatch* batch, CombineSource source, bool isGreenAlpha)
    {
        var origin = Group.Part(batch->First, 0);
        var pair = isGreenAlpha ? &origin->GreenAlpha : &origin->BlueRed;
        if (source == CombineSource.Texture)
        {
            pair = isGreenAlpha ? &origin->TexelGreenAlpha : &origin->TexelBlueRed;
        }
        else if (source is CombineSource.Primary or >= CombineSource.FirstUnit)
        {
            var kept = source == CombineSource.Primary ? KeptColor.Primary(origin) : KeptColor.Texel(origin, source - CombineSource.FirstUnit);
            pair = isGreenAlpha ? &kept->GreenAlpha : &kept->BlueRed;
        }

        return (nint)((byte*)pair - (byte*)origin);
    }

    [MethodImpl(AggressiveInlining)]
    public Vector<ushort> Read(Fragments* fragments)
    {
        var pair = *(Vector<ushort>*)((byte*)fragments + offset);
        if (spreadsAlpha) pair = Lanes.SpreadHighHalf(pair);
        return (pair & mask) ^ flips;
    }

    [MethodImpl(AggressiveInlining)]
    private static uint PairOf(uint pixel, bool isAlpha, bool isGreenAlpha) =>
        isAlpha ? (pixel >> 24) * 0x10001 : (isGreenAlpha ? pixel >> 8 : pixel) & 0x00FF00FF;
}
