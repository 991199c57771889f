using OpenGL32.Raster.Queue;
using OpenGL32.Raster.Stages;

namespace OpenGL32.Raster.Scan;

/// <summary>Carries out one chunk's records within one band.</summary>
internal static unsafe class BandPainter
{
    /// <summary>How many records ahead to prefetch: another core wrote them, and they are scattered.</summary>
    private const int Lookahead = 6;

    public static void Paint(FragmentBatch* batch, Chunk* chunk, int band, IRowJob? job)
    {
        var entry = Chunk.List(chunk, band);
        for (var end = entry + chunk->Counts[band]; entry < end; entry++)
        {
            if (entry + Lookahead < end) Prefetch(Chunk.At(chunk, entry[Lookahead]));
            var primitive = (Primitive*)Chunk.At(chunk, *entry);
            if (primitive->Kind > RecordKind.Rectangle)
            {
                FragmentPipeline.Run(batch);
                RunCommand(batch, (RecordKind*)primitive, job);
                continue;
            }

            var state = (DrawState*)Chunk.At(chunk, primitive->State);
            if (state != batch->State || batch->Next >= batch->Limit)
            {
                FragmentPipeline.Run(batch);
                batch->State = state;
            }

            batch->Traits |= primitive->Traits;
            switch (primitive->Kind)
            {
                case RecordKind.SmallTriangle: BoxScan.Triangle(batch, primitive); break;
                case RecordKind.Triangle: SpanScan.Triangle(batch, primitive); break;
                case RecordKind.ShortLine: BoxScan.Line(batch, primitive); break;
                case RecordKind.Line: SpanScan.Line(batch, primitive); break;
                default: SpanScan.Rectangle(batch, primitive); break;
            }
        }

        FragmentPipeline.Run(batch);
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
