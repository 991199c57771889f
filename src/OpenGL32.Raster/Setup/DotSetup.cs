using OpenGL32.Raster.Queue;
using OpenGL32.Raster.Stages;

namespace OpenGL32.Raster.Setup;

/// <summary>
/// The short way for primitives of a pixel or two. They get no record: their fragments are finished here, a vector of them at a time,
/// by the formulas of the stages. It takes a list from the front as far as it can, and leaves the rest in it.
/// </summary>
internal static unsafe class DotSetup
{
    /// <summary>The longest side of a triangle's box, and the most pixels that it may cover.</summary>
    private const int BoxSize = 4, MostPixels = 4;

    /// <summary>A fragment is a place in the list, and above that a bit for its pixel of the box.</summary>
    private const int PlaceBits = 8;

    [MethodImpl(NoInlining)]
    public static void Points(in RecordRows rows)
    {
        var list = rows.List;
        var maxDepth = new Vector<float>(rows.State->MaxDepth);
        var backFacing = new Vector<int>(rows.Options.IsTwoSided ? (int)PrimitiveTraits.BackFacing : 0);
        var colors = rows.Options.IsFlat ? list->Provoking : list->First;
        ref var dots = ref rows.Dots(list->Count);
        var fields = stackalloc Vector<int>[3];
        for (nint index = 0; index < list->Count; index += Vector<int>.Count)
        {
            var centre = rows.Position(list->First, index);
            var box = PointSetup.BoxOf(in centre, new Vector<int>(Vertex.HalfPixel)).Within(in rows.State->Bounds);
            var (blueRed, greenAlpha) = rows.Color(colors + index, Vector.Equals(Vector.Load(list->Traits + index) & backFacing, Vector<int>.Zero));
            var color = InterpolationStages.Flat(RecordRows.ColorBase(blueRed), RecordRows.ColorBase(greenAlpha)).Pack();
            Vector<int> places = Lanes.Halves(box.Left, box.Bottom << 16), depths = TestLanes.DepthAt(centre.Z, default, default, default, maxDepth);

            var drawn = new LaneSelection(box.HasPixels & Vector.GreaterThan(new Vector<int>(list->Count - (int)index), Vector<int>.Indices));
            if (drawn.Count == Vector<int>.Count)
            {
                dots.Add(Vector<int>.Count, places, depths, color);
            }
            else if (drawn.Count > 0)
            {
                drawn.Store(places, (int*)fields);
                drawn.Store(depths, (int*)(fields + 1));
                drawn.Store(color, (int*)(fields + 2));
                var exists = Vector.GreaterThan(new Vector<int>(drawn.Count), Vector<int>.Indices);
                dots.Add(drawn.Count, Lanes.Select(exists, fields[0], new Vector<int>(*(int*)fields)), fields[1], fields[2]);
            }
        }

        list->Count = 0;
    }

    [MethodImpl(NoInlining)]
    public static void Triangles(in RecordRows rows)
    {
        var list = rows.List;
        var fragments = stackalloc int[PrimitiveList.Room * MostPixels + Vector<int>.Count];
        var count = 0;
        var taken = 0;
        while (taken < list->Count && TryCover(in rows, taken, fragments, ref count)) taken += Vector<int>.Count;
        if (count > 0)
        {
            new Vector<int>(fragments[count - 1]).Store(fragments + count);
            ref var dots = ref rows.Dots(count);
            for (var index = 0; index < count; index += Vector<int>.Count) Finish(in rows, Vector.Load(fragments + index), count - index, ref dots);
        }

        list->RemoveFirst(taken);
    }

    /// <summary>Appends the fragments of a vector of triangles, unless one of them is too large.</summary>
    [MethodImpl(NoInlining)]
    private static bool TryCover(in RecordRows rows, int first, int* fragments, ref int count)
    {
        var list = rows.List;
        WidePosition a = rows.Position(list->First, first), b = rows.Position(list->Second, first), c = rows.Position(list->Third, first);
        var box = WideBox.Around(in a, in b, in c).ToPixels();
        var exists = Vector.GreaterThan(new Vector<int>(list->Count - first), Vector<int>.Indices);
        var isPlain = Vector.LessThan(Vector.Load(list->Traits + first), new Vector<int>(PrimitiveList.FillsBox));
        if (Lanes.Bits(Vector.AndNot(exists, box.IsSmall(BoxSize, BoxSize, box.Within(in rows.State->PolygonBounds)) & isPlain)) != 0) return false;

        var edges = new WideEdges(b.X - a.X, b.Y - a.Y, c.X - a.X, c.Y - a.Y);
        var position = Lanes.Halves(a.WayToColumn(box.Right - Vector<int>.One), a.WayToRow(box.Top - Vector<int>.One) << 16);
        var covered = Vector<int>.Zero;
        for (var row = 0; row < BoxSize; row++)
        {
            // Each pixel's bit moves up as the later ones come. They are counted back from the box's last, and the first gets the highest.
            var left = new Vector<int>(-Vertex.Subpixels & ushort.MaxValue);
            Vector<int> second = Lanes.AddPairs(position, left), third = Lanes.AddPairs(second, left), fourth = Lanes.AddPairs(third, left);
            covered = covered + covered - edges.Contain(position);
            covered = covered + covered - edges.Contain(second);
            covered = covered + covered - edges.Contain(third);
            covered = covered + covered - edges.Contain(fourth);
            position -= new Vector<int>(Vertex.Subpixels << 16);
        }

        var rest = (covered & exists) << PlaceBits;
        var places = new Vector<int>(first) + Vector<int>.Indices;
        var counts = Vector<int>.Zero;
        Vector<float> one = TakeOne(ref rest, ref counts, places), two = TakeOne(ref rest, ref counts, places);
        Vector<float> three = TakeOne(ref rest, ref counts, places), four = TakeOne(ref rest, ref counts, places);
        if (rest != Vector<int>.Zero) return false;

        var own = stackalloc Vector128<int>[Vector<int>.Count];
        var lengths = stackalloc int[Vector<int>.Count];
        Transpose.Store(own, sizeof(Vector4), one, two, three, four);
        counts.Store(lengths);
        var free = fragments + count;
        for (nint lane = 0; lane < Vector<int>.Count; free += (uint)lengths[lane++]) own[lane].Store(free);
        count = (int)(free - fragments);
        return true;
    }

    [MethodImpl(AggressiveInlining)]
    private static Vector<float> TakeOne(ref Vector<int> rest, ref Vector<int> counts, Vector<int> places)
    {
        var lowest = rest & -rest;
        rest ^= lowest;
        counts -= Vector.GreaterThan(lowest, Vector<int>.Zero);
        return (lowest | places).As<int, float>();
    }

    [MethodImpl(NoInlining)]
    private static void Finish(in RecordRows rows, Vector<int> fragments, int count, ref DotWriter dots)
    {
        const int exponentShift = 23, exponentOfOne = 127;
        var list = rows.List;
        var slots = stackalloc Vector<int>[5];
        int* places = (int*)slots, first = (int*)(slots + 1), second = (int*)(slots + 2), third = (int*)(slots + 3), provoking = (int*)(slots + 4);
        (fragments & new Vector<int>((1 << PlaceBits) - 1)).Store(places);
        for (nint lane = 0; lane < Vector<int>.Count; lane++)
        {
            nint place = (nint)(uint)places[lane];
            first[lane] = list->First[place];
            second[lane] = list->Second[place];
            third[lane] = list->Third[place];
        }

        var offsets = rows.Options.HasDepthOffsets ? Lanes.Gather((int*)list->DepthOffsets, places).As<int, float>() : default;
        WidePosition a = rows.Position(first).Offset(offsets), b = rows.Position(second).Offset(offsets), c = rows.Position(third).Offset(offsets);
        var box = WideBox.Around(in a, in b, in c).ToPixels();
        var bit = (Vector.ConvertToSingle(fragments).As<float, int>() >> exponentShift) - new Vector<int>(exponentOfOne + PlaceBits);
        var column = box.Right - new Vector<int>(BoxSize) + (bit & new Vector<int>(BoxSize - 1));
        var row = box.Top - new Vector<int>(BoxSize) + (bit >> 2);
        Vector<float> x = Vector.ConvertToSingle(a.WayToColumn(column)), y = Vector.ConvertToSingle(a.WayToRow(row));

        var slopes = WideSlopes.OfTriangles(in a, in b, in c, WidePosition.DoubledArea(in a, in b, in c));
        var depths = TestLanes.DepthAt(a.Z, x, slopes.DepthX, y * slopes.DepthY, new Vector<float>(rows.State->MaxDepth));
        var weights = Weights.At(x, y, in slopes, a.InverseW);

        var isFront = Vector<int>.AllBitsSet;
        if (rows.Options.IsTwoSided)
            isFront = Vector.Equals(Lanes.Gather(list->Traits, places) & new Vector<int>((int)PrimitiveTraits.BackFacing), Vector<int>.Zero);
        if (rows.Options.IsFlat)
        {
            Lanes.Gather(list->Provoking, places).Store(provoking);
            first = second = third = provoking;
        }

        var (blueRed, greenAlpha) = rows.Color(first, isFront);
        rows.Change(second, isFront, blueRed, greenAlpha, out var firstBlueRed, out var firstGreenAlpha);
        rows.Change(third, isFront, blueRed, greenAlpha, out var secondBlueRed, out var secondGreenAlpha);
        var (toFirst, toSecond) = (InterpolationStages.Share(weights.First), InterpolationStages.Share(weights.Second));
        var color = new ColorLanes(
            InterpolationStages.Mix(RecordRows.ColorBase(blueRed), firstBlueRed, toFirst, secondBlueRed, toSecond),
            InterpolationStages.Mix(RecordRows.ColorBase(greenAlpha), firstGreenAlpha, toFirst, secondGreenAlpha, toSecond));
        dots.Add(count, Lanes.Halves(column, row << 16), depths, color.Pack());
    }
}
