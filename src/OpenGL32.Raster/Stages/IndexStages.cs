using OpenGL32.Raster.Queue;

namespace OpenGL32.Raster.Stages;

/// <summary>Colour-index mode: interpolation, fog, antialiasing and the write. There is no texturing, alpha test or blending.</summary>
internal static unsafe class IndexStages
{
    /// <summary>GL 1.1, 3.10: coverage replaces this many low bits of the index.</summary>
    private const int CoverageMask = 15;

    public static void Run(FragmentBatch* batch)
    {
        var state = batch->State;
        Weights.Compute(batch);
        for (Group* group = batch->First, end = batch->Next; group < end; group++)
        {
            for (var part = 0; part < GroupLanes.Parts; part++) Group.Part(group, part)->Pixels = IndexOf(group, part, state);
        }

        OutputStage.WritePixels(batch, state->Color);
        if (state->SecondColor is not null) OutputStage.WritePixels(batch, state->SecondColor);
    }

    [MethodImpl(AggressiveInlining)]
    private static Vector<int> IndexOf(Group* group, int part, DrawState* state)
    {
        var fragments = Group.Part(group, part);
        var primitive = group->Primitive;
        var fog = state->Fog.Mode == FogMode.Off ? Vector<float>.Zero : FogStage.Amount(group, fragments, state) * state->Fog.Index;
        var index = state->Image == ImageKind.Color
            ? GroupLanes.Load((int*)Group.InImage(group, sizeof(int)), primitive->ImagePitch, part) + Lanes.Round(fog)
            : Lanes.Round(Weights.Of(fragments).Interpolate(Primitive.PlaneAt<ScalarPlane>(primitive, state->Layout.IndexOffset)) + fog);

        var isSmooth = primitive->Kind switch
        {
            RecordKind.Triangle => state->SmoothPolygons,
            RecordKind.ShortLine or RecordKind.Line => state->SmoothLines,
            RecordKind.Rectangle => state->SmoothPoints && state->Smooths,
            _ => false,
        };
        return isSmooth ? (index & new Vector<int>(~CoverageMask)) | Lanes.Round(fragments->Coverage * CoverageMask) : index;
    }
}
