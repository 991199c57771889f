using OpenGL32.Raster.Queue;

namespace OpenGL32.Raster.Stages;

/// <summary>GL 1.1, 4.1.4 and 4.1.5: the stencil and depth tests with their writes, on one vector of fragments.</summary>
/// <remarks>The scanners apply them as they find pixels, so hidden ones never enter a batch. <see cref="TestStage"/> applies them later.</remarks>
internal unsafe interface IFragmentTests
{
    /// <summary>Returns the covered lanes that pass.</summary>
    static abstract Vector<int> Apply(FragmentBatch* batch, TestPlace place, int part, Vector<int> covered, Vector<int> depth);
}

/// <summary>Where a group lies, with the depth test. A kernel keeps it in registers, while it must read the batch again after every store.</summary>
internal unsafe struct TestPlace
{
    public readonly Vector<int> DepthShift, DepthEnd;
    public readonly int* Depths;
    public readonly nint Stride;

    /// <summary>The group's offset in the buffers.</summary>
    public nint Pixel;

    [MethodImpl(AggressiveInlining)]
    public TestPlace(FragmentBatch* batch, nint pixel)
    {
        DepthShift = batch->Tests.DepthShift;
        DepthEnd = batch->Tests.DepthEnd;
        Depths = batch->Tests.DepthBuffer;
        Stride = batch->Stride;
        Pixel = pixel;
    }
}

internal readonly unsafe struct NoTests : IFragmentTests
{
    [MethodImpl(AggressiveInlining)]
    public static Vector<int> Apply(FragmentBatch* batch, TestPlace place, int part, Vector<int> covered, Vector<int> depth) => covered;
}

internal readonly unsafe struct DepthTest<TWrites> : IFragmentTests where TWrites : struct, ISwitch
{
    [MethodImpl(AggressiveInlining)]
    public static Vector<int> Apply(FragmentBatch* batch, TestPlace place, int part, Vector<int> covered, Vector<int> depth)
    {
        var address = place.Depths + place.Pixel;
        var stride = place.Stride;
        var stored = GroupLanes.Load(address, stride, part);
        var passed = Comparison.Passes(depth, stored, place.DepthShift, place.DepthEnd) & covered;
        if (TWrites.IsOn) GroupLanes.Store(address, stride, part, Lanes.Select(passed, depth, stored));
        return passed;
    }
}

/// <summary>Any combination of the two tests. Its branches go the same way for a whole draw state.</summary>
internal readonly unsafe struct AllTests : IFragmentTests
{
    [MethodImpl(AggressiveInlining)]
    public static Vector<int> Apply(FragmentBatch* batch, TestPlace place, int part, Vector<int> covered, Vector<int> depth)
    {
        var tests = &batch->Tests;
        var address = tests->StencilBuffer + place.Pixel;
        Vector<int> value = default, stencilPassed = covered;
        if (tests->StencilBuffer is not null)
        {
            value = GroupLanes.LoadBytes(address, place.Stride, part);
            stencilPassed &= tests->PassesStencil(value);
        }

        var passed = stencilPassed;
        if (tests->WritesDepth) passed = DepthTest<On>.Apply(batch, place, part, passed, depth);
        else if (tests->DepthBuffer is not null) passed = DepthTest<Off>.Apply(batch, place, part, passed, depth);

        if (tests->ChangesStencil) GroupLanes.StoreBytes(address, place.Stride, part, tests->NextStencil(value, covered, stencilPassed, passed));
        return passed;
    }
}

/// <summary>What shadow volumes do: each fragment only steps the stencil value, by whether it passes the depth test. No fragment goes on.</summary>
internal readonly unsafe struct StencilCounting : IFragmentTests
{
    public static bool Serves(DrawState* state) => state->Color is null && state->SampleCounter is null && state->Depth is not null && !state->WritesDepth
        && state->FrontStencil.OnlyCounts && (!state->HasBackStencil || state->BackStencil.OnlyCounts);

    [MethodImpl(AggressiveInlining)]
    public static Vector<int> Apply(FragmentBatch* batch, TestPlace place, int part, Vector<int> covered, Vector<int> depth)
    {
        var tests = &batch->Tests;
        var counted = DepthTest<Off>.Apply(batch, place, part, Vector<int>.AllBitsSet, depth) ^ tests->CountsFailures;
        var lanes = GroupLanes.ToBytes(counted & covered);
        var address = tests->StencilBuffer + place.Pixel;
        var value = GroupLanes.LoadPacked(address, place.Stride, part);
        value = Sse2.SubtractSaturate(Sse2.AddSaturate(value, lanes & tests->CountUp), lanes & tests->CountDown) + (lanes & tests->CountRound);
        GroupLanes.StorePacked(address, place.Stride, part, value);
        return Vector<int>.Zero;
    }
}

/// <summary>A draw state's tests, widened once so that kernels use them straight from memory.</summary>
internal unsafe struct TestLanes
{
    public Vector<int> DepthShift, DepthEnd;
    public Vector<float> MaxDepth;
    public Vector<int> StencilReference, StencilValueMask, StencilWriteMask, StencilShift, StencilEnd, OnFail, OnDepthFail, OnPass;

    // For StencilCounting: whether it is the failures that count, and the last three steps of the one operation.
    public Vector<int> CountsFailures;
    public Vector128<byte> CountUp, CountDown, CountRound;

    public int* DepthBuffer;
    public byte* StencilBuffer;
    public bool WritesDepth, ChangesStencil;

    /// <summary>Whether a fragment that is farther than what is stored changes nothing.</summary>
    public bool IgnoresFarther;

    /// <summary>The trait that chooses between two stencil states, or none; and that trait of the state that is loaded.</summary>
    private PrimitiveTraits sideMask, side;

    /// <summary>The one definition of a fragment's depth, so that passes with different states agree.</summary>
    /// <param name="origin">The depth at the primitive's origin.</param>
    /// <param name="x">From the origin.</param>
    /// <param name="slopeX">The slope in x.</param>
    /// <param name="rise">Its y from the origin, times the slope in y.</param>
    /// <param name="most">The depth buffer's value of 1.</param>
    [MethodImpl(AggressiveInlining)]
    public static Vector<int> DepthAt(Vector<float> origin, Vector<float> x, Vector<float> slopeX, Vector<float> rise, Vector<float> most) =>
        Lanes.Round(Lanes.Clamp(origin + (x * slopeX + rise), most));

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
        IgnoresFarther = state->Depth is not null && state->DepthTest.Passes(incoming: 1, stored: 0) == 0
            && (state->Stencil is null || (state->FrontStencil.KeepsFailures && (!state->HasBackStencil || state->BackStencil.KeepsFailures)));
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

    [MethodImpl(AggressiveInlining)]
    public readonly Vector<int> DepthAt(Primitive* primitive, Vector<float> x, Vector<float> rise) =>
        DepthAt(new Vector<float>(primitive->Depth), x, new Vector<float>(primitive->DepthX), rise, MaxDepth);

    [MethodImpl(AggressiveInlining)]
    private void LoadStencil(StencilState* stencil)
    {
        ChangesStencil = stencil->Writes;
        StencilReference = new Vector<int>(stencil->Reference);
        StencilValueMask = new Vector<int>(stencil->ValueMask);
        StencilWriteMask = new Vector<int>(stencil->WriteMask);
        (StencilShift, StencilEnd) = (new(stencil->Test.Shift), new(stencil->Test.End));
        (OnFail, OnDepthFail, OnPass) = (new((int)stencil->OnFail), new((int)stencil->OnDepthFail), new((int)stencil->OnPass));

        var count = (uint)(stencil->OnDepthFail | stencil->OnPass);
        CountsFailures = new Vector<int>(stencil->OnPass == StencilOperation.Keep ? -1 : 0);
        (CountUp, CountDown, CountRound) = (Vector128.Create((byte)(count >> 8)), Vector128.Create((byte)(count >> 16)), Vector128.Create((byte)(count >> 24)));
    }
}

/// <summary>Which tests the scanners apply.</summary>
internal enum ScanTests : byte
{
    None,
    Depth,
    DepthWithWrite,
    Counting,
    All,
}

/// <summary>When a batch gets the tests that the scanners did not apply.</summary>
internal enum StagedTests : byte
{
    None,
    BeforeShading,
    AfterShading,
}
