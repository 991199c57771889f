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
        if (batch->State->HasPerspective) Compute<On>(batch);
        else Compute<Off>(batch);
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
        new Vector<float>(plane->Base[attribute]) + (First * new Vector<float>(plane->First[attribute]) + Second * new Vector<float>(plane->Second[attribute]));

    [MethodImpl(AggressiveInlining)]
    public Vector<float> Interpolate(ScalarPlane* plane) =>
        new Vector<float>(plane->Base) + (First * new Vector<float>(plane->First) + Second * new Vector<float>(plane->Second));

    [MethodImpl(AggressiveInlining)]
    private static Weights WithoutPerspective(Vector<float> x, Vector<float> y, in WideSlopes slopes) =>
        new(x * slopes.Weight1X + y * slopes.Weight1Y, x * slopes.Weight2X + y * slopes.Weight2Y);

    [MethodImpl(NoInlining)]
    private static void Compute<TPerspective>(FragmentBatch* batch) where TPerspective : struct, ISwitch
    {
        for (Group* group = batch->First, end = batch->Next; group < end; group++)
        {
            var slopes = new WideSlopes(group->Primitive);
            var inverseW = new Vector<float>(group->Primitive->InverseW);
            for (var part = 0; part < GroupLanes.Parts; part++)
            {
                Vector<float> x = GroupLanes.X(group->X), y = GroupLanes.Y(group->Y, part);
                var weights = TPerspective.IsOn ? At(x, y, in slopes, inverseW) : WithoutPerspective(x, y, in slopes);
                Group.Part(group, part)->Weight1 = weights.First;
                Group.Part(group, part)->Weight2 = weights.Second;
            }
        }
    }
}
