using OpenGL32.Raster.Queue;

namespace OpenGL32.Raster.Stages;

/// <summary>
/// GL 1.1, equation 3.4: the perspective-correct shares of a primitive's second and third vertex in each fragment. One exact division
/// serves every attribute. The first stage that needs them works them out, and stores them for the others.
/// </summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly unsafe struct Weights(Vector<float> first, Vector<float> second)
{
    public readonly Vector<float> First = first, Second = second;

    [MethodImpl(AggressiveInlining)]
    public static Weights Of(Fragments* fragments) => new(fragments->Weight1, fragments->Weight2);

    [MethodImpl(AggressiveInlining)]
    public static Weights Of<TAnew>(Group* group, int part) where TAnew : struct, ISwitch
    {
        if (!TAnew.IsOn) return Of(Group.Part(group, part));

        var primitive = group->Primitive;
        Vector<float> x = GroupLanes.X(group->X), y = GroupLanes.Y(group->Y, part);
        var w = Vector<float>.One / (new Vector<float>(primitive->InverseW) + (x * primitive->InverseWX + y * primitive->InverseWY));
        return new Weights((x * primitive->Weight1X + y * primitive->Weight1Y) * w, (x * primitive->Weight2X + y * primitive->Weight2Y) * w);
    }

    [MethodImpl(AggressiveInlining)]
    public void Store(Fragments* fragments)
    {
        fragments->Weight1 = First;
        fragments->Weight2 = Second;
    }

    [MethodImpl(AggressiveInlining)]
    public Vector<float> Interpolate(AttributePlane* plane, int attribute) =>
        new Vector<float>(plane->Base[attribute]) + (First * new Vector<float>(plane->First[attribute]) + Second * new Vector<float>(plane->Second[attribute]));
}
