using OpenGL32.Raster.Queue;
using OpenGL32.Raster.Stages;

namespace OpenGL32.Raster.Scan;

/// <summary>A walk from left to right along two scanlines of a primitive, which tests each group and emits those that survive.</summary>
internal unsafe struct GroupRow<TTests> where TTests : struct, IFragmentTests
{
    /// <summary>Of each lane, in subpixels from the primitive's origin.</summary>
    public Vector<float> X;

    public TestPlace Place;

    private readonly Vector<float> rise, upperRise;
    private readonly Vector128<float> y;

    /// <summary>The first group's lanes are at <paramref name="x"/>, and its lower row at <paramref name="lowerY"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public GroupRow(Primitive* primitive, Vector<float> x, Vector<float> lowerY, TestPlace place)
    {
        X = x;
        Place = place;
        y = lowerY.AsVector128();
        rise = (lowerY + GroupLanes.RowOffsets(0)) * primitive->DepthY;
        upperRise = (lowerY + GroupLanes.RowOffsets(1)) * primitive->DepthY;
    }

    /// <summary>
    /// Takes the covered lanes of the group's first part, and of its second if there is one, then steps to the next group. Returns the
    /// batch's next free place.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public Group* Take(FragmentBatch* batch, Group* free, Primitive* primitive, Vector<int> covered, Vector<int> upperCovered)
    {
        var mask = Lanes.Bits(TTests.Apply(batch, Place, 0, covered, batch->Tests.DepthAt(primitive, X, rise)));
        if (!Lanes.AreEight) mask |= GroupLanes.Bits(TTests.Apply(batch, Place, 1, upperCovered, batch->Tests.DepthAt(primitive, X, upperRise)), 1);
        if (typeof(TTests) != typeof(StencilCounting)) free = batch->Emit(free, primitive, Sse.UnpackLow(X.AsVector128(), y), (int)Place.Pixel, mask);
        X += new Vector<float>(GroupLanes.Width * Vertex.Subpixels);
        Place.Pixel += GroupLanes.Width;
        return free;
    }
}
