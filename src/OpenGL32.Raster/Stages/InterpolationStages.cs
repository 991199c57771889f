using OpenGL32.Raster.Queue;

namespace OpenGL32.Raster.Stages;

/// <summary>The stages that give fragments their first colour.</summary>
internal static unsafe class InterpolationStages
{
    /// <summary>Takes the two pairs of <see cref="Primitive.ColorBase"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public static ColorLanes Flat(Vector<short> blueRed, Vector<short> greenAlpha) =>
        new(blueRed.As<short, ushort>() >>> Primitive.ColorFraction, greenAlpha.As<short, ushort>() >>> Primitive.ColorFraction);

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
                var shares = new ColorShares(TStaysInside.IsOn ? weights.Inside() : weights);
                var blueRed = shares.Mix(Pairs(primitive->ColorBase.BlueRed), Pairs(primitive->ColorFirst.BlueRed), Pairs(primitive->ColorSecond.BlueRed));
                var greenAlpha = shares.Mix(
                    Pairs(primitive->ColorBase.GreenAlpha), Pairs(primitive->ColorFirst.GreenAlpha), Pairs(primitive->ColorSecond.GreenAlpha));
                TSink.Take(batch, group, part, new ColorLanes(blueRed, greenAlpha));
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

/// <summary>Weights in the 16 bits that colour is interpolated in.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct ColorShares(Weights weights)
{
    private const float One = 1 << 14;

    private readonly Vector<short> first = Lanes.SpreadLowHalf(Lanes.Round(weights.First * One)).As<ushort, short>();
    private readonly Vector<short> second = Lanes.SpreadLowHalf(Lanes.Round(weights.Second * One)).As<ushort, short>();

    /// <summary>Takes one pair of channels of each of a <see cref="Primitive"/>'s three colours.</summary>
    [MethodImpl(AggressiveInlining)]
    public Vector<ushort> Mix(Vector<short> start, Vector<short> toFirst, Vector<short> toSecond) =>
        ColorLanes.Saturate((start + (Lanes.MultiplyHigh(toFirst, first) + Lanes.MultiplyHigh(toSecond, second))) >> Primitive.ColorFraction);
}
