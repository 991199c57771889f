namespace OpenGL32.Geometry;

/// <summary>One draw in a job: a state, and vertices from one of three places.</summary>
internal unsafe struct GeometryCommand
{
    public GeometryState State;

    /// <summary>The values of the attributes that the plan reads and the vertices lack, in order.</summary>
    public Vector4* Constants;

    // Exactly one of these is not null.
    public VertexBatch* Batch;
    public Mesh* Mesh;
    public ArrayDraw* Arrays;
}

/// <summary>A draw from arrays that stay as they are until the job is prepared.</summary>
internal struct ArrayDraw
{
    public VertexArrays Arrays;
    public ElementRange Range;
}
