namespace OpenGL32.Raster.Setup;

/// <summary>The slopes of a <see cref="Queue.Primitive"/>, for each lane.</summary>
internal readonly struct WideSlopes
{
    public readonly Vector<float> Weight1X, Weight1Y, Weight2X, Weight2Y, DepthX, DepthY, InverseWX, InverseWY;

    /// <summary>Takes the x and y slopes of b's and of c's share in window space.</summary>
    [MethodImpl(AggressiveInlining)]
    public WideSlopes(in WidePosition a, in WidePosition b, in WidePosition c,
        Vector<float> firstX, Vector<float> firstY, Vector<float> secondX, Vector<float> secondY)
    {
        Weight1X = firstX * b.InverseW;
        Weight1Y = firstY * b.InverseW;
        Weight2X = secondX * c.InverseW;
        Weight2Y = secondY * c.InverseW;

        Vector<float> firstZ = b.Z - a.Z, secondZ = c.Z - a.Z, firstW = b.InverseW - a.InverseW, secondW = c.InverseW - a.InverseW;
        DepthX = firstX * firstZ + secondX * secondZ;
        DepthY = firstY * firstZ + secondY * secondZ;
        InverseWX = firstX * firstW + secondX * secondW;
        InverseWY = firstY * firstW + secondY * secondW;
    }

    /// <summary>One primitive's in all lanes.</summary>
    [MethodImpl(AggressiveInlining)]
    public unsafe WideSlopes(Queue.Primitive* primitive)
    {
        Weight1X = new Vector<float>(primitive->Weight1X);
        Weight1Y = new Vector<float>(primitive->Weight1Y);
        Weight2X = new Vector<float>(primitive->Weight2X);
        Weight2Y = new Vector<float>(primitive->Weight2Y);
        DepthX = new Vector<float>(primitive->DepthX);
        DepthY = new Vector<float>(primitive->DepthY);
        InverseWX = new Vector<float>(primitive->InverseWX);
        InverseWY = new Vector<float>(primitive->InverseWY);
    }

    [MethodImpl(AggressiveInlining)]
    public static WideSlopes OfTriangles(in WidePosition a, in WidePosition b, in WidePosition c, Vector<float> doubledArea) => new(in a, in b, in c,
        Vector.ConvertToSingle(c.Y - a.Y) / doubledArea, -Vector.ConvertToSingle(c.X - a.X) / doubledArea,
        -Vector.ConvertToSingle(b.Y - a.Y) / doubledArea, Vector.ConvertToSingle(b.X - a.X) / doubledArea);
}
