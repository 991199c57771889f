using OpenGL32.Raster.Queue;
using OpenGL32.Raster.Stages;

namespace OpenGL32.Raster.Scan;

/// <summary>A walk from left to right along two scanlines of a primitive, which tests each group and emits those that survive.</summary>
internal unsafe struct GroupRow<TTests> where TTests : struct, IFragmentTests
{
    /// <summary>Of each lane, in subpixels from the primitive's origin.</summary>
    public Vector<float> X;

    public TestPlace Place;

    private readonly Vector<float> origin, slopeX, rise, upperRise, most;
    private readonly Vector128<float> y;

    /// <summary>The first group's lanes are at <paramref name="x"/>, and its lower row at <paramref name="lowerY"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public GroupRow(FragmentBatch* batch, Primitive* primitive, Vector<float> x, Vector<float> lowerY, nint pixel)
    {
        X = x;
        Place = new TestPlace(batch, pixel);
        origin = new Vector<float>(primitive->Depth);
        slopeX = new Vector<float>(primitive->DepthX);
        most = batch->Tests.MaxDepth;
        y = lowerY.AsVector128();
        rise = (lowerY + GroupLanes.RowOffsets(0)) * primitive->DepthY;
        upperRise = (lowerY + GroupLanes.RowOffsets(1)) * primitive->DepthY;
    }

    /// <summary>Tests a group's covered lanes, of its first part and of its second if there is one. Returns the pixels that pass.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int Test(FragmentBatch* batch, TestPlace place, Vector<int> covered, Vector<int> depth, Vector<int> upperCovered, Vector<int> upperDepth)
    {
        var mask = Lanes.Bits(TTests.Apply(batch, place, 0, covered, depth));
        return Lanes.AreEight ? mask : mask | GroupLanes.Bits(TTests.Apply(batch, place, 1, upperCovered, upperDepth), 1);
    }

    /// <summary>Tests and emits a group, and steps to the next. Returns the batch's next free place.</summary>
    [MethodImpl(AggressiveInlining)]
    public Group* Take(FragmentBatch* batch, Group* free, Primitive* primitive, Vector<int> covered, Vector<int> upperCovered)
    {
        var mask = Test(batch, Place,
            covered, TestLanes.DepthAt(origin, X, slopeX, rise, most), upperCovered, TestLanes.DepthAt(origin, X, slopeX, upperRise, most));
        if (typeof(TTests) != typeof(StencilCounting)) free = batch->Emit(free, primitive, Sse.UnpackLow(X.AsVector128(), y), (int)Place.Pixel, mask);
        X += new Vector<float>(GroupLanes.Width * Vertex.Subpixels);
        Place.Pixel += GroupLanes.Width;
        return free;
    }
}
