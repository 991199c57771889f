namespace OpenGL32.Raster.Setup;

/// <summary>The edge tests of a small triangle in each lane, as <see cref="Queue.Primitive"/> holds them.</summary>
/// <remarks>
/// A position and a normal are pairs of 16-bit numbers, so an edge function is one instruction. The third function needs none, since the
/// three add up to the doubled area.
/// </remarks>
internal readonly struct WideEdges
{
    public readonly Vector<int> FirstNormal, SecondNormal, FirstLimit, SecondLimit, SumLimit;

    /// <summary>Takes the ways from the first vertex to the second and to the third.</summary>
    [MethodImpl(AggressiveInlining)]
    public WideEdges(Vector<int> firstX, Vector<int> firstY, Vector<int> secondX, Vector<int> secondY)
    {
        FirstNormal = Lanes.Halves(-firstY, firstX << 16);
        SecondNormal = Lanes.Halves(secondY, -secondX << 16);
        FirstLimit = Tie(firstX, firstY);
        SecondLimit = Tie(-secondX, -secondY);
        SumLimit = Lanes.DotPairs(FirstNormal, Lanes.Halves(secondX, secondY << 16)) - Tie(secondX - firstX, secondY - firstY);
    }

    /// <summary>One triangle's in all lanes.</summary>
    [MethodImpl(AggressiveInlining)]
    public unsafe WideEdges(Queue.Primitive* triangle)
    {
        FirstNormal = new Vector<int>(triangle->FirstNormal);
        SecondNormal = new Vector<int>(triangle->SecondNormal);
        FirstLimit = new Vector<int>(triangle->FirstLimit);
        SecondLimit = new Vector<int>(triangle->SecondLimit);
        SumLimit = new Vector<int>(triangle->SumLimit);
    }

    /// <summary>The inside is where the product with it is above minus <see cref="SumLimit"/>.</summary>
    public Vector<int> ThirdNormal
    {
        [MethodImpl(AggressiveInlining)]
        get => (-Lanes.AddPairs(FirstNormal, SecondNormal).As<int, short>()).As<short, int>();
    }

    /// <summary>
    /// -1 if pixels exactly on an edge are inside, else 0. The inside is to the left of the direction given, so the edges that go down
    /// or level to the right are the left and bottom ones.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector<int> Tie(Vector<int> x, Vector<int> y) => ((y << 16) - x) >> 31;

    /// <summary>Takes positions from the first vertex, in subpixels.</summary>
    [MethodImpl(AggressiveInlining)]
    public Vector<int> Contain(Vector<int> position)
    {
        Vector<int> first = Lanes.DotPairs(position, FirstNormal), second = Lanes.DotPairs(position, SecondNormal);
        return Vector.GreaterThan(first, FirstLimit) & Vector.GreaterThan(second, SecondLimit) & Vector.GreaterThan(SumLimit, first + second);
    }
}
