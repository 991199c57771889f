namespace OpenGL32.Raster.Stages;

/// <summary>The texture functions other than modulation, which the fetch does itself. GL 1.1, 3.8.5, and ARB_texture_env_combine.</summary>
internal static unsafe class CombineStage
{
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
            for (var part = 0; part < GroupLanes.Parts; part++) Group.Part(group, part)->Primary = Group.Part(group, part)->Color.Pack();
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

    // The branches inside the loop go the same way for the whole batch.
    private static void Combine(FragmentBatch* batch, TextureUnit* unit)
    {
        Combiner color = unit->Color, alpha = unit->Alpha;
        for (Group* group = batch->First, end = batch->Next; group < end; group++)
        {
            for (var part = 0; part < GroupLanes.Parts; part++)
            {
                var fragments = Group.Part(group, part);
                var colors = Evaluate(fragments, unit, &color);
                var alphas = Evaluate(fragments, unit, &alpha);
                fragments->BlueRed = colors.BlueRed;
                fragments->GreenAlpha = Vector.ConditionalSelect(ColorLanes.AlphaHalf, alphas.GreenAlpha, colors.GreenAlpha);
            }
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static ColorLanes Evaluate(Fragments* fragments, TextureUnit* unit, Combiner* combiner)
    {
        var result = Argument(fragments, unit, combiner->First);
        var function = combiner->Function;
        if (function != CombineFunction.Replace)
        {
            var second = Argument(fragments, unit, combiner->Second);
            if (function == CombineFunction.Modulate)
            {
                result *= second;
            }
            else if (function == CombineFunction.Interpolate)
            {
                var share = Argument(fragments, unit, combiner->Third);
                result = new ColorLanes(
                    ColorLanes.Mix(second.BlueRed, result.BlueRed, share.BlueRed), ColorLanes.Mix(second.GreenAlpha, result.GreenAlpha, share.GreenAlpha));
            }
            else if (function == CombineFunction.Subtract)
            {
                result = new ColorLanes(result.BlueRed - second.BlueRed, result.GreenAlpha - second.GreenAlpha);
            }
            else
            {
                var bias = function == CombineFunction.AddSigned ? new Vector<ushort>(128) : Vector<ushort>.Zero;
                result = new ColorLanes(result.BlueRed + second.BlueRed - bias, result.GreenAlpha + second.GreenAlpha - bias);
            }
        }

        return new ColorLanes(
            ColorLanes.Saturate(result.BlueRed.As<ushort, short>() << combiner->Shift),
            ColorLanes.Saturate(result.GreenAlpha.As<ushort, short>() << combiner->Shift));
    }

    [MethodImpl(AggressiveInlining)]
    private static ColorLanes Argument(Fragments* fragments, TextureUnit* unit, CombineArgument argument)
    {
        ColorLanes value;
        if (argument.Source == CombineSource.Previous)
        {
            value = fragments->Color;
        }
        else if (argument.Source == CombineSource.Texture)
        {
            var mask = ColorLanes.Unpack(unit->TexelMask);
            value = new ColorLanes(fragments->TexelBlueRed & mask.BlueRed, fragments->TexelGreenAlpha & mask.GreenAlpha);
        }
        else
        {
            value = ColorLanes.Unpack(argument.Source == CombineSource.Primary ? fragments->Primary : new Vector<int>((int)unit->Constant));
        }

        if (argument.IsAlpha) value = new ColorLanes(value.Alpha, value.Alpha);
        return argument.IsInverted ? new ColorLanes(value.BlueRed ^ ColorLanes.Full, value.GreenAlpha ^ ColorLanes.Full) : value;
    }
}
