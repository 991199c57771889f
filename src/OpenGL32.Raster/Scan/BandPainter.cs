using OpenGL32.Raster.Queue;
using OpenGL32.Raster.Stages;

namespace OpenGL32.Raster.Scan;

/// <summary>Carries out one job's records within one band.</summary>
internal static unsafe class BandPainter
{
    public static void Paint(FragmentBatch* batch, Job* job, int band, IRowJob? rowJob)
    {
        var records = job->Records.Start;
        var entry = (uint*)job->Lists.Start + job->ListStarts[band];
        for (var end = (uint*)job->Lists.Start + job->ListEnds[band]; entry < end;)
        {
            var primitive = (Primitive*)(records + *entry);
            if (primitive->Kind > RecordKind.Rectangle)
            {
                RunCommand(batch, (RecordKind*)primitive, rowJob);
                entry++;
                continue;
            }

            var state = batch->State = (DrawState*)(job->Input.Start + primitive->State * Job.Unit);
            if (state->ScanTests != ScanTests.None || state->HasSamples || state->StagedTests != StagedTests.None) batch->Tests.Load(state);
            entry = state->ScanTests switch
            {
                ScanTests.None => PaintRun<NoTests>(batch, records, entry, end),
                ScanTests.Depth => PaintRun<DepthTest<Off>>(batch, records, entry, end),
                ScanTests.DepthWithWrite => PaintRun<DepthTest<On>>(batch, records, entry, end),
                _ => PaintRun<AllTests>(batch, records, entry, end),
            };
        }
    }

    /// <summary>Draws the primitives that share the first one's state, and returns the entry after them.</summary>
    [MethodImpl(NoInlining)]
    private static uint* PaintRun<TTests>(FragmentBatch* batch, byte* records, uint* entry, uint* end) where TTests : struct, IFragmentTests
    {
        var state = ((Primitive*)(records + *entry))->State;
        for (; entry < end; entry++)
        {
            var primitive = (Primitive*)(records + *entry);
            if (primitive->State != state || primitive->Kind > RecordKind.Rectangle) break;
            // Another core may have written the records, and they are scattered. Past the end of the list this fetches anything, harmlessly.
            Prefetch(records + entry[RecordWriter.Lookahead]);
            if (batch->Next >= batch->Limit) FragmentPipeline.Run(batch);

            batch->Traits |= primitive->Traits;
            if (typeof(TTests) == typeof(AllTests)) batch->Tests.Face(batch->State, primitive);
            if (primitive->Kind == RecordKind.SmallTriangle) BoxScan.Triangle<TTests>(batch, primitive);
            else if (primitive->Kind == RecordKind.ShortLine) BoxScan.Line<TTests>(batch, primitive);
            else if (primitive->Kind == RecordKind.SampledTriangle) BoxScan.Samples(batch, primitive);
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
