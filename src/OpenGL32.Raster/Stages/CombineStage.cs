namespace OpenGL32.Raster.Stages;

/// <summary>The texture functions other than modulation, which the fetch does itself. GL 1.5, 3.8.13.</summary>
internal static unsafe class CombineStage
{
    // Masks of a pair of channels.
    private const uint LowChannel = 0xFFFF;
    private const uint AllChannels = uint.MaxValue;

    /// <summary>Whether any unit reads the colour from before texturing.</summary>
    [MethodImpl(AggressiveInlining)]
    public static bool ReadsPrimary(TextureUnit* units, int count)
    {
        for (var unit = units; unit < units + count; unit++)
        {
            if (unit->Function == TextureFunction.Combine && (unit->Color.Reads(CombineSource.Primary) || unit->Alpha.Reads(CombineSource.Primary)))
                return true;
        }

        return false;
    }

    /// <summary>Whether the unit's result is its texel, so that no colour need be interpolated.</summary>
    [MethodImpl(AggressiveInlining)]
    public static bool GivesTexel(TextureUnit* unit, bool colorIsWhite) => unit->Function switch
    {
        TextureFunction.Modulate => colorIsWhite,
        // A channel that the texture lacks reads as 255.
        TextureFunction.Replace => colorIsWhite || unit->TexelMask == uint.MaxValue,
        _ => false,
    };

    public static void KeepPrimary(FragmentBatch* batch)
    {
        for (Group* group = batch->First, end = batch->Next; group < end; group++)
        {
            for (var part = 0; part < GroupLanes.Parts; part++) KeptColor.Primary(Group.Part(group, part))->Value = Group.Part(group, part)->Color;
        }
    }

    public static void Run(FragmentBatch* batch, TextureUnit* unit)
    {
        if (unit->Function == TextureFunction.Replace) Replace(batch, ColorLanes.Unpack(unit->TexelMask));
        else Combine(batch, unit);
    }

    private static void Replace(FragmentBatch* batch, ColorLanes mask)
    {
        for (Group* group = batch->First, end = batch->Next; group < end; group++)
        {
            for (var part = 0; part < GroupLanes.Parts; part++)
            {
                var fragments = Group.Part(group, part);
                fragments->BlueRed = Vector.ConditionalSelect(mask.BlueRed, fragments->TexelBlueRed, fragments->BlueRed);
                fragments->GreenAlpha = Vector.ConditionalSelect(mask.GreenAlpha, fragments->TexelGreenAlpha, fragments->GreenAlpha);
            }
        }
    }

    private static void Combine(FragmentBatch* batch, TextureUnit* unit)
    {
        Combiner color = unit->Color, alpha = unit->Alpha;
        // Alpha goes last, because the colour's arguments may read the previous one.
        if (color.Function is CombineFunction.Dot3 or CombineFunction.Dot3WithAlpha)
        {
            Dot3(batch, unit);
            if (color.Function == CombineFunction.Dot3WithAlpha) return;
        }
        else if (!color.KeepsPrevious)
        {
            var sharesPass = color.IsLike(alpha);
            Run(batch, unit, color, color, isGreenAlpha: false, AllChannels);
            Run(batch, unit, color, sharesPass ? alpha : color, isGreenAlpha: true, sharesPass ? AllChannels : LowChannel);
            if (sharesPass) return;
        }

        if (!alpha.KeepsPrevious) Run(batch, unit, alpha, alpha, isGreenAlpha: true, ~LowChannel);
    }

    /// <summary>One pass makes some channels of one pair. The pair's two combiners differ at most in their operands.</summary>
    private static void Run(FragmentBatch* batch, TextureUnit* unit, in Combiner low, in Combiner high, bool isGreenAlpha, uint written)
    {
        var pass = new Pass { Unit = unit, Low = low, High = high, Written = written, IsGreenAlpha = isGreenAlpha };
        switch (low.Function)
        {
            case CombineFunction.Replace: Run<ReplaceFormula>(batch, &pass); break;
            case CombineFunction.Modulate: Run<ModulateFormula>(batch, &pass); break;
            case CombineFunction.Add: Run<AddFormula>(batch, &pass); break;
            case CombineFunction.AddSigned: Run<AddSignedFormula>(batch, &pass); break;
            case CombineFunction.Interpolate: Run<InterpolateFormula>(batch, &pass); break;
            case CombineFunction.Subtract: Run<SubtractFormula>(batch, &pass); break;
            case CombineFunction.ModulateAdd: Run<ModulateAddFormula>(batch, &pass); break;
            case CombineFunction.ModulateAddSigned: Run<ModulateAddSignedFormula>(batch, &pass); break;
            default: Run<ModulateSubtractFormula>(batch, &pass); break;
        }
    }

    [MethodImpl(NoInlining)]
    private static void Run<TFormula>(FragmentBatch* batch, Pass* pass) where TFormula : struct, ICombineFormula
    {
        var isGreenAlpha = pass->IsGreenAlpha;
        var firstOperand = new CombineOperand(batch, pass->Unit, pass->Low.First, pass->High.First, isGreenAlpha);
        var secondOperand = TFormula.Arguments > 1 ? new CombineOperand(batch, pass->Unit, pass->Low.Second, pass->High.Second, isGreenAlpha) : default;
        var thirdOperand = TFormula.Arguments > 2 ? new CombineOperand(batch, pass->Unit, pass->Low.Third, pass->High.Third, isGreenAlpha) : default;
        var resultOffset = CombineOperand.OffsetOf(batch, CombineSource.Previous, isGreenAlpha);
        var written = Lanes.Pairs(pass->Written);
        var scale = new CombineScale(pass->Low.Shift);
        for (Group* group = batch->First, end = batch->Next; group < end; group++)
        {
            for (var part = 0; part < GroupLanes.Parts; part++)
            {
                var fragments = Group.Part(group, part);
                var first = firstOperand.Read(fragments);
                var second = TFormula.Arguments > 1 ? secondOperand.Read(fragments) : default;
                var third = TFormula.Arguments > 2 ? thirdOperand.Read(fragments) : default;
                var result = (Vector<ushort>*)((byte*)fragments + resultOffset);
                *result = Vector.ConditionalSelect(written, scale.Apply(TFormula.Evaluate(first, second, third)), *result);
            }
        }
    }

    /// <summary>ARB_texture_env_dot3. Four times the product of two values less a half is that of twice each, less one.</summary>
    [MethodImpl(NoInlining)]
    private static void Dot3(FragmentBatch* batch, TextureUnit* unit)
    {
        var combiner = unit->Color;
        var firstBlueRed = new CombineOperand(batch, unit, combiner.First, combiner.First, isGreenAlpha: false);
        var firstGreen = new CombineOperand(batch, unit, combiner.First, combiner.First, isGreenAlpha: true);
        var secondBlueRed = new CombineOperand(batch, unit, combiner.Second, combiner.Second, isGreenAlpha: false);
        var secondGreen = new CombineOperand(batch, unit, combiner.Second, combiner.Second, isGreenAlpha: true);
        var written = Lanes.Pairs(combiner.Function == CombineFunction.Dot3 ? LowChannel : AllChannels);
        var scale = new CombineScale(combiner.Shift);
        for (Group* group = batch->First, end = batch->Next; group < end; group++)
        {
            for (var part = 0; part < GroupLanes.Parts; part++)
            {
                var fragments = Group.Part(group, part);
                var sum = Lanes.DotPairs(Signed(firstBlueRed.Read(fragments)), Signed(secondBlueRed.Read(fragments)))
                    + Lanes.DotPairs(Signed(firstGreen.Read(fragments)) & new Vector<int>((int)LowChannel), Signed(secondGreen.Read(fragments)));
                var limited = Vector.Min(Vector.Max(sum, Vector<int>.Zero), new Vector<int>(CombineScale.One));
                var result = scale.Apply(Lanes.SpreadLowHalf(limited));
                fragments->BlueRed = result;
                fragments->GreenAlpha = Vector.ConditionalSelect(written, result, fragments->GreenAlpha);
            }
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static Vector<int> Signed(Vector<ushort> channels) => (channels + channels - ColorLanes.Full).As<ushort, int>();

    private struct Pass
    {
        public TextureUnit* Unit;
        public Combiner Low, High;
        public uint Written;
        public bool IsGreenAlpha;
    }
}
