namespace OpenGL32.Geometry.Input;

/// <summary>GL 1.5, 2.6.1, with GL's numbers.</summary>
public enum PrimitiveMode : byte
{
    Points,
    Lines,
    LineLoop,
    LineStrip,
    Triangles,
    TriangleStrip,
    TriangleFan,
    Quads,
    QuadStrip,
    Polygon,
}

/// <summary>Some vertices, and the primitives that they make. It points into a builder, a job or a mesh, and is only read.</summary>
public unsafe struct VertexBatch
{
    /// <summary>Quake III's largest surface fits.</summary>
    public const int Capacity = 1024;

    /// <summary>For each vertex, its position and then its attributes.</summary>
    public Vector4* Vertices;

    /// <summary>The vertices' numbers, in the order in which indexed runs use them.</summary>
    public ushort* Elements;
    public PrimitiveRun* Runs;
    public VertexAttributes Attributes;
    public int VertexCount, ElementCount, RunCount;

    /// <summary>About how many points, lines and triangles it makes.</summary>
    public int PrimitiveCount;

    /// <summary>What <see cref="CopyTo"/> needs, which is a multiple of a vector's size.</summary>
    public readonly int Bytes => VertexBytes + Whole(ElementCount * sizeof(ushort)) + Whole(RunCount * sizeof(PrimitiveRun));

    private readonly int VertexBytes => VertexCount * Attributes.VectorsPerVertex * sizeof(Vector4);

    /// <summary>Copies what the batch points to, and returns the same batch in that place.</summary>
    [MethodImpl(AggressiveInlining)]
    public readonly VertexBatch CopyTo(byte* memory)
    {
        var copy = this;
        copy.Vertices = (Vector4*)memory;
        copy.Elements = (ushort*)(memory + VertexBytes);
        copy.Runs = (PrimitiveRun*)((byte*)copy.Elements + Whole(ElementCount * sizeof(ushort)));
        Blocks.Copy(Vertices, copy.Vertices, VertexBytes);
        Blocks.Copy(Elements, copy.Elements, ElementCount * sizeof(ushort));
        Blocks.Copy(Runs, copy.Runs, RunCount * sizeof(PrimitiveRun));
        return copy;
    }

    private static int Whole(int bytes) => (bytes + sizeof(Vector4) - 1) & -sizeof(Vector4);
}

/// <summary>The vertices of one glBegin block or array call, or the part of them that is in one batch.</summary>
public struct PrimitiveRun
{
    /// <summary>Among the batch's elements if the run is indexed, else among its vertices.</summary>
    public ushort First, End;
    public PrimitiveMode Mode;
    public bool IsIndexed;

    /// <summary>Earlier primitives of the block were in an earlier batch.</summary>
    public bool Continues;

    /// <summary>Later ones will be in the next.</summary>
    public bool IsCut;

    internal readonly bool SharesFirstVertex => Mode is PrimitiveMode.LineLoop or PrimitiveMode.TriangleFan or PrimitiveMode.Polygon;

    /// <summary>About how many points, lines or triangles so many vertices make.</summary>
    [MethodImpl(AggressiveInlining)]
    internal static int PrimitivesOf(PrimitiveMode mode, int count) => mode switch
    {
        PrimitiveMode.Triangles => (int)((uint)count / 3),
        PrimitiveMode.Lines or PrimitiveMode.Quads => count >> 1,
        _ => count,
    };

    /// <summary>Ends the run where the next batch can take over, and returns how many of the last vertices that one needs.</summary>
    internal int CutAt(int end)
    {
        var count = end - First;
        var (undrawn, shared) = Mode switch
        {
            PrimitiveMode.Points => (0, 0),
            PrimitiveMode.Lines => (count % 2, 0),
            PrimitiveMode.Triangles => (count % 3, 0),
            PrimitiveMode.Quads => (count % 4, 0),
            // After an even number, so that the winding alternates as before.
            PrimitiveMode.TriangleStrip or PrimitiveMode.QuadStrip => (count % 2, 2),
            // A polygon's last triangle has the closing edge, so one is always held back.
            PrimitiveMode.Polygon => (Math.Min(count, 1), 1),
            _ => (0, 1),
        };
        End = (ushort)(end - undrawn);
        IsCut = true;
        return Math.Min(count, undrawn + shared);
    }
}

/// <summary>Takes the batches that a <see cref="BatchBuilder"/> has filled.</summary>
public unsafe interface IBatchSink
{
    /// <summary>The batch's memory is reused when this returns.</summary>
    void Take(VertexBatch* batch);
}
