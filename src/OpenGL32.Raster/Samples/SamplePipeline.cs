using OpenGL32.Raster.Queue;
using OpenGL32.Raster.Stages;

namespace OpenGL32.Raster.Samples;

/// <summary>The stages for a target with samples: coverage, stencil and depth for each sample, and one colour for each pixel.</summary>
internal static unsafe class SamplePipeline
{
    /// <summary>For each pixel of a group, the alpha above which it keeps its first sample. They differ so that alpha is dithered.</summary>
    private static ReadOnlySpan<int> AlphaThresholds => [7, 39, 7, 39, 55, 23, 55, 23];

    /// <summary>Runs the stages after the masks of stipple and bitmaps.</summary>
    [MethodImpl(NoInlining)]
    public static void Run(FragmentBatch* batch)
    {
        var state = batch->State;
        var settings = &state->Multisample;
        if (state->Smooths) CoverageStage.Measure(batch);
        SampleCoverage.Measure(batch);

        var alphaDecides = state->HasAlphaTest || settings->AlphaToCoverage;
        var hasTests = state->Depth is not null || state->Stencil is not null;
        var testsLate = hasTests && alphaDecides && (state->Stencil is not null || state->WritesDepth);
        if (hasTests && !testsLate) SampleTests.Run<On>(batch);
        if (batch->Next == batch->First) return;

        if (state->Color is not null || alphaDecides) Shade(batch);
        if (testsLate) SampleTests.Run<Off>(batch);
        if (state->SampleCounter is not null) Count(batch);
        if (state->Color is not null) OutputStage.Run(batch, state->Color, settings->Planes.Color);
        if (state->SecondColor is not null) OutputStage.Run(batch, state->SecondColor, settings->Planes.SecondColor);
    }

    private static void Shade(FragmentBatch* batch)
    {
        var state = batch->State;
        FragmentPipeline.Shade(batch);
        if (state->SumsColors) ColorSumStage.Run(batch);
        if (state->Fog.Mode != FogMode.Off) FogStage.Run(batch);
        if (state->Smooths)
        {
            // The groups have moved since their coverage was measured.
            CoverageStage.Measure(batch);
            CoverageStage.ApplyToAlpha(batch);
        }

        if ((batch->Traits & PrimitiveTraits.Fades) != 0) FadePoints(batch);
        if (state->Multisample.AlphaToCoverage) AlphaToCoverage(batch);
        if (state->Multisample.AlphaToOne) AlphaToOne(batch);
        if (state->HasAlphaTest) MaskStages.AlphaTest(batch);
    }

    /// <summary>GL 1.5, 3.13.</summary>
    private static void FadePoints(FragmentBatch* batch)
    {
        for (Group* group = batch->First, end = batch->Next; group < end; group++)
        {
            var share = (group->Primitive->Traits & PrimitiveTraits.Fades) != 0 ? group->Primitive->PointSize / batch->State->Multisample.FadeThreshold : 1;
            for (var part = 0; part < GroupLanes.Parts; part++) Group.Part(group, part)->Coverage = new Vector<float>(share * share);
        }

        CoverageStage.ApplyToAlpha(batch);
    }

    private static void AlphaToCoverage(FragmentBatch* batch)
    {
        var step = new Vector<int>(256 / SamplePattern.Count);
        for (Group* group = batch->First, end = batch->Next; group < end; group++)
        {
            var samples = 0;
            for (var part = 0; part < GroupLanes.Parts; part++)
            {
                var first = Vector.LoadUnsafe(ref MemoryMarshal.GetReference(AlphaThresholds), (nuint)(part * GroupLanes.Width));
                var alpha = Group.Part(group, part)->GreenAlpha.As<ushort, int>() >>> 16;
                samples |= SampleMask.Pack(Vector.GreaterThan(alpha, first), Vector.GreaterThan(alpha, first + step),
                    Vector.GreaterThan(alpha, first + step + step), Vector.GreaterThan(alpha, first + step + step + step), part);
            }

            group->Samples &= samples;
        }
    }

    private static void AlphaToOne(FragmentBatch* batch)
    {
        for (Group* group = batch->First, end = batch->Next; group < end; group++)
        {
            for (var part = 0; part < GroupLanes.Parts; part++) Group.Part(group, part)->GreenAlpha |= ColorLanes.AlphaHalf & ColorLanes.Full;
        }
    }

    private static void Count(FragmentBatch* batch)
    {
        var count = 0;
        for (Group* group = batch->First, end = batch->Next; group < end; group++)
            count += BitOperations.PopCount((uint)(group->Samples & SampleMask.OfPixels(group->Mask)));
        Interlocked.Add(ref *batch->State->SampleCounter, count);
    }
}
