using OpenGL32.Raster.Queue;

namespace OpenGL32.Raster.Stages;

/// <summary>The stages that give fragments their first colour.</summary>
internal static unsafe class InterpolationStages
{
    /// <summary>A weight of 1 in the 16 bits that colour is interpolated in.</summary>
    private const float WeightScale = 1 << 14;

    /// <summary>A multisampled pixel's centre may lie outside its primitive. The switch then takes a colour from inside, not one beyond the vertices'.</summary>
    [MethodImpl(NoInlining)]
    public static void SmoothColor<TSink, TStaysInside>(FragmentBatch* batch) where TSink : struct, IColorSink where TStaysInside : struct, ISwitch
    {
        for (Group* group = batch->First, end = batch->Next; group < end; group++)
        {
            var primitive = group->Primitive;
            for (var part = 0; part < GroupLanes.Parts; part++)
            {
                var weights = Weights.Of(Group.Part(group, part));
                if (TStaysInside.IsOn) weights = weights.Inside();
                var first = Lanes.SpreadLowHalf(Lanes.Round(weights.First * WeightScale)).As<ushort, short>();
                var second = Lanes.SpreadLowHalf(Lanes.Round(weights.Second * WeightScale)).As<ushort, short>();
                var blueRed = Change(primitive->ColorFirst.BlueRed, first) + Change(primitive->ColorSecond.BlueRed, second);
                var greenAlpha = Change(primitive->ColorFirst.GreenAlpha, first) + Change(primitive->ColorSecond.GreenAlpha, second);
                TSink.Take(batch, group, part,
                    new ColorLanes(Channels(primitive->ColorBase.BlueRed, blueRed), Channels(primitive->ColorBase.GreenAlpha, greenAlpha)));
            }
        }
    }

    /// <summary>What <see cref="SmoothColor{TSink, TStaysInside}"/> gives when no primitive's colour varies.</summary>
    [MethodImpl(NoInlining)]
    public static void FlatColor<TSink>(FragmentBatch* batch) where TSink : struct, IColorSink
    {
        for (Group* group = batch->First, end = batch->Next; group < end; group++)
        {
            var color = &group->Primitive->ColorBase;
            for (var part = 0; part < GroupLanes.Parts; part++)
            {
                TSink.Take(batch, group, part,
                    new ColorLanes(Lanes.Pairs(color->BlueRed) >>> Primitive.ColorFraction, Lanes.Pairs(color->GreenAlpha) >>> Primitive.ColorFraction));
            }
        }
    }

    [MethodImpl(NoInlining)]
    public static void ImageColor<TSink>(FragmentBatch* batch) where TSink : struct, IColorSink
    {
        for (Group* group = batch->First, end = batch->Next; group < end; group++)
        {
            var pixels = (int*)Group.InImage(group, sizeof(int));
            for (var part = 0; part < GroupLanes.Parts; part++)
                TSink.Take(batch, group, part, ColorLanes.Unpack(GroupLanes.Load(pixels, group->Primitive->ImagePitch, part)));
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static Vector<short> Change(uint toVertex, Vector<short> weight) => Lanes.MultiplyHigh(Lanes.Pairs(toVertex).As<ushort, short>(), weight);

    [MethodImpl(AggressiveInlining)]
    private static Vector<ushort> Channels(uint start, Vector<short> change) =>
        ColorLanes.Saturate((Lanes.Pairs(start).As<ushort, short>() + change) >> Primitive.ColorFraction);
}
