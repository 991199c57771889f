namespace OpenGL32.Raster.Queue;

/// <summary>Finds where a prepared job draws, a box for each band, and tells an observer.</summary>
internal static unsafe class DrawnAreas
{
    public static void Find(Job* job, in Banding banding)
    {
        var areas = (PixelRect*)job->Areas.Reserve(banding.Count * sizeof(PixelRect));
        for (var band = 0; band < banding.Count; band++)
        {
            Vector128<short> lowest = Vector128.Create(short.MaxValue), highest = Vector128<short>.Zero;
            for (uint* entry = job->ListOf(band), end = job->EndOfList(band); entry < end; entry++)
            {
                var record = (RecordHead*)(job->Records.Start + *entry);
                if (record->Kind > RecordKind.Clear) continue;

                var box = Sse2.LoadScalarVector128((double*)&record->Left).AsInt16();
                lowest = Vector128.Min(lowest, box);
                highest = Vector128.Max(highest, box);
            }

            areas[band] = new PixelRect(lowest[0], lowest[1], highest[2], highest[3]).Intersect(banding.AreaOf(band));
        }

        job->Areas.Used = banding.Count * sizeof(PixelRect);
    }

    /// <summary>Boxes that continue each other are announced as one.</summary>
    public static void Announce(Job* job, IDrawObserver observer)
    {
        var joined = default(PixelRect);
        for (var area = (PixelRect*)job->Areas.Start; area < job->Areas.End; area++)
        {
            if (area->IsEmpty) continue;
            if ((area->Left, area->Right, area->Bottom) == (joined.Left, joined.Right, joined.Top))
            {
                joined = joined with { Top = area->Top };
                continue;
            }

            if (!joined.IsEmpty) observer.BeforeDrawing(joined);
            joined = *area;
        }

        if (!joined.IsEmpty) observer.BeforeDrawing(joined);
    }
}
