namespace OpenGL32.Raster.Stages;

/// <summary>Where a stage's colours go. A sink that does the next stage's work too saves a pass over the batch.</summary>
internal unsafe interface IColorSink
{
    static abstract void Take(FragmentBatch* batch, Group* group, int part, ColorLanes color);
}

internal readonly unsafe struct AsColor : IColorSink
{
    [MethodImpl(AggressiveInlining)]
    public static void Take(FragmentBatch* batch, Group* group, int part, ColorLanes color) => Group.Part(group, part)->Color = color;
}

internal readonly unsafe struct AsTexel : IColorSink
{
    [MethodImpl(AggressiveInlining)]
    public static void Take(FragmentBatch* batch, Group* group, int part, ColorLanes color) => Group.Part(group, part)->Texel = color;
}

internal readonly unsafe struct Modulating<TNext> : IColorSink where TNext : struct, IColorSink
{
    [MethodImpl(AggressiveInlining)]
    public static void Take(FragmentBatch* batch, Group* group, int part, ColorLanes color) =>
        TNext.Take(batch, group, part, Group.Part(group, part)->Color * color);
}

/// <summary>Into the one colour buffer, unchanged.</summary>
internal readonly unsafe struct Written : IColorSink
{
    [MethodImpl(AggressiveInlining)]
    public static void Take(FragmentBatch* batch, Group* group, int part, ColorLanes color)
    {
        var address = batch->Colors + group->Pixel;
        var stride = batch->Stride;
        GroupLanes.Store(address, stride, part, Lanes.Select(GroupLanes.Mask(&group->Mask, part), color.Pack(), GroupLanes.Load(address, stride, part)));
    }
}
