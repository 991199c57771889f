using OpenGL32.Raster.Queue;

namespace OpenGL32.Raster.Stages;

/// <summary>The stages that only discard fragments.</summary>
internal static unsafe class MaskStages
{
    private const int RowMask = (1 << GroupLanes.Width) - 1;

    public static void Stipple(FragmentBatch* batch)
    {
        var state = batch->State;
        var free = batch->First;
        for (Group* group = batch->First, end = batch->Next; group < end; group++)
        {
            var mask = group->Primitive->Kind switch
            {
                <= RecordKind.UprightQuad when state->HasPolygonStipple => PolygonPattern(group, state),
                RecordKind.ShortLine or RecordKind.Line when state->LineStippleFactor != 0 => LinePattern(group, state),
                _ => GroupLanes.FullMask,
            };
            free = Group.Keep(free, group, group->Mask & mask);
        }

        batch->Next = free;
    }

    public static void Bitmap(FragmentBatch* batch)
    {
        var free = batch->First;
        for (Group* group = batch->First, end = batch->Next; group < end; group++)
        {
            var lower = Group.InImage(group, 1);
            var rows = Sse2.UnpackLow(Sse2.LoadScalarVector128((int*)lower), Sse2.LoadScalarVector128((int*)(lower + group->Primitive->ImagePitch)));
            free = Group.Keep(free, group, group->Mask & Sse2.MoveMask(rows.AsByte()));
        }

        batch->Next = free;
    }

    public static void AlphaTest(FragmentBatch* batch)
    {
        var state = batch->State;
        Vector<int> reference = new(state->AlphaReference), shift = new(state->AlphaTest.Shift), limit = new(state->AlphaTest.End);
        for (Group* group = batch->First, end = batch->Next; group < end; group++)
        {
            var passed = 0;
            for (var part = 0; part < GroupLanes.Parts; part++)
            {
                var alpha = Group.Part(group, part)->GreenAlpha.As<ushort, int>() >>> 16;
                passed |= GroupLanes.Bits(Comparison.Passes(alpha, reference, shift, limit), part);
            }

            group->Mask &= passed;
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static int PolygonPattern(Group* group, DrawState* state)
    {
        var rows = state->PolygonStipple + (group->Row & 31);
        var column = group->Column & 31;
        return (int)(((rows[0] >> column) & RowMask) | (((rows[1] >> column) & RowMask) << GroupLanes.Width));
    }

    [MethodImpl(AggressiveInlining)]
    private static int LinePattern(Group* group, DrawState* state)
    {
        var line = group->Primitive;
        var isYMajor = (line->Traits & PrimitiveTraits.YMajor) != 0;
        var direction = (isYMajor ? line->FirstY : line->FirstX) < 0 ? -1 : 1;
        var origin = ((isYMajor ? line->OriginY : line->OriginX) + Vertex.Subpixels / 2) >> Vertex.SubpixelBits;
        var counter = line->StippleCounter + ((isYMajor ? group->Row : group->Column) - origin) * direction;

        var mask = 0;
        for (var step = 0; step < (isYMajor ? GroupLanes.Height : GroupLanes.Width); step++, counter += direction)
        {
            var bit = (state->LineStipplePattern >> (int)((uint)Math.Max(counter, 0) / state->LineStippleFactor % 16)) & 1;
            mask |= isYMajor ? (bit * RowMask) << (step * GroupLanes.Width) : (bit * (1 + (1 << GroupLanes.Width))) << step;
        }

        return mask;
    }
}
