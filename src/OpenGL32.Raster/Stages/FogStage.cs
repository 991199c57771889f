using OpenGL32.Raster.Queue;

namespace OpenGL32.Raster.Stages;

/// <summary>GL 1.1, 3.9, for each fragment, with the eye-space depth as its distance.</summary>
internal static unsafe class FogStage
{
    public static void Run(FragmentBatch* batch)
    {
        var fog = &batch->State->Fog;
        var color = ColorLanes.Unpack(fog->Color);
        for (Group* group = batch->First, end = batch->Next; group < end; group++)
        {
            for (var part = 0; part < GroupLanes.Parts; part++)
            {
                var fragments = Group.Part(group, part);
                var amount = Lanes.Round(Amount(group, fragments, fog) * 256f);
                fragments->BlueRed = ColorLanes.Mix256(fragments->BlueRed, color.BlueRed, Lanes.SpreadLowHalf(amount));
                // The upper half of each lane is zero, which leaves alpha alone.
                fragments->GreenAlpha = ColorLanes.Mix256(fragments->GreenAlpha, color.GreenAlpha, amount.As<int, ushort>());
            }
        }
    }

    /// <summary>The fog's share: one minus the specification's f.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector<float> Amount(Group* group, Fragments* fragments, FogState* fog)
    {
        var value = Vector.Abs(Weights.Of(fragments).Interpolate(Primitive.Attributes(group->Primitive), AttributePlane.FogDistance)) * fog->Scale;
        if (fog->Mode == FogMode.Linear) value += new Vector<float>(fog->Offset);
        else value = LaneMath.Exp2((fog->Mode == FogMode.Exponential ? value : value * value) * -LaneMath.Log2OfE);
        return Vector<float>.One - Lanes.Saturate(value);
    }
}
