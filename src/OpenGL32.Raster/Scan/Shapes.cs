using OpenGL32.Raster.Queue;
using OpenGL32.Raster.Setup;

namespace OpenGL32.Raster.Scan;

/// <summary>What <see cref="TileScan"/> asks of a primitive. A position is a pair of 16-bit numbers, in subpixels from its origin.</summary>
internal unsafe interface IShape<TSelf> where TSelf : struct, IShape<TSelf>
{
    static abstract TSelf Of(Primitive* primitive);

    /// <summary>A bit for each group of the tile at a corner, unless the shape is sure to miss it, and all within a margin of it.</summary>
    uint MayTouch(Vector<int> corner, int margin);

    Vector<int> Contains(Vector<int> position);
}

internal readonly unsafe struct TriangleShape : IShape<TriangleShape>
{
    private readonly WideEdges edges;

    [MethodImpl(AggressiveInlining)]
    private TriangleShape(Primitive* triangle) => edges = new WideEdges(triangle);

    [MethodImpl(AggressiveInlining)]
    public static TriangleShape Of(Primitive* primitive) => new(primitive);

    [MethodImpl(AggressiveInlining)]
    public uint MayTouch(Vector<int> corner, int margin) => Tiles.OfOne(in edges, corner, margin);

    [MethodImpl(AggressiveInlining)]
    public Vector<int> Contains(Vector<int> position) => edges.Contain(position);
}

/// <summary>Positions are moved so that the box starts at the lowest 16-bit number. They may wrap around, so the origin can be anywhere.</summary>
internal readonly unsafe struct BoxShape : IShape<BoxShape>
{
    private readonly Vector<int> shift, limit;

    [MethodImpl(AggressiveInlining)]
    public BoxShape(Primitive* primitive)
    {
        var lowest = new Vector<short>(short.MinValue).As<short, int>();
        var start = new Vector<int>(*(int*)&primitive->Left).As<int, short>() << Vertex.SubpixelBits;
        var end = new Vector<int>(*(int*)&primitive->Right).As<int, short>() << Vertex.SubpixelBits;
        var origin = Lanes.Halves(new Vector<int>(primitive->OriginX), new Vector<int>(primitive->OriginY) << 16).As<int, short>();
        shift = (origin - start).As<short, int>() ^ lowest;
        limit = (end - start).As<short, int>() ^ lowest;
    }

    [MethodImpl(AggressiveInlining)]
    public static BoxShape Of(Primitive* primitive) => new(primitive);

    [MethodImpl(AggressiveInlining)]
    public uint MayTouch(Vector<int> corner, int margin) => uint.MaxValue;

    [MethodImpl(AggressiveInlining)]
    public Vector<int> Contains(Vector<int> position)
    {
        var isWithin = Vector.GreaterThan(limit.As<int, short>(), Lanes.AddPairs(position, shift).As<int, short>());
        return Vector.Equals(isWithin.As<short, int>(), Vector<int>.AllBitsSet);
    }
}

/// <summary>The strip between two parallel edges, within a box.</summary>
internal readonly unsafe struct LineShape : IShape<LineShape>
{
    private readonly BoxShape box;
    private readonly Vector<int> normal, low, high;

    [MethodImpl(AggressiveInlining)]
    private LineShape(Primitive* line)
    {
        Vector<int> x = new(line->FirstX), y = new(line->FirstY);
        var reach = Lanes.DotPairs(Vector.Max(Vector.Abs(x), Vector.Abs(y)), new Vector<int>(line->Thickness * Vertex.HalfPixel));
        box = new BoxShape(line);
        normal = Lanes.Halves(-y, x << 16);
        low = WideEdges.Tie(x, y) - reach;
        high = reach - WideEdges.Tie(-x, -y);
    }

    [MethodImpl(AggressiveInlining)]
    public static LineShape Of(Primitive* primitive) => new(primitive);

    [MethodImpl(AggressiveInlining)]
    public uint MayTouch(Vector<int> corner, int margin) => Tiles.OfStrip(normal, low, high, corner);

    [MethodImpl(AggressiveInlining)]
    public Vector<int> Contains(Vector<int> position)
    {
        var side = Lanes.DotPairs(position, normal);
        return Vector.GreaterThan(side, low) & Vector.GreaterThan(high, side) & box.Contains(position);
    }
}
