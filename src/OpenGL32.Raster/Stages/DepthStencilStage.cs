namespace OpenGL32.Raster.Stages;

/// <summary>GL 1.1, 4.1.4 and 4.1.5: the stencil and depth tests, and their writes.</summary>
internal static unsafe class DepthStencilStage
{
    /// <summary>Groups can be dropped only while they carry no values.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Run(FragmentBatch* batch, bool dropsEmpty)
    {
        var state = batch->State;
        if (state->Stencil is not null) Stencil(batch, dropsEmpty);
        else if (state->Depth is null) return;
        else if (state->Image == ImageKind.Depth) Depth<On, On>(batch, dropsEmpty);
        else if (state->WritesDepth) Depth<On, Off>(batch, dropsEmpty);
        else Depth<Off, Off>(batch, dropsEmpty);
    }

    /// <summary>Drops what fails the depth test already, ahead of the real test.</summary>
    public static void RejectHidden(FragmentBatch* batch)
    {
        if (batch->State->Image != ImageKind.Depth) Depth<Off, Off>(batch, dropsEmpty: true);
    }

    /// <summary>The one definition of a fragment's depth, so that passes with different states agree.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Vector<int> DepthOf(Group* group, int part, bool fromImage, Vector<float> maxDepth)
    {
        var primitive = group->Primitive;
        if (fromImage) return GroupLanes.Load((int*)Group.InImage(group, sizeof(int)), primitive->ImagePitch, part);

        var change = GroupLanes.X(group->X) * new Vector<float>(primitive->DepthX) + GroupLanes.Y(group->Y, part) * new Vector<float>(primitive->DepthY);
        return Lanes.Round(Lanes.Clamp(new Vector<float>(primitive->Depth) + change, maxDepth));
    }

    [MethodImpl(NoInlining)]
    private static void Depth<TMayWrite, TImage>(FragmentBatch* batch, bool dropsEmpty) where TMayWrite : struct, ISwitch where TImage : struct, ISwitch
    {
        var state = batch->State;
        var buffer = state->Depth;
        var stride = batch->Stride;
        Vector<int> shift = new(state->DepthTest.Shift), limit = new(state->DepthTest.End);
        var maxDepth = new Vector<float>(state->MaxDepth);
        var free = batch->First;
        for (Group* group = batch->First, end = batch->Next; group < end; group++)
        {
            var address = buffer + group->Pixel;
            var mask = 0;
            for (var part = 0; part < GroupLanes.Parts; part++)
            {
                var depth = DepthOf(group, part, TImage.IsOn, maxDepth);
                var stored = GroupLanes.Load(address, stride, part);
                var passed = Comparison.Passes(depth, stored, shift, limit) & GroupLanes.Mask(group->Mask, part);
                if (TMayWrite.IsOn && (!TImage.IsOn || state->WritesDepth)) GroupLanes.Store(address, stride, part, Lanes.Select(passed, depth, stored));
                mask |= GroupLanes.Bits(passed, part);
            }

            if (dropsEmpty) free = Group.Keep(free, group, mask);
            else group->Mask = mask;
        }

        if (dropsEmpty) batch->Next = free;
    }

    private static void Stencil(FragmentBatch* batch, bool dropsEmpty)
    {
        var state = batch->State;
        var stencil = &state->StencilTest;
        var stride = batch->Stride;
        var changes = stencil->WriteMask != 0
            && (stencil->OnFail, stencil->OnDepthFail, stencil->OnPass) is not (StencilOperation.Keep, StencilOperation.Keep, StencilOperation.Keep);
        var fromImage = state->Image == ImageKind.Depth;
        var free = batch->First;
        for (Group* group = batch->First, end = batch->Next; group < end; group++)
        {
            var mask = 0;
            for (var part = 0; part < GroupLanes.Parts; part++)
            {
                var covered = GroupLanes.Mask(group->Mask, part);
                var value = GroupLanes.LoadBytes(state->Stencil + group->Pixel, stride, part);
                var stencilPassed = Comparison.Passes(
                    new(stencil->Reference), value & new Vector<int>(stencil->ValueMask), new(stencil->Test.Shift), new(stencil->Test.End));
                var passed = stencilPassed & covered;
                if (state->Depth is not null)
                {
                    var depth = DepthOf(group, part, fromImage, new Vector<float>(state->MaxDepth));
                    var stored = GroupLanes.Load(state->Depth + group->Pixel, stride, part);
                    passed &= Comparison.Passes(depth, stored, new(state->DepthTest.Shift), new(state->DepthTest.End));
                    if (state->WritesDepth) GroupLanes.Store(state->Depth + group->Pixel, stride, part, Lanes.Select(passed, depth, stored));
                }

                if (changes)
                {
                    var operation = Lanes.Select(passed, new((int)stencil->OnPass),
                        Lanes.Select(stencilPassed, new((int)stencil->OnDepthFail), new((int)stencil->OnFail)));
                    var result = Lanes.SubtractBytes(Lanes.AddBytes((value & operation) ^ (operation >>> 8), operation >>> 16), operation >>> 24);
                    value ^= (value ^ result) & covered & new Vector<int>(stencil->WriteMask);
                    GroupLanes.StoreBytes(state->Stencil + group->Pixel, stride, part, value);
                }

                mask |= GroupLanes.Bits(passed, part);
            }

            if (dropsEmpty) free = Group.Keep(free, group, mask);
            else group->Mask = mask;
        }

        if (dropsEmpty) batch->Next = free;
    }
}
