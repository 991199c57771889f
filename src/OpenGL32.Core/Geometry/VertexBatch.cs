using OpenGL32.Core.Rendering;
using OpenGL32.Raster;

namespace OpenGL32.Core.Geometry;

/// <summary>
/// The vertices and primitives that wait to be drawn under one state, from any number of glBegin blocks and array calls.
/// </summary>
/// <remarks>
/// A block may be longer than the batch. When the batch fills, its complete primitives are drawn and the few vertices that the next
/// ones share move to the front, already processed. So a block needs no more memory than this, and materials may change within it.
/// </remarks>
internal sealed unsafe class VertexBatch(
    GlContext context, DrawStateBuilder drawState, VertexProcessor processor, PrimitiveAssembler assembler, VertexStore* store) : IDisposable
{
    /// <summary>How many slots and elements are in use. Whoever adds vertices advances them.</summary>
    public int Count, ElementCount;

    private const int RunCapacity = 256;

    private readonly PrimitiveRun[] runs = new PrimitiveRun[RunCapacity];
    private int runCount;
    private int processed;
    private bool isOpen;

    /// <summary>The lock, of EXT_compiled_vertex_array, whose transformed positions are in the slots from 0 on.</summary>
    private int? keptLock;

    public bool IsEmpty => runCount == 0;

    /// <summary>Changes whenever the slots are emptied.</summary>
    public int Generation { get; private set; }

    /// <summary>Starts a run of primitives. The pipeline must be valid.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Open(GlEnum mode)
    {
        if (runCount == RunCapacity) Draw();
        runs[runCount++] = new PrimitiveRun { Mode = mode, First = ElementCount };
        isOpen = true;
    }

    [MethodImpl(AggressiveInlining)]
    public void Close()
    {
        runs[runCount - 1].End = ElementCount;
        isOpen = false;
    }

    public void ForgetPositions() => keptLock = null;

    public bool HasPositionsOf(int arrayLock) => keptLock == arrayLock;

    /// <summary>Processes the vertices that came since the last time.</summary>
    public void Process()
    {
        if (processed == Count) return;
        // Only a material or the surface can have changed: within a block.
        context.Pipeline.Validate();
        keptLock = null;
        processor.Process(processed, Count, havePositions: false);
        processed = Count;
    }

    /// <summary>Draws a batch that holds the locked range alone, and keeps its positions for the next.</summary>
    public void DrawLocked(int arrayLock)
    {
        processor.Process(0, Count, HasPositionsOf(arrayLock));
        processed = Count;
        Draw();
        keptLock = arrayLock;
    }

    /// <summary>Draws every complete primitive. An open run stays open.</summary>
    public void Draw()
    {
        if (IsEmpty) return;
        var last = runs[runCount - 1];
        var kept = 0;
        if (isOpen) kept = runs[runCount - 1].CutAt(ElementCount);
        try
        {
            context.Pipeline.Validate();
            Process();
            drawState.Use(ImageKind.None, processor.ProjectiveUnits);
            foreach (ref readonly var run in runs.AsSpan(0, runCount)) assembler.Assemble(in run, store->Elements);
        }
        finally
        {
            // Also when memory ran out: the batch is lost then, but the context goes on.
            var elementEnd = ElementCount;
            Count = ElementCount = processed = runCount = 0;
            Generation++;
            if (isOpen) Reopen(last, elementEnd, kept);
            else processor.ProjectiveUnits = 0;
        }
    }

    public void Dispose() => VertexStore.Free(store);

    private void Reopen(PrimitiveRun run, int elementEnd, int kept)
    {
        var keepsFirst = run.SharesFirstVertex && elementEnd - run.First > kept;
        var count = kept + (keepsFirst ? 1 : 0);
        // By way of the spare slots, as indexed vertices may be anywhere among the first ones.
        for (var index = 0; index < count; index++)
            VertexStore.Move(store, store->Elements[keepsFirst && index == 0 ? run.First : elementEnd - count + index], VertexStore.Capacity + index);
        for (var index = 0; index < count; index++)
        {
            VertexStore.Move(store, VertexStore.Capacity + index, index);
            store->Elements[index] = (ushort)index;
        }

        Count = ElementCount = processed = count;
        keptLock = null;
        runs[runCount++] = new PrimitiveRun { Mode = run.Mode, Continues = run.Continues || elementEnd - run.First > count };
    }
}

/// <summary>The elements of one glBegin block or array call, or the part of them that is in this batch.</summary>
internal struct PrimitiveRun
{
    public GlEnum Mode;
    public int First, End;

    /// <summary>Earlier primitives of the block were drawn with an earlier batch.</summary>
    public bool Continues;

    /// <summary>Later ones will be drawn with the next.</summary>
    public bool IsCut;

    public readonly bool SharesFirstVertex => Mode is GlEnum.LineLoop or GlEnum.TriangleFan or GlEnum.Polygon;

    /// <summary>Ends the run where the next batch can take over, and returns how many of the last elements that one needs.</summary>
    public int CutAt(int elementEnd)
    {
        var count = elementEnd - First;
        var (undrawn, shared) = Mode switch
        {
            GlEnum.Points => (0, 0),
            GlEnum.Lines => (count % 2, 0),
            GlEnum.Triangles => (count % 3, 0),
            GlEnum.Quads => (count % 4, 0),
            // After an even number, so that the winding alternates as before.
            GlEnum.TriangleStrip or GlEnum.QuadStrip => (count % 2, 2),
            // A polygon's last triangle has the closing edge, so one is always held back.
            GlEnum.Polygon => (Math.Min(count, 1), 1),
            _ => (0, 1),
        };
        End = elementEnd - undrawn;
        IsCut = true;
        return Math.Min(count, undrawn + shared);
    }
}
