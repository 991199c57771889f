using OpenGL32.Raster.Queue;
using OpenGL32.Raster.Stages;

namespace OpenGL32.Raster.Scan;

/// <summary>Carries out one job's records within one band.</summary>
internal static unsafe class BandPainter
{
    public static void Paint(FragmentBatch* batch, Job* job, int band, IRowJob? rowJob)
    {
        var records = job->Records.Start;
        for (uint* entry = job->ListOf(band), end = job->EndOfList(band); entry < end;)
        {
            var primitive = (Primitive*)(records + *entry);
            if (entry + 1 < end) PrefetchState(job, (Primitive*)(records + entry[1]));
            if (primitive->Kind > RecordKind.Rectangle)
            {
                RunCommand(batch, job, (RecordHead*)primitive, rowJob);
                entry++;
                continue;
            }

            var state = batch->State = job->StateAt(primitive->State);
            if (state->ScanTests != ScanTests.None || state->HasSamples || state->StagedTests != StagedTests.None) batch->Tests.Load(state);
            if (batch->Backlog is not null) batch->Backlog->Open(batch);
            batch->SetStep();
            entry = state->ScanTests switch
            {
                ScanTests.None => PaintRun<NoTests>(batch, records, entry, end),
                ScanTests.Depth => PaintRun<DepthTest<Off>>(batch, records, entry, end),
                ScanTests.DepthWithWrite => PaintRun<DepthTest<On>>(batch, records, entry, end),
                ScanTests.Counting => PaintRun<StencilCounting>(batch, records, entry, end),
                _ => PaintRun<AllTests>(batch, records, entry, end),
            };
            if (batch->Backlog is not null) batch->Backlog->Close(batch);
            else FragmentPipeline.Run(batch);
        }
    }

    /// <summary>Empties a full batch, in the middle of the primitives of a state.</summary>
    [MethodImpl(NoInlining)]
    public static void MakeRoom(FragmentBatch* batch)
    {
        if (batch->Backlog is null)
        {
            FragmentPipeline.Run(batch);
            return;
        }

        batch->Backlog->Close(batch);
        batch->Backlog->Open(batch);
    }

    /// <summary>For the job after the one that is painted next. Its list was asked for a turn earlier.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void PrefetchRecords(Job* job, int band)
    {
        uint* entry = job->ListOf(band), end = job->EndOfList(band);
        for (var last = entry + RecordWriter.Lookahead; entry < end && entry < last; entry++) Prefetch(job->Records.Start + *entry);
    }

    /// <summary>Scans the primitives that share the first one's state, and returns the entry after them.</summary>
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
            if (typeof(TTests) == typeof(AllTests) || typeof(TTests) == typeof(StencilCounting)) batch->Tests.Face(batch->State, primitive);
            if (primitive->Kind == RecordKind.SmallTriangle) TileScan.Triangle<TTests, Off>(batch, primitive);
            else if (primitive->Kind == RecordKind.ShortLine) TileScan.Scan<TTests, LineShape, Off>(batch, primitive);
            else if (typeof(TTests) == typeof(NoTests) && primitive->Kind == RecordKind.SampledTriangle) TileScan.Triangle<NoTests, On>(batch, primitive);
            else if (primitive->FillsBox && primitive->HasSmallBox) TileScan.Scan<TTests, BoxShape, Off>(batch, primitive);
            else SpanScan.Scan<TTests>(batch, primitive);
        }

        return entry;
    }

    [MethodImpl(AggressiveInlining)]
    private static void Prefetch(byte* record)
    {
        Sse.Prefetch0(record);
        Sse.Prefetch0(record + FragmentBatch.CacheLine);
        Sse.Prefetch0(record + 2 * FragmentBatch.CacheLine);
    }

    [MethodImpl(AggressiveInlining)]
    private static void PrefetchState(Job* job, Primitive* primitive)
    {
        var state = (byte*)job->StateAt(primitive->State);
        Prefetch(state);
        Prefetch(state + 3 * FragmentBatch.CacheLine);
    }

    private static void RunCommand(FragmentBatch* batch, Job* job, RecordHead* record, IRowJob? rowJob)
    {
        var keepsColors = record->Kind == RecordKind.Clear && ((ClearRecord*)record)->Values.Color is null;
        if (batch->Backlog is not null && !keepsColors) batch->Backlog->Shade(batch);
        switch (record->Kind)
        {
            case RecordKind.Dots:
                DotPainter.Paint((DotsRecord*)record, job->StateAt(record->State), batch->Stride);
                break;
            case RecordKind.Clear:
                Fills.Clear(batch, &((ClearRecord*)record)->Values);
                break;
            case RecordKind.Copy:
                Fills.Copy(batch, ((CopyRecord*)record)->Source, ((CopyRecord*)record)->Destination);
                break;
            default:
                rowJob!.Run(batch->FirstRow, batch->EndRow);
                break;
        }
    }
}
