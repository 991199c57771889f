namespace OpenGL32.Raster.Setup;

/// <summary>Picks, of a tile of four by eight groups, those that a narrow primitive may touch: a bit for each, row after row.</summary>
/// <remarks>
/// A group is missed if an edge function is below its limit even at the group's innermost corner. A corner is the centre of the tile's
/// first pixel, as a pair of 16-bit numbers in subpixels from the primitive's origin. A margin grows each group, in subpixels.
/// </remarks>
internal static class Tiles
{
    public const int Columns = 4, Rows = 8, Groups = Columns * Rows;
    public const int Width = Columns * GroupLanes.Width, Height = Rows * GroupLanes.Height;

    private const int Across = GroupLanes.Width * Vertex.Subpixels, Up = GroupLanes.Height * Vertex.Subpixels;

    /// <summary>The first groups of a tile, one in each lane.</summary>
    private static Vector<int> FirstGroups
    {
        [MethodImpl(AggressiveInlining)]
        get => Lanes.AreEight
            ? Vector256.Create(0, Across, 2 * Across, 3 * Across, Up << 16, Up << 16 | Across, Up << 16 | 2 * Across, Up << 16 | 3 * Across).AsVector()
            : Vector128.Create(0, Across, 2 * Across, 3 * Across).AsVector();
    }

    /// <summary>For a triangle in each lane, within its box. Takes the columns and rows of pixels from the corner to the box's end.</summary>
    [MethodImpl(NoInlining)]
    public static Vector<int> OfEach(in WideEdges edges, Vector<int> corner, Vector<int> columns, Vector<int> rows, int margin)
    {
        Vector<int> first = edges.FirstNormal, second = edges.SecondNormal, third = edges.ThirdNormal;
        var one = Excess(first, edges.FirstLimit, corner, margin);
        var two = Excess(second, edges.SecondLimit, corner, margin);
        var three = Excess(third, -edges.SumLimit, corner, margin);
        Vector<int> oneAcross = Step(first, Across, 0), twoAcross = Step(second, Across, 0), threeAcross = Step(third, Across, 0);
        const int back = -(Columns - 1) * Across;
        Vector<int> oneUp = Step(first, back, Up), twoUp = Step(second, back, Up), threeUp = Step(third, back, Up);

        var inBox = new Vector<int>(1) | Beyond(columns, 1) | Beyond(columns, 2) | Beyond(columns, 3);
        var touched = Vector<int>.Zero;
        for (var shift = 0; Lanes.Bits(Vector.GreaterThan(rows, Vector<int>.Zero)) != 0; shift += Columns, rows -= new Vector<int>(GroupLanes.Height))
        {
            var missed = (one | two | three) >>> 31;
            missed |= ((one += oneAcross) | (two += twoAcross) | (three += threeAcross)) >>> 31 << 1;
            missed |= ((one += oneAcross) | (two += twoAcross) | (three += threeAcross)) >>> 31 << 2;
            missed |= ((one += oneAcross) | (two += twoAcross) | (three += threeAcross)) >>> 31 << 3;
            touched |= (Vector.AndNot(inBox, missed) & Vector.GreaterThan(rows, Vector<int>.Zero)) << shift;
            one += oneUp;
            two += twoUp;
            three += threeUp;
        }

        return touched;
    }

    /// <summary>For one triangle that is in all lanes.</summary>
    [MethodImpl(AggressiveInlining)]
    public static uint OfOne(in WideEdges edges, Vector<int> corner, int margin)
    {
        Vector<int> groups = Lanes.AddPairs(corner, FirstGroups), third = edges.ThirdNormal;
        return Sweep(
            Excess(edges.FirstNormal, edges.FirstLimit, groups, margin), NextGroups(edges.FirstNormal),
            Excess(edges.SecondNormal, edges.SecondLimit, groups, margin), NextGroups(edges.SecondNormal),
            Excess(third, -edges.SumLimit, groups, margin), NextGroups(third));
    }

    /// <summary>For what lies between two values of one edge function, which is in all lanes.</summary>
    [MethodImpl(AggressiveInlining)]
    public static uint OfStrip(Vector<int> normal, Vector<int> low, Vector<int> high, Vector<int> corner)
    {
        Vector<int> groups = Lanes.AddPairs(corner, FirstGroups), opposite = (-normal.As<int, short>()).As<short, int>();
        return Sweep(Excess(normal, low, groups, 0), NextGroups(normal), Excess(opposite, -high, groups, 0), NextGroups(opposite), default, default);
    }

    /// <summary>Negative if no pixel of the group at a position has a product with the normal above the limit.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Vector<int> Excess(Vector<int> normal, Vector<int> limit, Vector<int> position, int margin)
    {
        var size = new Vector<int>(Lanes.Pair(Across - Vertex.Subpixels + 2 * margin, Up - Vertex.Subpixels + 2 * margin));
        var innermost = Lanes.AddPairs(position, Vector.AndNot(size, (normal.As<int, short>() >> 15).As<short, int>()));
        return Lanes.DotPairs(Lanes.AddPairs(innermost, new Vector<int>(Lanes.Pair(-margin, -margin))), normal) + ~limit;
    }

    [MethodImpl(AggressiveInlining)]
    private static Vector<int> Step(Vector<int> normal, int x, int y) => Lanes.DotPairs(normal, new Vector<int>(Lanes.Pair(x, y)));

    [MethodImpl(AggressiveInlining)]
    private static Vector<int> NextGroups(Vector<int> normal) => Step(normal, 0, Vector<int>.Count / Columns * Up);

    /// <summary>A column's bit, where the box reaches into it.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Vector<int> Beyond(Vector<int> pixels, int column) =>
        Vector.GreaterThan(pixels, new Vector<int>(column * GroupLanes.Width)) & new Vector<int>(1 << column);

    [MethodImpl(AggressiveInlining)]
    private static uint Sweep(Vector<int> one, Vector<int> oneStep, Vector<int> two, Vector<int> twoStep, Vector<int> three, Vector<int> threeStep)
    {
        var missed = 0;
        for (var group = 0; group < Groups; group += 2 * Vector<int>.Count)
        {
            missed |= Lanes.Bits(one | two | three) << group;
            missed |= Lanes.Bits((one += oneStep) | (two += twoStep) | (three += threeStep)) << (group + Vector<int>.Count);
            one += oneStep;
            two += twoStep;
            three += threeStep;
        }

        return ~(uint)missed;
    }
}
