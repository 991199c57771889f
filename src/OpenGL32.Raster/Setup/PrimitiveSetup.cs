using OpenGL32.Raster.Queue;

namespace OpenGL32.Raster.Setup;

/// <summary>Turns points, lines and triangles into the <see cref="Primitive"/> records of a job, a vector of them at a time.</summary>
/// <remarks>A pixel belongs to a shape if its centre is inside, or on a left or bottom edge.</remarks>
public sealed unsafe class PrimitiveSetup
{
    private readonly RecordWriter writer;
    private ushort statePlace;

    internal PrimitiveSetup(RecordWriter writer) => this.writer = writer;

    /// <summary>The job's copy of the draw state.</summary>
    public DrawState* State { get; private set; }

    /// <summary>Says that some vertex's q is not 1 in a unit. Dividing by 1 changes nothing, so it may hold for other primitives too.</summary>
    public void MarkProjective(int unit) => ((TextureUnit*)&State->Units)[unit].IsProjective = true;

    public void Triangles(PrimitiveList* list, VertexTable* vertices, in SetupOptions options) => TriangleSetup.Run(Begin(list, vertices, in options));

    /// <summary>Returns the stipple counter after the lines, given the one before.</summary>
    public int Lines(PrimitiveList* list, VertexTable* vertices, in SetupOptions options, int stippleCounter) =>
        LineSetup.Run(Begin(list, vertices, in options), stippleCounter);

    public void Points(PrimitiveList* list, VertexTable* vertices, in SetupOptions options) => PointSetup.Run(Begin(list, vertices, in options));

    internal void Use(DrawState* state, ushort place)
    {
        State = state;
        statePlace = place;
    }

    [MethodImpl(AggressiveInlining)]
    private RecordRows Begin(PrimitiveList* list, VertexTable* vertices, in SetupOptions options) => new(writer, State, statePlace, list, vertices, options);
}
