using OpenGL32.Raster.Queue;

namespace OpenGL32.Raster.Stages;

/// <summary>GL 1.1, 4.1.4 and 4.1.5: the stencil and depth tests with their writes, on one vector of fragments.</summary>
/// <remarks>The scanners apply them as they find pixels, so hidden ones never enter a batch. <see cref="TestStage"/> applies them later.</remarks>
internal unsafe interface IFragmentTests
{
    /// <summary>Returns the covered lanes that pass.</summary>
    static abstract Vector<int> Apply(FragmentBatch* batch, nint pixel, int part, Vector<int> covered, Vector<int> depth);
}

internal readonly unsafe struct NoTests : IFragmentTests
{
    [MethodImpl(AggressiveInlining)]
    public static Vector<int> Apply(FragmentBatch* batch, nint pixel, int part, Vector<int> covered, Vector<int> depth) => covered;
}

internal readonly unsafe struct DepthTest<TWrites> : IFragmentTests where TWrites : struct, ISwitch
{
    [MethodImpl(AggressiveInlining)]
    public static Vector<int> Apply(FragmentBatch* batch, nint pixel, int part, Vector<int> covered, Vector<int> depth)
    {
        var address = batch->Tests.DepthBuffer + pixel;
        var stride = batch->Stride;
        var stored = GroupLanes.Load(address, stride, part);
        var passed = Comparison.Passes(depth, stored, batch->Tests.DepthShift, batch->Tests.DepthEnd) & covered;
        if (TWrites.IsOn) GroupLanes.Store(address, stride, part, Lanes.Select(passed, depth, stored));
        return passed;
    }
}

/// <summary>Any combination of the two tests. Its branches go the same way for a whole draw state.</summary>
internal readonly unsafe struct AllTests : IFragmentTests
{
    [MethodImpl(AggressiveInlining)]
    public static Vector<int> Apply(FragmentBatch* batch, nint pixel, int part, Vector<int> covered, Vector<int> depth)
    {
        var tests = &batch->Tests;
        var address = tests->StencilBuffer + pixel;
        Vector<int> value = default, stencilPassed = covered;
        if (tests->StencilBuffer is not null)
        {
            value = GroupLanes.LoadBytes(address, batch->Stride, part);
            stencilPassed &= tests->PassesStencil(value);
        }

        var passed = stencilPassed;
        if (tests->WritesDepth) passed = DepthTest<On>.Apply(batch, pixel, part, passed, depth);
        else if (tests->DepthBuffer is not null) passed = DepthTest<Off>.Apply(batch, pixel, part, passed, depth);

        if (tests->ChangesStencil) GroupLanes.StoreBytes(address, batch->Stride, part, tests->NextStencil(value, covered, stencilPassed, passed));
        return passed;
    }
}

/// <summary>A draw state's tests, widened once so that kernels use them straight from memory.</summary>
internal unsafe struct TestLanes
{
    public Vector<int> DepthShift, DepthEnd;
    public Vector<float> MaxDepth;
    public Vector<int> StencilReference, StencilValueMask, StencilWriteMask, StencilShift, StencilEnd, OnFail, OnDepthFail, OnPass;
    public int* DepthBuffer;
    public byte* StencilBuffer;
    public bool WritesDepth, ChangesStencil;

    /// <summary>The trait that chooses between two stencil states, or none; and that trait of the state that is loaded.</summary>
    private PrimitiveTraits sideMask, side;

    [MethodImpl(AggressiveInlining)]
    public void Load(DrawState* state)
    {
        DepthBuffer = state->Depth;
        StencilBuffer = state->Stencil;
        WritesDepth = state->Depth is not null && state->WritesDepth;
        (DepthShift, DepthEnd, MaxDepth) = (new(state->DepthTest.Shift), new(state->DepthTest.End), new(state->MaxDepth));
        ChangesStencil = false;
        sideMask = state->Stencil is not null && state->HasBackStencil ? PrimitiveTraits.BackFacing : PrimitiveTraits.None;
        side = PrimitiveTraits.None;
        if (state->Stencil is not null) LoadStencil(&state->FrontStencil);
    }

    /// <summary>Loads the stencil state for the side that a primitive shows.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Face(DrawState* state, Primitive* primitive)
    {
        if ((primitive->Traits & sideMask) == side) return;

        side ^= PrimitiveTraits.BackFacing;
        LoadStencil(side == PrimitiveTraits.None ? &state->FrontStencil : &state->BackStencil);
    }

    [MethodImpl(AggressiveInlining)]
    public readonly Vector<int> PassesStencil(Vector<int> value) => Comparison.Passes(StencilReference, value & StencilValueMask, StencilShift, StencilEnd);

    /// <summary>The stencil values after the operations, given the lanes that are covered, pass the stencil test, and pass both tests.</summary>
    [MethodImpl(AggressiveInlining)]
    public readonly Vector<int> NextStencil(Vector<int> value, Vector<int> covered, Vector<int> stencilPassed, Vector<int> passed)
    {
        var operation = Lanes.Select(passed, OnPass, Lanes.Select(stencilPassed, OnDepthFail, OnFail));
        var result = Lanes.SubtractBytes(Lanes.AddBytes(value ^ operation, operation >>> 8), operation >>> 16) + (operation >>> 24);
        return value ^ ((value ^ result) & covered & StencilWriteMask);
    }

    /// <summary>The one definition of a fragment's depth, so that passes with different states agree.</summary>
    /// <param name="primitive">Its primitive.</param>
    /// <param name="x">From the primitive's origin.</param>
    /// <param name="rise">Its y from the origin, times the slope in y.</param>
    [MethodImpl(AggressiveInlining)]
    public readonly Vector<int> DepthAt(Primitive* primitive, Vector<float> x, Vector<float> rise) =>
        Lanes.Round(Lanes.Clamp(new Vector<float>(primitive->Depth) + (x * primitive->DepthX + rise), MaxDepth));

    [MethodImpl(AggressiveInlining)]
    private void LoadStencil(StencilState* stencil)
    {
        ChangesStencil = stencil->Writes;
        StencilReference = new Vector<int>(stencil->Reference);
        StencilValueMask = new Vector<int>(stencil->ValueMask);
        StencilWriteMask = new Vector<int>(stencil->WriteMask);
        (StencilShift, StencilEnd) = (new(stencil->Test.Shift), new(stencil->Test.End));
        (OnFail, OnDepthFail, OnPass) = (new((int)stencil->OnFail), new((int)stencil->OnDepthFail), new((int)stencil->OnPass));
    }
}

/// <summary>Which tests the scanners apply.</summary>
internal enum ScanTests : byte
{
    None,
    Depth,
    DepthWithWrite,
    All,
}

/// <summary>When a batch gets the tests that the scanners did not apply.</summary>
internal enum StagedTests : byte
{
    None,
    BeforeShading,
    AfterShading,
}
