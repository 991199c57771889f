using OpenGL32.Raster.Queue;

namespace OpenGL32.Raster.Stages;

/// <summary>GL 1.5, 3.9: adds the secondary colour to the textured one, ahead of fog.</summary>
internal static unsafe class ColorSumStage
{
    [MethodImpl(NoInlining)]
    public static void Run(FragmentBatch* batch)
    {
        nint offset = batch->State->Layout.SecondaryOffset;
        for (Group* group = batch->First, end = batch->Next; group < end; group++)
        {
            var plane = Primitive.PlaneAt<AttributePlane>(group->Primitive, offset);
            for (var part = 0; part < GroupLanes.Parts; part++)
            {
                var fragments = Group.Part(group, part);
                var weights = Weights.Of(fragments);
                var blueRed = Channel(weights, plane, AttributePlane.Blue) | (Channel(weights, plane, AttributePlane.Red) << 16);
                fragments->BlueRed = Add(fragments->BlueRed, blueRed);
                fragments->GreenAlpha = Add(fragments->GreenAlpha, Channel(weights, plane, AttributePlane.Green));
            }
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static Vector<int> Channel(Weights weights, AttributePlane* plane, int channel) =>
        Lanes.Round(Lanes.Saturate(weights.Interpolate(plane, channel)) * byte.MaxValue);

    [MethodImpl(AggressiveInlining)]
    private static Vector<ushort> Add(Vector<ushort> pair, Vector<int> added) => Vector.Min(pair + added.As<int, ushort>(), ColorLanes.Full);
}
