namespace OpenGL32.Geometry.State;

/// <summary>All that decides what becomes of vertices. Its parts do not change while a job points to them, and draws share those that stay the same.</summary>
public unsafe struct GeometryState
{
    public Matrix4* ModelView;
    public ViewState* View;
    public PrimitiveState* Primitives;

    // Each of these is valid only if the plan needs it.
    public ClipPlaneSet* ClipPlanes;
    public LightingState* Lighting;
    public MaterialPair* Materials;
    public CoordinateState* Coordinates;

    public VertexPlan Plan;
}

/// <summary>The parts of a <see cref="GeometryState"/>.</summary>
[Flags]
public enum GeometryParts
{
    None = 0,
    ModelView = 1 << 0,
    View = 1 << 1,
    Primitives = 1 << 2,
    ClipPlanes = 1 << 3,
    Lighting = 1 << 4,
    Materials = 1 << 5,
    Coordinates = 1 << 6,
    All = (1 << 7) - 1,
}

/// <summary>One of each part, for the submitting thread to change.</summary>
public struct GeometrySettings
{
    public Matrix4 ModelView;
    public ViewState View;
    public PrimitiveState Primitives;
    public ClipPlaneSet ClipPlanes;
    public LightingState Lighting;
    public MaterialPair Materials;
    public CoordinateState Coordinates;
    public VertexPlan Plan;
}

/// <summary>Each plane's equation in eye coordinates.</summary>
[InlineArray(Count)]
public struct ClipPlaneSet
{
    public const int Count = 6;

    private Vector4 first;
}
