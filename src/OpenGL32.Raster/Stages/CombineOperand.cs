namespace OpenGL32.Raster.Stages;

/// <summary>A pair of channels of an argument: a place in the fragments, masked and flipped. A constant is all flips.</summary>
internal unsafe struct CombineOperand
{
    private Vector<ushort> mask;
    private Vector<ushort> flips;
    private nint offset;
    private bool spreadsAlpha;

    public static CombineOperand Of(FragmentBatch* batch, TextureUnit* unit, CombineArgument low, CombineArgument high, bool isGreenAlpha)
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
        return new CombineOperand
        {
            mask = Lanes.Pairs(PairOf(present)),
            flips = Lanes.Pairs(PairOf(constant) ^ inverted),
            offset = OffsetOf(batch, source, isGreenAlpha || low.IsAlpha),
            spreadsAlpha = low.IsAlpha,
        };

        uint PairOf(uint pixel) => low.IsAlpha ? (pixel >> 24) * 0x10001 : (isGreenAlpha ? pixel >> 8 : pixel) & 0x00FF00FF;
    }

    /// <summary>Where a source's pair lies, from its fragments.</summary>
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
    public readonly Vector<ushort> Read(Fragments* fragments)
    {
        var pair = *(Vector<ushort>*)((byte*)fragments + offset);
        if (spreadsAlpha) pair = Lanes.SpreadHighHalf(pair);
        return (pair & mask) ^ flips;
    }
}
