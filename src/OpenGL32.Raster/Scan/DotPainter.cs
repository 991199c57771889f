using OpenGL32.Raster.Queue;
using OpenGL32.Raster.Stages;

namespace OpenGL32.Raster.Scan;

/// <summary>Tests and writes finished fragments, one at a time.</summary>
internal static unsafe class DotPainter
{
    public static void Paint(DotsRecord* record, DrawState* state, nint stride)
    {
        Dot* first = (Dot*)(record + 1), end = first + record->Count;
        if (state->Depth is null) Paint(first, end, state->Color, stride);
        else if (state->WritesDepth) Paint<On>(first, end, state, stride);
        else Paint<Off>(first, end, state, stride);
    }

    [MethodImpl(NoInlining)]
    private static void Paint(Dot* dot, Dot* end, uint* colors, nint stride)
    {
        for (; dot < end; dot++) colors[dot->Row * stride + dot->Column] = dot->Color;
    }

    /// <summary>It has no branch but the loop's, so the processor waits for many scattered pixels at once.</summary>
    [MethodImpl(NoInlining)]
    private static void Paint<TWritesDepth>(Dot* dot, Dot* end, DrawState* state, nint stride) where TWritesDepth : struct, ISwitch
    {
        var colors = (int*)state->Color;
        var depths = state->Depth;
        var test = state->DepthTest;
        for (; dot < end; dot++)
        {
            var pixel = dot->Row * stride + dot->Column;
            int depth = depths[pixel], color = colors[pixel];
            var passes = test.Passes(dot->Depth, depth);
            if (TWritesDepth.IsOn) depths[pixel] = depth ^ ((depth ^ dot->Depth) & passes);
            colors[pixel] = color ^ ((color ^ (int)dot->Color) & passes);
        }
    }
}
