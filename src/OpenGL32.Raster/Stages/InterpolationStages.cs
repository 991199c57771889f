using OpenGL32.Raster.Queue;

namespace OpenGL32.Raster.Stages;

/// <summary>The stages that give fragments their vertex weights and their first colour.</summary>
internal static unsafe class InterpolationStages
{
    /// <summary>A weight of 1 in the 16 bits that colour is interpolated in.</summary>
    private const float WeightScale = 1 << 14;

    /// <summary>GL 1.1, equation 3.4. One exact division serves every attribute.</summary>
    public static void Weights(FragmentBatch* batch)
    {
        for (Group* group = batch->First, end = batch->Next; group < end; group++)
        {
            var primitive = group->Primitive;
            for (var part = 0; part < GroupLanes.Parts; part++)
            {
                Vector<float> x = GroupLanes.X(group->X), y = GroupLanes.Y(group->Y, part);
                var w = Vector<float>.One / (new Vector<float>(primitive->InverseW) + (x * primitive->InverseWX + y * primitive->InverseWY));
                var fragments = Group.Part(group, part);
                fragments->Weight1 = (x * primitive->Weight1X + y * primitive->Weight1Y) * w;
                fragments->Weight2 = (x * primitive->Weight2X + y * primitive->Weight2Y) * w;
            }
        }
    }

    public static void SmoothColor(FragmentBatch* batch)
    {
        for (Group* group = batch->First, end = batch->Next; group < end; group++)
        {
            var primitive = group->Primitive;
            for (var part = 0; part < GroupLanes.Parts; part++)
            {
                var fragments = Group.Part(group, part);
                var first = Lanes.SpreadLowHalf(Lanes.Round(fragments->Weight1 * WeightScale)).As<ushort, short>();
                var second = Lanes.SpreadLowHalf(Lanes.Round(fragments->Weight2 * WeightScale)).As<ushort, short>();
                fragments->BlueRed = Channels(&primitive->ColorBase.BlueRed, &primitive->ColorFirst.BlueRed, &primitive->ColorSecond.BlueRed, first, second);
                fragments->GreenAlpha =
                    Channels(&primitive->ColorBase.GreenAlpha, &primitive->ColorFirst.GreenAlpha, &primitive->ColorSecond.GreenAlpha, first, second);
            }
        }
    }

    /// <summary>What <see cref="SmoothColor"/> gives when no primitive's colour varies.</summary>
    public static void FlatColor(FragmentBatch* batch)
    {
        for (Group* group = batch->First, end = batch->Next; group < end; group++)
        {
            var color = &group->Primitive->ColorBase;
            for (var part = 0; part < GroupLanes.Parts; part++)
            {
                Group.Part(group, part)->Color =
                    new ColorLanes(Lanes.Pairs(color->BlueRed) >>> Primitive.ColorFraction, Lanes.Pairs(color->GreenAlpha) >>> Primitive.ColorFraction);
            }
        }
    }

    public static void ImageColor(FragmentBatch* batch)
    {
        for (Group* group = batch->First, end = batch->Next; group < end; group++)
        {
            var pixels = (int*)Group.InImage(group, sizeof(int));
            for (var part = 0; part < GroupLanes.Parts; part++)
                Group.Part(group, part)->Color = ColorLanes.Unpack(GroupLanes.Load(pixels, group->Primitive->ImagePitch, part));
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static Vector<ushort> Channels(uint* start, uint* toFirst, uint* toSecond, Vector<short> first, Vector<short> second)
    {
        var change = Lanes.MultiplyHigh(Lanes.Pairs(*toFirst).As<ushort, short>(), first)
            + Lanes.MultiplyHigh(Lanes.Pairs(*toSecond).As<ushort, short>(), second);
        return ColorLanes.Saturate((Lanes.Pairs(*start).As<ushort, short>() + change) >> Primitive.ColorFraction);
    }
}
