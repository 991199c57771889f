using OpenGL32.Raster.Queue;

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

    /// <summary>A stage of its own: behind the division's latency, a longer loop would overlap fewer groups.</summary>
    public static void Compute(FragmentBatch* batch)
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
}
