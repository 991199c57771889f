namespace OpenGL32.Geometry.Input;

/// <summary>Collects vertices and primitives from any number of glBegin blocks and array calls, and hands them on in batches.</summary>
/// <remarks>
/// A block may be longer than a batch. When the batch fills, its complete primitives go on, and the few vertices that the next ones
/// share move to the front. So a block needs no more memory than this.
/// </remarks>
public sealed unsafe class BatchBuilder(IBatchSink sink) : IDisposable
{
    public const int ElementCapacity = 6 * VertexBatch.Capacity;

    /// <summary>How many vertices and elements are in use. Whoever adds them advances these.</summary>
    public int Count, ElementCount;

    private const int RunCapacity = 256;

    /// <summary>The most vertices that a cut run carries over. There is room for them behind a full batch.</summary>
    private const int MostKept = 4;

    private const int NarrowStride = 4;

    private Tables* tables;
    private int allocatedStride;
    private int runCount, primitiveCount;

    /// <summary>The numbers of the first three attributes.</summary>
    private int firstNumber, secondNumber, thirdNumber;

    public Vector4* Vertices { get; private set; }

    public VertexAttributes Attributes { get; private set; }

    /// <summary>Vectors from one vertex to the next. It is 0 until <see cref="Use"/> is called.</summary>
    public int Stride { get; private set; }

    public bool IsEmpty => runCount == 0;

    /// <summary>Whether a run has been opened and not closed.</summary>
    public bool IsOpen { get; private set; }

    /// <summary>Whether <see cref="AddNarrow"/> serves.</summary>
    public bool IsNarrow => Stride <= NarrowStride;

    /// <summary>Changes whenever the batch is emptied.</summary>
    internal int Generation { get; private set; }

    internal ushort* Elements => tables->Elements;

    private PrimitiveRun* Runs => (PrimitiveRun*)&tables->Runs;

    /// <summary>Sets what the next vertices hold. No run may be open.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Use(VertexAttributes attributes)
    {
        if (attributes == Attributes && Stride != 0) return;

        Flush();
        SetLayout(attributes);
    }

    /// <summary>Gives the vertices so far a material, and makes room for one in those to come.</summary>
    public void AddMaterials(in MaterialPair materials)
    {
        var narrow = Stride;
        SetLayout(Attributes | VertexAttributes.Materials);
        for (var vertex = Count - 1; vertex >= 0; vertex--)
        {
            new Span<Vector4>(Vertices + vertex * narrow, narrow).CopyTo(new Span<Vector4>(Vertices + vertex * Stride, narrow));
            *(MaterialPair*)(Vertices + vertex * Stride + narrow) = materials;
        }
    }

    [MethodImpl(AggressiveInlining)]
    public void Open(PrimitiveMode mode, bool isIndexed, bool continues = false)
    {
        if (runCount == RunCapacity) Flush();
        Runs[runCount++] = new PrimitiveRun { Mode = mode, IsIndexed = isIndexed, Continues = continues, First = (ushort)(isIndexed ? ElementCount : Count) };
        IsOpen = true;
    }

    /// <summary>Adds a vertex to a run that is not indexed. The batch must not be full.</summary>
    public void Add(Vector4 position, ref CurrentAttributes current, in MaterialPair materials)
    {
        var vertex = Vertices + Count++ * Stride;
        *vertex = position;
        current.CopyTo(vertex + 1, Attributes & VertexAttributes.AllCurrent);
        if ((Attributes & VertexAttributes.Materials) != 0) ((MaterialPair*)(vertex + Stride))[-1] = materials;
    }

    /// <summary><see cref="Add"/> without a branch: it always writes three attributes, and the next vertex overwrites those that are too many.</summary>
    [MethodImpl(AggressiveInlining)]
    public void AddNarrow(Vector4 position, ref CurrentAttributes current)
    {
        var vertex = Vertices + (uint)(Count++ * Stride);
        vertex[0] = position;
        vertex[1] = current[(nint)(uint)firstNumber];
        vertex[2] = current[(nint)(uint)secondNumber];
        vertex[3] = current[(nint)(uint)thirdNumber];
    }

    [MethodImpl(AggressiveInlining)]
    public void Close()
    {
        var run = Runs + runCount - 1;
        run->End = (ushort)(run->IsIndexed ? ElementCount : Count);
        primitiveCount += PrimitiveRun.PrimitivesOf(run->Mode, run->End - run->First);
        IsOpen = false;
    }

    /// <summary>Drops what is left of a run, if one is open.</summary>
    public void Abandon()
    {
        if (!IsOpen) return;

        IsOpen = false;
        if (--runCount == 0) Empty();
    }

    /// <summary>Hands on every complete primitive. An open run stays open.</summary>
    public void Flush()
    {
        if (IsEmpty) return;

        var run = Runs + runCount - 1;
        var end = run->IsIndexed ? ElementCount : Count;
        var kept = IsOpen ? run->CutAt(end) : 0;
        if (IsOpen) primitiveCount += PrimitiveRun.PrimitivesOf(run->Mode, run->End - run->First);
        var batch = new VertexBatch
        {
            Vertices = Vertices,
            Elements = Elements,
            Runs = Runs,
            Attributes = Attributes,
            VertexCount = Count,
            ElementCount = ElementCount,
            RunCount = runCount,
            PrimitiveCount = primitiveCount,
        };
        try
        {
            if (Count > 0) sink.Take(&batch);
        }
        finally
        {
            // Also when memory ran out: the batch is lost then, but the block goes on.
            Empty();
            if (IsOpen) Reopen(*run, end, kept);
        }
    }

    public void Dispose()
    {
        NativeMemory.Free(Vertices);
        NativeMemory.Free(tables);
    }

    private void Empty()
    {
        Count = ElementCount = runCount = primitiveCount = 0;
        Generation++;
    }

    /// <summary>It keeps the memory's content, and changes nothing if it throws.</summary>
    [MethodImpl(NoInlining)]
    private void SetLayout(VertexAttributes attributes)
    {
        var stride = attributes.VectorsPerVertex;
        if (tables is null) tables = (Tables*)NativeMemory.Alloc((nuint)sizeof(Tables));
        if (stride > allocatedStride)
        {
            Vertices = (Vector4*)NativeMemory.Realloc(Vertices, (nuint)((VertexBatch.Capacity + MostKept) * stride * sizeof(Vector4)));
            allocatedStride = stride;
        }

        Attributes = attributes;
        Stride = stride;
        firstNumber = NumberOf(attributes);
        secondNumber = NumberOf(attributes.WithoutFirst);
        thirdNumber = NumberOf(attributes.WithoutFirst.WithoutFirst);

        static int NumberOf(VertexAttributes rest) => rest == VertexAttributes.None ? 0 : rest.FirstNumber;
    }

    private void Reopen(PrimitiveRun run, int end, int kept)
    {
        var keepsFirst = run.SharesFirstVertex && end - run.First > kept;
        var count = kept + (keepsFirst ? 1 : 0);
        // By way of the spare room, as indexed vertices may be anywhere among the first ones.
        var spare = Vertices + VertexBatch.Capacity * Stride;
        for (var index = 0; index < count; index++)
        {
            var place = keepsFirst && index == 0 ? run.First : end - count + index;
            Blocks.Copy(Vertices + (run.IsIndexed ? Elements[place] : place) * Stride, spare + index * Stride, Stride * sizeof(Vector4));
        }

        Blocks.Copy(spare, Vertices, count * Stride * sizeof(Vector4));
        Count = count;
        for (; run.IsIndexed && ElementCount < count; ElementCount++) Elements[ElementCount] = (ushort)ElementCount;

        // A loop of two vertices keeps both, though their segment has gone on.
        var hasDrawn = end - run.First > (run.Mode == PrimitiveMode.LineLoop ? 1 : count);
        Runs[runCount++] = new PrimitiveRun { Mode = run.Mode, IsIndexed = run.IsIndexed, Continues = run.Continues || hasDrawn };
    }

    /// <summary>Elements are written in whole vectors.</summary>
    private struct Tables
    {
        public RunSet Runs;
        public fixed ushort Elements[ElementCapacity + 16];
    }

    [InlineArray(RunCapacity)]
    private struct RunSet
    {
        private PrimitiveRun first;
    }
}
