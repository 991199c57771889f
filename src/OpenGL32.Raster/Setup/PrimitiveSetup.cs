using OpenGL32.Raster.Queue;
using OpenGL32.Raster.Stages;

namespace OpenGL32.Raster.Setup;

/// <summary>Turns points, lines and triangles into the <see cref="Primitive"/> records of a job, a vector of them at a time.</summary>
/// <remarks>A pixel belongs to a shape if its centre is inside, or on a left or bottom edge.</remarks>
public sealed unsafe class PrimitiveSetup
{
    /// <summary>For fewer triangles it does not pay to look whether they are tiny.</summary>
    private const int FewestDots = 8;

    private readonly RecordWriter writer;
    private ushort statePlace;
    private bool takesDots;

    internal PrimitiveSetup(RecordWriter writer) => this.writer = writer;

    /// <summary>The job's copy of the draw state.</summary>
    public DrawState* State { get; private set; }

    /// <summary>Call for each batch of vertices, before its primitives.</summary>
    public void BeginVertices(VertexMarks marks)
    {
        var state = State;
        state->Marks |= marks;
        var replaces = state->MayBeOpaque ? (marks & VertexMarks.Translucent) == 0 : !state->Output.Blends && !state->HasAlphaTest;
        takesDots = replaces && !state->Layout.HasPlanes && !state->IsMasked && !state->Output.HasExtras && !state->HasSamples
            && state->Color is not null && state->SecondColor is null && state->Stencil is null && state->SampleCounter is null;
    }

    /// <summary>It may change the list.</summary>
    public void Triangles(PrimitiveList* list, VertexTable* vertices, in SetupOptions options)
    {
        var rows = Begin(list, vertices, in options);
        if (takesDots && list->Count >= FewestDots) DotSetup.Triangles(in rows);
        if (list->Count > 0) TriangleSetup.Run(ref rows);
    }

    /// <summary>Returns the stipple counter after the lines, given the one before.</summary>
    public int Lines(PrimitiveList* list, VertexTable* vertices, in SetupOptions options, int stippleCounter)
    {
        var rows = Begin(list, vertices, in options);
        return LineSetup.Run(ref rows, stippleCounter);
    }

    public void Points(PrimitiveList* list, VertexTable* vertices, in SetupOptions options)
    {
        var rows = Begin(list, vertices, in options);
        if (takesDots && !options.PointSizesVary && options.PointSize == 1) DotSetup.Points(in rows);
        else PointSetup.Run(ref rows);
    }

    internal void BeginJob() => State = null;

    /// <summary>The commands that share a state follow each other.</summary>
    internal void Use(DrawState* state, ushort place)
    {
        if (state == State) return;

        EndState();
        State = state;
        statePlace = place;
    }

    /// <summary>All vertices of the present state have been seen.</summary>
    internal void EndState()
    {
        writer.FlushDots();
        if (State is not null && State->MayBeOpaque && (State->Marks & VertexMarks.Translucent) == 0) Opacity.Assume(State);
    }

    [MethodImpl(AggressiveInlining)]
    private RecordRows Begin(PrimitiveList* list, VertexTable* vertices, in SetupOptions options) => new(writer, State, statePlace, list, vertices, options);
}
