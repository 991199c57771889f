using OpenGL32.Geometry.Vertices;

namespace OpenGL32.Geometry.Primitives;

/// <summary>A polygon's area and slope of depth in window space, summed over the triangles of a fan.</summary>
internal unsafe struct PolygonPlane
{
    private double acrossX, acrossY;

    /// <summary>Twice the area in square subpixels; positive if the polygon winds counter-clockwise.</summary>
    public double Area { readonly get; private set; }

    /// <summary>The exact value that <see cref="WidePosition.DoubledArea"/> rounds.</summary>
    [MethodImpl(AggressiveInlining)]
    public static double DoubledArea(VertexStore* store, nint a, nint b, nint c)
    {
        var origin = Vector128.Load(&VertexStore.PositionAt(store, a)->X);
        var first = Sse2.ConvertToVector128Double(Vector128.Load(&VertexStore.PositionAt(store, b)->X) - origin);
        var second = Sse2.ConvertToVector128Double(Vector128.Load(&VertexStore.PositionAt(store, c)->X) - origin);
        var products = first * Sse2.Shuffle(second, second, 1);
        return products.ToScalar() - products.GetElement(1);
    }

    /// <summary>A number with the sign of the area of what can be seen of a triangle, wherever its vertices are.</summary>
    public static double UnclippedArea(VertexStore* store, int a, int b, int c)
    {
        Vector4 first = store->Clip.Get(a), second = store->Clip.Get(b), third = store->Clip.Get(c);
        return first.X * ((double)second.Y * third.W - (double)second.W * third.Y)
            + first.Y * ((double)second.W * third.X - (double)second.X * third.W)
            + first.W * ((double)second.X * third.Y - (double)second.Y * third.X);
    }

    [MethodImpl(AggressiveInlining)]
    public void Add(VertexStore* store, nint a, nint b, nint pivotSlot)
    {
        WindowPosition* first = VertexStore.PositionAt(store, a), second = VertexStore.PositionAt(store, b), pivot = VertexStore.PositionAt(store, pivotSlot);
        double firstRise = (double)first->Z - pivot->Z, secondRise = (double)second->Z - pivot->Z;
        acrossX += firstRise * (second->Y - pivot->Y) - secondRise * (first->Y - pivot->Y);
        acrossY += secondRise * (first->X - pivot->X) - firstRise * (second->X - pivot->X);
        Area += DoubledArea(store, a, b, pivotSlot);
    }

    /// <summary>GL 1.5, 3.5.5.</summary>
    [MethodImpl(AggressiveInlining)]
    public readonly float Offset(PrimitiveState* state)
    {
        var slope = Area == 0 ? 0 : double.MaxNative(Math.Abs(acrossX), Math.Abs(acrossY)) * Vertex.Subpixels / Math.Abs(Area);
        return (float)(slope * state->OffsetFactor + state->OffsetDepth);
    }
}
