using OpenGL32.Raster.Stages;

namespace OpenGL32.Raster.Samples;

/// <summary>The stencil and depth tests for each sample. A group stays whole for as long as its samples fare alike.</summary>
internal static unsafe class SampleTests
{
    /// <summary>Before shading it drops the groups that fail. After it they stay, with no pixels.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Run<TDropsGroups>(FragmentBatch* batch) where TDropsGroups : struct, ISwitch
    {
        var state = batch->State;
        if (state->Stencil is null && state->Multisamples && state->Image == ImageKind.None) Run<TDropsGroups, On>(batch);
        else Run<TDropsGroups, Off>(batch);
    }

    /// <summary>The usual case is the depth test alone, on primitives that cover samples. It calls nothing, so its vectors stay in registers.</summary>
    [MethodImpl(NoInlining)]
    private static void Run<TDropsGroups, TIsUsual>(FragmentBatch* batch) where TDropsGroups : struct, ISwitch where TIsUsual : struct, ISwitch
    {
        var state = batch->State;
        var planes = &state->Multisample.Planes;
        var depths = TIsUsual.IsOn || state->Depth is not null ? *planes->Depth : default;
        var free = batch->First;
        for (Group* group = batch->First, end = batch->Next; group < end; group++)
        {
            var covered = group->Samples & SampleMask.OfPixels(group->Mask);
            var passed = covered;
            Vector<int> depth = default, upperDepth = default;
            var tilt = TIsUsual.IsOn || state->Multisamples ? DepthTilt.Of(group->Primitive) : default;
            if (TIsUsual.IsOn || state->Depth is not null)
            {
                depth = TIsUsual.IsOn ? TestStage.PlaneDepth(batch, group, 0) : TestStage.DepthOf(batch, group, 0);
                if (!Lanes.AreEight) upperDepth = TestStage.DepthOf(batch, group, 1);
                var passes = PassesDepth(batch, in depths, group->Pixel, 0, depth, tilt);
                passed &= Lanes.AreEight ? passes : passes | PassesDepth(batch, in depths, group->Pixel, 1, upperDepth, tilt);
            }

            if (!TIsUsual.IsOn && state->Stencil is not null) passed = TestStencil(batch, planes->Stencil, group, covered, passed);
            if (batch->Tests.WritesDepth && passed != 0)
            {
                WriteDepth(batch, in depths, group->Pixel, 0, depth, tilt, passed);
                if (!Lanes.AreEight) WriteDepth(batch, in depths, group->Pixel, 1, upperDepth, tilt, passed);
                *depths.TiltAt(group->Pixel) = passed == SampleMask.All ? tilt : DepthTilt.Split;
            }

            if (TDropsGroups.IsOn) free = Group.KeepSamples(free, group, passed);
            else (group->Samples, group->Mask) = (passed, SampleMask.ToPixels(passed));
        }

        if (TDropsGroups.IsOn) batch->Next = free;
    }

    [MethodImpl(AggressiveInlining)]
    private static void LoadDepths(FragmentBatch* batch, in SamplePlane plane, nint pixel, int part,
        out Vector<int> first, out Vector<int> second, out Vector<int> third, out Vector<int> fourth)
    {
        var tilt = *plane.TiltAt(pixel);
        if (tilt.IsSplit)
        {
            (first, second, third, fourth) = (plane.Load(pixel, 0, part), plane.Load(pixel, 1, part), plane.Load(pixel, 2, part), plane.Load(pixel, 3, part));
            return;
        }

        Tilt(GroupLanes.Load(batch->Tests.DepthBuffer + pixel, batch->Stride, part), tilt, out first, out second, out third, out fourth);
    }

    [MethodImpl(AggressiveInlining)]
    private static void Tilt(Vector<int> centre, DepthTilt tilt, out Vector<int> first, out Vector<int> second, out Vector<int> third, out Vector<int> fourth)
    {
        first = centre + new Vector<int>(tilt.First);
        second = centre + new Vector<int>(tilt.Second);
        third = centre - new Vector<int>(tilt.Second);
        fourth = centre - new Vector<int>(tilt.First);
    }

    [MethodImpl(AggressiveInlining)]
    private static int PassesDepth(FragmentBatch* batch, in SamplePlane plane, nint pixel, int part, Vector<int> depth, DepthTilt tilt)
    {
        LoadDepths(batch, in plane, pixel, part, out var firstStored, out var secondStored, out var thirdStored, out var fourthStored);
        Tilt(depth, tilt, out var first, out var second, out var third, out var fourth);
        Vector<int> shift = batch->Tests.DepthShift, end = batch->Tests.DepthEnd;
        return SampleMask.Pack(Comparison.Passes(first, firstStored, shift, end), Comparison.Passes(second, secondStored, shift, end),
            Comparison.Passes(third, thirdStored, shift, end), Comparison.Passes(fourth, fourthStored, shift, end), part);
    }

    /// <summary>The caller updates the group's tilt once all parts are written.</summary>
    [MethodImpl(AggressiveInlining)]
    private static void WriteDepth(FragmentBatch* batch, in SamplePlane plane, nint pixel, int part, Vector<int> depth, DepthTilt tilt, int passed)
    {
        var ordinary = batch->Tests.DepthBuffer + pixel;
        if (passed != SampleMask.All)
        {
            LoadDepths(batch, in plane, pixel, part, out var firstStored, out var secondStored, out var thirdStored, out var fourthStored);
            Tilt(depth, tilt, out var first, out var second, out var third, out var fourth);
            var firstLanes = SampleMask.ToLanes(passed, 0, part);
            plane.Store(pixel, 0, part, Lanes.Select(firstLanes, first, firstStored));
            plane.Store(pixel, 1, part, Lanes.Select(SampleMask.ToLanes(passed, 1, part), second, secondStored));
            plane.Store(pixel, 2, part, Lanes.Select(SampleMask.ToLanes(passed, 2, part), third, thirdStored));
            plane.Store(pixel, 3, part, Lanes.Select(SampleMask.ToLanes(passed, 3, part), fourth, fourthStored));
            depth = Lanes.Select(firstLanes, depth, GroupLanes.Load(ordinary, batch->Stride, part));
        }

        GroupLanes.Store(ordinary, batch->Stride, part, depth);
    }

    /// <summary>Returns the samples that pass both tests, given those that are covered and those of them that pass the depth test.</summary>
    [MethodImpl(NoInlining)]
    private static int TestStencil(FragmentBatch* batch, SamplePlane* plane, Group* group, int covered, int depthPassed)
    {
        var tests = &batch->Tests;
        tests->Face(batch->State, group->Primitive);
        nint pixel = group->Pixel;
        var wasSplit = plane->IsSplit(pixel);
        var splits = wasSplit || (tests->ChangesStencil && !(SampleMask.IsWholePixels(covered) && SampleMask.IsWholePixels(depthPassed)));
        var passed = 0;
        for (var part = 0; part < GroupLanes.Parts; part++)
        {
            var ordinary = GroupLanes.LoadBytes(tests->StencilBuffer + pixel, batch->Stride, part);
            for (var sample = splits ? SamplePattern.Count - 1 : 0; sample >= 0; sample--)
            {
                var value = wasSplit ? plane->Load(pixel, sample, part) : ordinary;
                var passes = tests->PassesStencil(value);
                passed |= SampleMask.OfPixels(GroupLanes.Bits(passes, part)) & (splits ? SampleMask.OfSample(sample) : SampleMask.All);
                if (!tests->ChangesStencil) continue;

                value = tests->NextStencil(value, SampleMask.ToLanes(covered, sample, part), passes, passes & SampleMask.ToLanes(depthPassed, sample, part));
                if (splits) plane->Store(pixel, sample, part, value);
                if (sample == 0) GroupLanes.StoreBytes(tests->StencilBuffer + pixel, batch->Stride, part, value);
            }
        }

        plane->IsSplit(pixel) = splits;
        return passed & depthPassed;
    }
}
