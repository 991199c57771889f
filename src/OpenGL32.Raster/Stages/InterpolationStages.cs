using OpenGL32.Raster.Queue;

namespace OpenGL32.Raster.Stages;

/// <summary>The stages that give fragments their first colour.</summary>
internal static unsafe class InterpolationStages
{
    /// <summary>A weight of 1 in the 16 bits that colour is interpolated in.</summary>
    private const float WeightScale = 1 << 14;

    [MethodImpl(AggressiveInlining)]
    public static Vector<short> Share(Vector<float> weight) => Lanes.SpreadLowHalf(Lanes.Round(weight * WeightScale)).As<ushort, short>();

    /// <summary>Takes one pair of channels of each of a <see cref="Primitive"/>'s three colours, and the shares of the last two.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector<ushort> Mix(Vector<short> start, Vector<short> first, Vector<short> firstShare, Vector<short> second, Vector<short> secondShare) =>
        ColorLanes.Saturate((start + (Lanes.MultiplyHigh(first, firstShare) + Lanes.MultiplyHigh(second, secondShare))) >> Primitive.ColorFraction);

    /// <summary>Takes the two pairs of <see cref="Primitive.ColorBase"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public static ColorLanes Flat(Vector<short> blueRed, Vector<short> greenAlpha) =>
        new(blueRed.As<short, ushort>() >>> Primitive.ColorFraction, greenAlpha.As<short, ushort>() >>> Primitive.ColorFraction);

    /// <summary>A multisampled pixel's centre may lie outside its primitive. A switch then takes a colour from inside, not one beyond the vertices'.</summary>
    [MethodImpl(NoInlining)]
    public static void SmoothColor<TSink, TStaysInside, TRuns>(FragmentBatch* batch)
        where TSink : struct, IColorSink
        where TStaysInside : struct, ISwitch
        where TRuns : struct, ISwitch
    {
        for (Group* group = batch->First, end = batch->Next; group < end;)
        {
            var primitive = group->Primitive;
            Vector<short> blueRed = Pairs(primitive->ColorBase.BlueRed), greenAlpha = Pairs(primitive->ColorBase.GreenAlpha);
            Vector<short> firstBlueRed = Pairs(primitive->ColorFirst.BlueRed), firstGreenAlpha = Pairs(primitive->ColorFirst.GreenAlpha);
            Vector<short> secondBlueRed = Pairs(primitive->ColorSecond.BlueRed), secondGreenAlpha = Pairs(primitive->ColorSecond.GreenAlpha);
            do
            {
                for (var part = 0; part < GroupLanes.Parts; part++)
                {
                    var weights = Weights.Of(Group.Part(group, part));
                    if (TStaysInside.IsOn) weights = weights.Inside();
                    Vector<short> first = Share(weights.First), second = Share(weights.Second);
                    TSink.Take(batch, group, part, new ColorLanes(
                        Mix(blueRed, firstBlueRed, first, secondBlueRed, second), Mix(greenAlpha, firstGreenAlpha, first, secondGreenAlpha, second)));
                }
            }
            while (Group.RunGoesOn<TRuns>(++group, end, primitive));
        }
    }

    /// <summary>What <see cref="SmoothColor{TSink, TStaysInside, TRuns}"/> gives when no primitive's colour varies.</summary>
    [MethodImpl(NoInlining)]
    public static void FlatColor<TSink>(FragmentBatch* batch) where TSink : struct, IColorSink
    {
        for (Group* group = batch->First, end = batch->Next; group < end; group++)
        {
            var color = &group->Primitive->ColorBase;
            for (var part = 0; part < GroupLanes.Parts; part++) TSink.Take(batch, group, part, Flat(Pairs(color->BlueRed), Pairs(color->GreenAlpha)));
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
    private static Vector<short> Pairs(uint pair) => Lanes.Pairs(pair).As<ushort, short>();
}
