using OpenGL32.Raster.Queue;

namespace OpenGL32.Raster.Stages;

/// <summary>EXT_separate_specular_color: adds the secondary colour to the textured one, ahead of fog.</summary>
internal static unsafe class ColorSumStage
{
    private const int RedPlane = 1, GreenPlane = 2, BluePlane = 3;

    [MethodImpl(NoInlining)]
    public static void Run(FragmentBatch* batch)
    {
        for (Group* group = batch->First, end = batch->Next; group < end; group++)
        {
            var planes = Primitive.Attributes(group->Primitive);
            for (var part = 0; part < GroupLanes.Parts; part++)
            {
                var fragments = Group.Part(group, part);
                var weights = Weights.Of(fragments);
                fragments->BlueRed = Add(fragments->BlueRed, Channel(weights, planes + BluePlane) | (Channel(weights, planes + RedPlane) << 16));
                fragments->GreenAlpha = Add(fragments->GreenAlpha, Channel(weights, planes + GreenPlane));
            }
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static Vector<int> Channel(Weights weights, AttributePlane* plane) =>
        Lanes.Round(Lanes.Saturate(weights.Interpolate(plane, AttributePlane.Secondary)) * byte.MaxValue);

    [MethodImpl(AggressiveInlining)]
    private static Vector<ushort> Add(Vector<ushort> pair, Vector<int> added) => Vector.Min(pair + added.As<int, ushort>(), ColorLanes.Full);
}
