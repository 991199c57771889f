using OpenGL32.Raster.Queue;
using OpenGL32.Raster.Stages;

namespace OpenGL32.Raster.Scan;

/// <summary>Carries out one chunk's records within one band.</summary>
internal static unsafe class BandPainter
{
    /// <summary>How many records ahead to prefetch: another core wrote them, and they are scattered.</summary>
    private const int Lookahead = 4;

    public static void Paint(FragmentBatch* batch, Chunk* chunk, int band, IRowJob? job)
    {
        var entry = Chunk.List(chunk, band);
        for (var end = entry + chunk->Counts[band]; entry < end;)
        {
            var primitive = (Primitive*)Chunk.At(chunk, *entry);
            if (primitive->Kind > RecordKind.Rectangle)
            {
                RunCommand(batch, (RecordKind*)primitive, job);
                entry++;
                continue;
            }

            var state = batch->State = (DrawState*)Chunk.At(chunk, primitive->State);
            if (state->ScanTests != ScanTests.None || state->StagedTests != StagedTests.None) batch->Tests.Load(state);
            entry = state->ScanTests switch
            {
                ScanTests.None => PaintRun<NoTests>(batch, chunk, entry, end),
                ScanTests.Depth => PaintRun<DepthTest<Off>>(batch, chunk, entry, end),
                ScanTests.DepthWithWrite => PaintRun<DepthTest<On>>(batch, chunk, entry, end),
                _ => PaintRun<AllTests>(batch, chunk, entry, end),
            };
        }
    }

    /// <summary>Draws the primitives that share the first one's state, and returns the entry after them.</summary>
    [MethodImpl(NoInlining)]
    private static ushort* PaintRun<TTests>(FragmentBatch* batch, Chunk* chunk, ushort* entry, ushort* end) where TTests : struct, IFragmentTests
    {
        var state = ((Primitive*)Chunk.At(chunk, *entry))->State;
        for (; entry < end; entry++)
        {
            var primitive = (Primitive*)Chunk.At(chunk, *entry);
            if (primitive->State != state || primitive->Kind > RecordKind.Rectangle) break;
            // Past the end of the list this fetches some other record, harmlessly.
            Prefetch(Chunk.At(chunk, entry[Lookahead]));
            if (batch->Next >= batch->Limit) FragmentPipeline.Run(batch);

            batch->Traits |= primitive->Traits;
            if (typeof(TTests) == typeof(AllTests)) batch->Tests.Face(batch->State, primitive);
            if (primitive->Kind == RecordKind.SmallTriangle) BoxScan.Triangle<TTests>(batch, primitive);
            else if (primitive->Kind == RecordKind.ShortLine) BoxScan.Line<TTests>(batch, primitive);
            else SpanScan.Scan<TTests>(batch, primitive);
        }

        FragmentPipeline.Run(batch);
        return entry;
    }

    [MethodImpl(AggressiveInlining)]
    private static void Prefetch(byte* record)
    {
        Sse.Prefetch0(record);
        Sse.Prefetch0(record + FragmentBatch.CacheLine);
        Sse.Prefetch0(record + 2 * FragmentBatch.CacheLine);
    }

    private static void RunCommand(FragmentBatch* batch, RecordKind* record, IRowJob? job)
    {
        switch (*record)
        {
            case RecordKind.Clear:
                Fills.Clear(batch, &((ClearRecord*)record)->Values);
                break;
            case RecordKind.Copy:
                Fills.Copy(batch, ((CopyRecord*)record)->Source, ((CopyRecord*)record)->Destination);
                break;
            default:
                job!.Run(batch->FirstRow, batch->EndRow);
                break;
        }
    }
}
