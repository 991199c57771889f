using OpenGL32.Raster.Queue;

namespace OpenGL32.Raster.Stages;

/// <summary>Runs a batch through the stages that its draw state needs. Each stage is one tight loop over the whole batch.</summary>
internal static unsafe class FragmentPipeline
{
    /// <summary>Draws the batch and empties it.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Run(FragmentBatch* batch)
    {
        if (batch->Next != batch->First) RunStages(batch);
        batch->Next = batch->First;
        batch->Traits = PrimitiveTraits.None;
    }

    private static void RunStages(FragmentBatch* batch)
    {
        var state = batch->State;
        if (state->IsStippled) MaskStages.Stipple(batch);
        if (state->Image == ImageKind.Coverage) MaskStages.Bitmap(batch);
        if (state->Smooths) CoverageStage.Measure(batch);
        if (state->StagedTests == StagedTests.BeforeShading) TestStage.Run(batch);

        var testsLate = state->StagedTests == StagedTests.AfterShading;
        if (batch->Next == batch->First || (state->Color is null && !testsLate)) return;
        if (state->IsColorIndex)
        {
            IndexStages.Run(batch);
            return;
        }

        Shade(batch);
        if (state->HasAlphaTest) MaskStages.AlphaTest(batch);
        if (testsLate) TestStage.Run(batch);
        if (state->Color is not null) OutputStage.Run(batch, state->Color);
        if (state->SecondColor is not null) OutputStage.Run(batch, state->SecondColor);
    }

    private static void Shade(FragmentBatch* batch)
    {
        var state = batch->State;
        var colorVaries = (batch->Traits & PrimitiveTraits.ColorVaries) != 0;
        var units = (TextureUnit*)&state->Units;
        if (colorVaries || state->AttributeCount > 0) InterpolationStages.Weights(batch);

        var isWhite = state->Image != ImageKind.Color && (batch->Traits & (PrimitiveTraits.ColorVaries | PrimitiveTraits.NotWhite)) == 0;
        var keepsPrimary = CombineStage.ReadsPrimary(units, state->UnitCount);
        var texelIsColor = state->UnitCount > 0 && !keepsPrimary && CombineStage.GivesTexel(units, isWhite);
        if (!texelIsColor)
        {
            if (state->Image == ImageKind.Color) InterpolationStages.ImageColor(batch);
            else if (colorVaries) InterpolationStages.SmoothColor(batch);
            else InterpolationStages.FlatColor(batch);
            if (keepsPrimary) CombineStage.KeepPrimary(batch);
        }

        for (var unit = 0; unit < state->UnitCount; unit++) TextureStage.Apply(batch, unit, texelIsColor && unit == 0);
        if (state->Fog.Mode != FogMode.Off) FogStage.Run(batch);
        if (state->Smooths) CoverageStage.ApplyToAlpha(batch);
    }
}
