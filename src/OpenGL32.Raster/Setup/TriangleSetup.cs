using OpenGL32.Raster.Queue;

namespace OpenGL32.Raster.Setup;

/// <summary>GL 1.5, 3.5.1.</summary>
internal static unsafe class TriangleSetup
{
    [MethodImpl(NoInlining)]
    public static void Run(ref RecordRows rows)
    {
        rows.Reserve();
        var list = rows.List;
        var smallKind = rows.State->Multisamples ? RecordKind.SampledTriangle : RecordKind.SmallTriangle;
        rows.WriteColors(list->Second, list->Third);
        rows.WritePlanes(list->Second, list->Third);
        for (nint index = 0; index < list->Count; index += Vector<int>.Count)
        {
            WidePosition a = rows.Position(list->First, index), b = rows.Position(list->Second, index), c = rows.Position(list->Third, index);
            rows.WriteSlopes(index, in a, WideSlopes.OfTriangles(in a, in b, in c, WidePosition.DoubledArea(in a, in b, in c)));

            var extent = WideBox.Around(in a, in b, in c).Grow(new Vector<int>(rows.State->SampleReach));
            var mayBeSmall = Vector<int>.AllBitsSet;
            if (rows.State->SmoothPolygons)
            {
                extent = WithSmoothMargins(in extent, in a, in b, in c, Vector.Load(list->Traits + index));
                mayBeSmall = Vector<int>.Zero;
            }

            var box = extent.ToPixels();
            var clipped = box.Within(in rows.State->PolygonBounds);
            var isSmall = box.IsSmall(Primitive.SmallWidth, Primitive.SmallHeight, in clipped) & mayBeSmall;
            var kind = Lanes.Select(isSmall, new Vector<int>((int)smallKind), new Vector<int>((int)RecordKind.Triangle));
            var fillsBox = Vector.GreaterThan(Vector.Load(list->Traits + index), new Vector<int>(PrimitiveList.FillsBox - 1));
            kind = Lanes.Select(fillsBox, new Vector<int>((int)RecordKind.UprightQuad), kind);

            Vector<int> firstX = b.X - a.X, firstY = b.Y - a.Y, secondX = c.X - a.X, secondY = c.Y - a.Y;
            var edges = new WideEdges(firstX, firstY, secondX, secondY);
            rows.WriteEdges(index, Lanes.Select(isSmall, edges.FirstNormal, firstX), Lanes.Select(isSmall, edges.SecondNormal, firstY),
                Lanes.Select(isSmall, edges.FirstLimit, secondX), Lanes.Select(isSmall, edges.SecondLimit, secondY));
            var isMissed = PickGroups(in rows, index, in edges, in box, in a, Vector.AndNot(isSmall, fillsBox));
            rows.WriteHeads(index, kind, traits: default, in clipped, edges.SumLimit, Vector.AndNot(clipped.HasPixels, isMissed));
        }
    }

    /// <summary>Writes <see cref="Primitive.Groups"/>. Returns the lanes whose triangles turn out to touch none.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Vector<int> PickGroups(in RecordRows rows, nint index, in WideEdges edges, in WideBox box, in WidePosition origin, Vector<int> isSmall)
    {
        Vector<int> left = box.Left & new Vector<int>(-GroupLanes.Width), bottom = box.Bottom & new Vector<int>(-GroupLanes.Height);
        Vector<int> width = box.Right - left, height = box.Top - bottom;
        var fits = Vector.AndNot(isSmall, Vector.GreaterThan(width, new Vector<int>(Tiles.Width)) | Vector.GreaterThan(height, new Vector<int>(Tiles.Height)));
        if (Lanes.Bits(fits) == 0) return default;

        var corner = Lanes.Halves(origin.WayToColumn(left), origin.WayToRow(bottom) << 16);
        var groups = Tiles.OfEach(in edges, corner, width, height & fits, rows.State->SampleReach);
        rows.WriteGroups(index, groups);
        return Vector.Equals(groups, Vector<int>.Zero) & fits;
    }

    /// <summary>Half a pixel on each side of the box, except along a level inner edge, which nothing but the box bounds.</summary>
    [MethodImpl(AggressiveInlining)]
    private static WideBox WithSmoothMargins(in WideBox extent, in WidePosition a, in WidePosition b, in WidePosition c, Vector<int> traits)
    {
        Vector<int> below = default, above = default;
        FindLevel(in a, in b, traits, PrimitiveTraits.FirstEdgeIsInner, ref below, ref above);
        FindLevel(in b, in c, traits, PrimitiveTraits.SecondEdgeIsInner, ref below, ref above);
        FindLevel(in c, in a, traits, PrimitiveTraits.ThirdEdgeIsInner, ref below, ref above);
        var half = new Vector<int>(Vertex.HalfPixel);
        return new WideBox(extent.Left - half, extent.Bottom - Vector.AndNot(half, below), extent.Right + half, extent.Top + Vector.AndNot(half, above));
    }

    [MethodImpl(AggressiveInlining)]
    private static void FindLevel(
        in WidePosition from, in WidePosition to, Vector<int> traits, PrimitiveTraits inner, ref Vector<int> below, ref Vector<int> above)
    {
        var isLevel = Vector.Equals(from.Y, to.Y) & Vector.GreaterThan(traits & new Vector<int>((int)inner), Vector<int>.Zero);
        var goesRight = Vector.GreaterThan(to.X, from.X);
        below |= isLevel & goesRight;
        above |= Vector.AndNot(isLevel, goesRight);
    }
}
