using OpenGL32.Raster.Queue;
using OpenGL32.Raster.Stages;

namespace OpenGL32.Raster.Scan;

/// <summary>Cuts a primitive's spans into groups, two scanlines at a time.</summary>
internal static unsafe class SpanScan
{
    [MethodImpl(NoInlining)]
    public static void Scan<TTests>(FragmentBatch* batch, Primitive* primitive) where TTests : struct, IFragmentTests
    {
        var spans = &batch->Spans;
        batch->Traits |= primitive->Traits;
        var top = Math.Min(primitive->Top, batch->EndRow);
        (spans->Left, spans->Right) = (primitive->Left, primitive->Right);
        if (typeof(TTests) != typeof(NoTests) && batch->Tests.IgnoresFarther
            && !HiddenColumns.Trim(batch, primitive, Math.Max(primitive->Bottom, batch->FirstRow), top))
        {
            return;
        }

        if (!primitive->FillsBox) spans->SetEdges(primitive, batch->State->SmoothPolygons || batch->State->Multisamples);
        for (var row = Math.Max(primitive->Bottom & -GroupLanes.Height, batch->FirstRow); row < top; row += Spans.MaxRows)
        {
            if (primitive->FillsBox) spans->FindInBox(primitive, row, top);
            else spans->Find(primitive, row, top);
            while (!FillBatch<TTests>(batch, primitive))
            {
                BandPainter.MakeRoom(batch);
                batch->Traits = primitive->Traits;
            }
        }
    }

    /// <summary>Emits the spans that are left. Returns false if the batch fills up first. It calls nothing, so its vectors stay in registers.</summary>
    [MethodImpl(NoInlining)]
    private static bool FillBatch<TTests>(FragmentBatch* batch, Primitive* primitive) where TTests : struct, IFragmentTests
    {
        var spans = &batch->Spans;
        var free = batch->Next;
        for (nint index = spans->Done; index < spans->Count; index += GroupLanes.Height)
        {
            var column = spans->Starts[index];
            var row = spans->FirstRow + (int)index;
            var rowPixel = row * batch->Stride;
            var end = rowPixel + spans->Ends[index];
            Vector<float> left = GroupLanes.ByRow(spans->Lefts + index, 0), right = GroupLanes.ByRow(spans->Rights + index, 0);
            var upperLeft = Lanes.AreEight ? left : GroupLanes.ByRow(spans->Lefts + index, 1);
            var upperRight = Lanes.AreEight ? right : GroupLanes.ByRow(spans->Rights + index, 1);
            var walk = new GroupRow<TTests>(
                batch,
                primitive,
                GroupLanes.X((column << Vertex.SubpixelBits) - primitive->OriginX),
                new Vector<float>((row << Vertex.SubpixelBits) - primitive->OriginY),
                rowPixel + column);
            while (walk.Place.Pixel < end)
            {
                if (free >= batch->Limit)
                {
                    batch->Next = free;
                    spans->Done = (int)index;
                    spans->Starts[index] = (int)(walk.Place.Pixel - rowPixel);
                    return false;
                }

                free = walk.Take(batch, free, primitive, Between(walk.X, left, right), Between(walk.X, upperLeft, upperRight));
            }
        }

        batch->Next = free;
        return true;
    }

    [MethodImpl(AggressiveInlining)]
    private static Vector<int> Between(Vector<float> value, Vector<float> start, Vector<float> end) =>
        Vector.LessThanOrEqual(start, value) & Vector.LessThan(value, end);
}
