using OpenGL32.Raster.Queue;

namespace OpenGL32.Raster.Stages;

/// <summary>GL 1.5, 3.10, for each fragment.</summary>
internal static unsafe class FogStage
{
    public static void Run(FragmentBatch* batch)
    {
        var state = batch->State;
        var color = ColorLanes.Unpack(state->Fog.Color);
        for (Group* group = batch->First, end = batch->Next; group < end; group++)
        {
            for (var part = 0; part < GroupLanes.Parts; part++)
            {
                var fragments = Group.Part(group, part);
                var amount = Lanes.Round(Amount(group, fragments, state) * 256f);
                fragments->BlueRed = ColorLanes.Mix256(fragments->BlueRed, color.BlueRed, Lanes.SpreadLowHalf(amount));
                // The upper half of each lane is zero, which leaves alpha alone.
                fragments->GreenAlpha = ColorLanes.Mix256(fragments->GreenAlpha, color.GreenAlpha, amount.As<int, ushort>());
            }
        }
    }

    /// <summary>The fog's share: one minus the specification's f.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector<float> Amount(Group* group, Fragments* fragments, DrawState* state)
    {
        var fog = &state->Fog;
        var value = Weights.Of(fragments).Interpolate(Primitive.PlaneAt<ScalarPlane>(group->Primitive, state->Layout.FogOffset));
        value = (fog->UsesCoordinates ? value : Vector.Abs(value)) * fog->Scale;
        if (fog->Mode == FogMode.Linear) value += new Vector<float>(fog->Offset);
        else value = LaneMath.Decay(fog->Mode == FogMode.Exponential ? value : value * value);
        return Vector<float>.One - Lanes.Saturate(value);
    }
}
