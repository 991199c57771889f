namespace OpenGL32.Raster.Stages;

/// <summary>The stencil and depth tests of fragments that something else may discard first.</summary>
internal static unsafe class TestStage
{
    /// <summary>
    /// GL tests depth and stencil last. They go as early as cannot be told apart, to save the texturing; and what fails the depth test
    /// ahead of its turn may often be dropped at once, though what passes must wait to write.
    /// </summary>
    public static (ScanTests, StagedTests) Plan(DrawState* state)
    {
        var hasDepth = state->Depth is not null;
        var writes = state->Stencil is not null || (hasDepth && state->WritesDepth);
        if (state->HasSamples || (!hasDepth && !writes)) return default;

        var turn = state->HasAlphaTest && writes ? StagedTests.AfterShading : StagedTests.BeforeShading;
        if (state->Image == ImageKind.Depth) return (ScanTests.None, turn);
        if (!writes) return (ScanTests.Depth, StagedTests.None);
        if (!state->HasAlphaTest && !state->IsMasked)
            return (state->Stencil is null ? ScanTests.DepthWithWrite : StencilCounting.Serves(state) ? ScanTests.Counting : ScanTests.All, StagedTests.None);
        return (state->Stencil is null && state->DepthOnlyTightens ? ScanTests.Depth : ScanTests.None, turn);
    }

    /// <summary>GL 1.5, 4.1.7: adds the fragments that are still alive to the state's counter.</summary>
    public static void CountSamples(FragmentBatch* batch)
    {
        var count = 0;
        for (Group* group = batch->First, end = batch->Next; group < end; group++) count += BitOperations.PopCount((uint)group->Mask);
        Interlocked.Add(ref *batch->State->SampleCounter, count);
    }

    /// <summary>The depths at the centres of a part's pixels.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector<int> DepthOf(FragmentBatch* batch, Group* group, int part) => batch->State->Image == ImageKind.Depth
        ? GroupLanes.Load((int*)Group.InImage(group, sizeof(int)), group->Primitive->ImagePitch, part)
        : PlaneDepth(batch, group, part);

    [MethodImpl(AggressiveInlining)]
    public static Vector<int> PlaneDepth(FragmentBatch* batch, Group* group, int part) =>
        batch->Tests.DepthAt(group->Primitive, GroupLanes.X(group->X), GroupLanes.Y(group->Y, part) * group->Primitive->DepthY);

    public static void Run(FragmentBatch* batch)
    {
        var state = batch->State;
        if (state->Stencil is null && state->WritesDepth && state->Image != ImageKind.Depth) RunDepth(batch);
        else RunAll(batch);
    }

    [MethodImpl(NoInlining)]
    private static void RunDepth(FragmentBatch* batch)
    {
        var place = new TestPlace(batch, 0);
        for (Group* group = batch->First, end = batch->Next; group < end; group++)
        {
            var mask = 0;
            place.Pixel = group->Pixel;
            for (var part = 0; part < GroupLanes.Parts; part++)
                mask |= GroupLanes.Bits(DepthTest<On>.Apply(batch, place, part, GroupLanes.Mask(&group->Mask, part), PlaneDepth(batch, group, part)), part);
            group->Mask = mask;
        }
    }

    [MethodImpl(NoInlining)]
    private static void RunAll(FragmentBatch* batch)
    {
        for (Group* group = batch->First, end = batch->Next; group < end; group++)
        {
            batch->Tests.Face(batch->State, group->Primitive);
            var mask = 0;
            for (var part = 0; part < GroupLanes.Parts; part++)
            {
                var covered = GroupLanes.Mask(&group->Mask, part);
                mask |= GroupLanes.Bits(AllTests.Apply(batch, new TestPlace(batch, group->Pixel), part, covered, DepthOf(batch, group, part)), part);
            }

            group->Mask = mask;
        }
    }
}
