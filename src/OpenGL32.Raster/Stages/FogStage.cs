using OpenGL32.Raster.Queue;

namespace OpenGL32.Raster.Stages;

/// <summary>GL 1.5, 3.10, for each fragment.</summary>
internal static unsafe class FogStage
{
    public static void Run(FragmentBatch* batch)
    {
        var mode = batch->State->Fog.Mode;
        if (mode == FogMode.Linear) Run<On, Off>(batch);
        else if (mode == FogMode.Exponential) Run<Off, Off>(batch);
        else Run<Off, On>(batch);
    }

    /// <summary>The fog's share: one minus the specification's f.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector<float> Amount(Group* group, Fragments* fragments, DrawState* state)
    {
        var mode = state->Fog.Mode;
        return new Curve(state).Amount(group, fragments, mode == FogMode.Linear, mode == FogMode.ExponentialSquared);
    }

    [MethodImpl(NoInlining)]
    private static void Run<TLinear, TSquared>(FragmentBatch* batch) where TLinear : struct, ISwitch where TSquared : struct, ISwitch
    {
        var curve = new Curve(batch->State);
        var color = ColorLanes.Unpack(batch->State->Fog.Color);
        for (Group* group = batch->First, end = batch->Next; group < end; group++)
        {
            for (var part = 0; part < GroupLanes.Parts; part++)
            {
                var fragments = Group.Part(group, part);
                var amount = Lanes.Round(curve.Amount(group, fragments, TLinear.IsOn, TSquared.IsOn) * 256f);
                fragments->BlueRed = ColorLanes.Mix256(fragments->BlueRed, color.BlueRed, Lanes.SpreadLowHalf(amount));
                // The upper half of each lane is zero, which leaves alpha alone.
                fragments->GreenAlpha = ColorLanes.Mix256(fragments->GreenAlpha, color.GreenAlpha, amount.As<int, ushort>());
            }
        }
    }

    private readonly struct Curve
    {
        private readonly Vector<float> keptBits, scale, offset;
        private readonly nint planeOffset;

        [MethodImpl(AggressiveInlining)]
        public Curve(DrawState* state)
        {
            keptBits = new Vector<int>(state->Fog.UsesCoordinates ? -1 : int.MaxValue).As<int, float>();
            scale = new Vector<float>(state->Fog.Scale);
            offset = new Vector<float>(state->Fog.Offset);
            planeOffset = state->Layout.FogOffset;
        }

        [MethodImpl(AggressiveInlining)]
        public Vector<float> Amount(Group* group, Fragments* fragments, bool isLinear, bool isSquared)
        {
            var value = (Weights.Of(fragments).Interpolate(Primitive.PlaneAt<ScalarPlane>(group->Primitive, planeOffset)) & keptBits) * scale;
            return Vector<float>.One - (isLinear ? Lanes.Saturate(value + offset) : LaneMath.Decay(isSquared ? value * value : value));
        }
    }
}
