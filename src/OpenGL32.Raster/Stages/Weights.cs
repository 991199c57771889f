using OpenGL32.Raster.Queue;
using OpenGL32.Raster.Setup;

namespace OpenGL32.Raster.Stages;

/// <summary>
/// GL 1.1, equation 3.4: the perspective-correct shares of a primitive's second and third vertex in each fragment. One exact division
/// serves every attribute.
/// </summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly unsafe struct Weights(Vector<float> first, Vector<float> second)
{
    public readonly Vector<float> First = first, Second = second;

    [MethodImpl(AggressiveInlining)]
    public static Weights Of(Fragments* fragments) => new(fragments->Weight1, fragments->Weight2);

    /// <summary>Takes a way from the origin, in subpixels.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Weights At(Vector<float> x, Vector<float> y, in WideSlopes slopes, Vector<float> inverseW)
    {
        var w = Vector<float>.One / (inverseW + (x * slopes.InverseWX + y * slopes.InverseWY));
        var flat = WithoutPerspective(x, y, in slopes);
        return new Weights(flat.First * w, flat.Second * w);
    }

    /// <summary>A stage of its own: behind the division's latency, a longer loop would overlap fewer groups.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Compute(FragmentBatch* batch)
    {
        if (batch->HasLongRuns) Choose<On>(batch);
        else Choose<Off>(batch);
    }

    /// <summary>Those of a near point that is not outside the primitive.</summary>
    [MethodImpl(AggressiveInlining)]
    public Weights Inside()
    {
        var first = Lanes.Saturate(First);
        return new Weights(first, Lanes.Clamp(Second, Vector<float>.One - first));
    }

    [MethodImpl(AggressiveInlining)]
    public Vector<float> Interpolate(AttributePlane* plane, int attribute) =>
        Interpolate(new Vector<float>(plane->Base[attribute]), new Vector<float>(plane->First[attribute]), new Vector<float>(plane->Second[attribute]));

    [MethodImpl(AggressiveInlining)]
    public Vector<float> Interpolate(ScalarPlane* plane) =>
        Interpolate(new Vector<float>(plane->Base), new Vector<float>(plane->First), new Vector<float>(plane->Second));

    [MethodImpl(AggressiveInlining)]
    public Vector<float> Interpolate(Vector<float> start, Vector<float> toFirst, Vector<float> toSecond) => start + (First * toFirst + Second * toSecond);

    [MethodImpl(AggressiveInlining)]
    private static Weights WithoutPerspective(Vector<float> x, Vector<float> y, in WideSlopes slopes) =>
        new(x * slopes.Weight1X + y * slopes.Weight1Y, x * slopes.Weight2X + y * slopes.Weight2Y);

    [MethodImpl(AggressiveInlining)]
    private static void Choose<TRuns>(FragmentBatch* batch) where TRuns : struct, ISwitch
    {
        if (batch->State->HasPerspective) Compute<On, TRuns>(batch);
        else Compute<Off, TRuns>(batch);
    }

    [MethodImpl(NoInlining)]
    private static void Compute<TPerspective, TRuns>(FragmentBatch* batch) where TPerspective : struct, ISwitch where TRuns : struct, ISwitch
    {
        for (Group* group = batch->First, end = batch->Next; group < end;)
        {
            var primitive = group->Primitive;
            var slopes = new WideSlopes(primitive);
            var inverseW = new Vector<float>(primitive->InverseW);
            do
            {
                for (var part = 0; part < GroupLanes.Parts; part++)
                {
                    Vector<float> x = GroupLanes.X(group->X), y = GroupLanes.Y(group->Y, part);
                    var weights = TPerspective.IsOn ? At(x, y, in slopes, inverseW) : WithoutPerspective(x, y, in slopes);
                    Group.Part(group, part)->Weight1 = weights.First;
                    Group.Part(group, part)->Weight2 = weights.Second;
                }
            }
            while (Group.RunGoesOn<TRuns>(++group, end, primitive));
        }
    }
}
