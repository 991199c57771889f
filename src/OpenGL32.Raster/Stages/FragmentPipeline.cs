using OpenGL32.Raster.Samples;
using OpenGL32.Raster.Scan;

namespace OpenGL32.Raster.Stages;

/// <summary>Runs a batch through the stages that its draw state needs. Each stage is one tight loop over the whole batch.</summary>
internal static unsafe class FragmentPipeline
{
    /// <summary>Makes the choices that depend on the draw state alone.</summary>
    public static void Plan(DrawState* state)
    {
        state->Layout = new VertexLayout(state->UnitCount, state->SumsColors, state->Fog.Mode != FogMode.Off, state->IsColorIndex);
        state->KeepsPrimary = CombineStage.ReadsPrimary((TextureUnit*)&state->Units, state->UnitCount);
        state->MayBeOpaque = Opacity.DependsOnVertices(state);
        PlanOutput(state);
    }

    /// <summary>The choices that depend on blending and the alpha test.</summary>
    public static void PlanOutput(DrawState* state)
    {
        (state->ScanTests, state->StagedTests) = TestStage.Plan(state);
        state->Deferral = Backlog.Plan(state);
        // With nothing between the last colour and the buffer, the stage that makes that colour writes it.
        state->WritesAtOnce = !state->Output.Blends && !state->Output.HasExtras && state->SecondColor is null
            && !state->HasAlphaTest && state->Fog.Mode == FogMode.Off && !state->Smooths && !state->SumsColors && !state->HasSamples;
    }

    /// <summary>Draws the batch and empties it.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Run(FragmentBatch* batch)
    {
        Draw(batch);
        batch->Empty();
    }

    /// <summary>Afterwards the groups' masks are the pixels that passed every test.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Draw(FragmentBatch* batch)
    {
        if (batch->Next != batch->First) RunStages(batch);
    }

    private static void RunStages(FragmentBatch* batch)
    {
        var state = batch->State;
        batch->Colors = (int*)state->Color;
        if (state->IsStippled) MaskStages.Stipple(batch);
        if (state->Image == ImageKind.Coverage) MaskStages.Bitmap(batch);
        if (state->HasSamples)
        {
            SamplePipeline.Run(batch);
            return;
        }

        if (state->Smooths) CoverageStage.Measure(batch);
        if (state->StagedTests == StagedTests.BeforeShading) TestStage.Run(batch);

        var testsLate = state->StagedTests == StagedTests.AfterShading;
        var countsLate = state->SampleCounter is not null && state->HasAlphaTest;
        if (state->SampleCounter is not null && !countsLate) TestStage.CountSamples(batch);
        if (batch->Next == batch->First || (state->Color is null && !testsLate && !countsLate)) return;
        if (state->IsColorIndex)
        {
            IndexStages.Run(batch);
            return;
        }

        if (Shade(batch)) return;
        if (state->SumsColors) ColorSumStage.Run(batch);
        if (state->Fog.Mode != FogMode.Off) FogStage.Run(batch);
        if (state->Smooths) CoverageStage.ApplyToAlpha(batch);
        if (state->HasAlphaTest) MaskStages.AlphaTest(batch);
        if (testsLate) TestStage.Run(batch);
        if (countsLate) TestStage.CountSamples(batch);
        if (state->Color is not null) OutputStage.Run(batch, state->Color);
        if (state->SecondColor is not null) OutputStage.Run(batch, state->SecondColor);
    }

    /// <summary>Colour and textures. Returns whether the result is in the buffer already.</summary>
    [MethodImpl(AggressiveInlining)]
    public static bool Shade(FragmentBatch* batch)
    {
        var state = batch->State;
        if ((batch->Traits & PrimitiveTraits.ColorVaries) != 0 || state->Layout.HasPlanes) Weights.Compute(batch);
        if (state->UnitCount == 0 && state->WritesAtOnce)
        {
            Color<Written>(batch);
            return true;
        }

        var isWhite = state->Image != ImageKind.Color && (batch->Traits & (PrimitiveTraits.ColorVaries | PrimitiveTraits.NotWhite)) == 0;
        var texelIsColor = state->UnitCount > 0 && !state->KeepsPrimary && CombineStage.GivesTexel((TextureUnit*)&state->Units, isWhite);
        if (!texelIsColor) Color<AsColor>(batch);
        if (state->KeepsPrimary) CombineStage.KeepPrimary(batch);

        var isWritten = false;
        for (var unit = 0; unit < state->UnitCount; unit++)
            isWritten = TextureStage.Apply(batch, unit, texelIsColor && unit == 0, state->WritesAtOnce && unit + 1 == state->UnitCount);
        return isWritten;
    }

    [MethodImpl(AggressiveInlining)]
    private static void Color<TSink>(FragmentBatch* batch) where TSink : struct, IColorSink
    {
        var varies = (batch->Traits & PrimitiveTraits.ColorVaries) != 0;
        if (varies && batch->State->Multisamples) InterpolationStages.SmoothColor<AsColor, On, Off>(batch);
        else if (varies && batch->HasLongRuns) InterpolationStages.SmoothColor<TSink, Off, On>(batch);
        else if (varies) InterpolationStages.SmoothColor<TSink, Off, Off>(batch);
        else if (batch->State->Image == ImageKind.Color) InterpolationStages.ImageColor<TSink>(batch);
        else InterpolationStages.FlatColor<TSink>(batch);
    }
}
