using OpenGL32.Core.Rendering;

namespace OpenGL32.Core.Drawing;

/// <summary>GL 1.5, 2.6 and 2.10: glBegin, glEnd and glVertex. They only copy values into the batch.</summary>
public sealed unsafe class VertexInput(ErrorState errors, CurrentValues values, Pipeline pipeline)
{
    /// <summary>Unshared vertices gain nothing from a larger batch, and this many stay in the first-level cache.</summary>
    private const int BatchSize = 256;

    /// <summary>A polygon has one facing, so it gets the rest of the batch, and is cut at the same vertex whatever came before it.</summary>
    private const int PolygonSize = VertexBatch.Capacity - BatchSize;

    private readonly BatchBuilder batch = pipeline.Batch;

    /// <summary>The count at which <see cref="Vertex"/> leaves its short path: 0 outside a block.</summary>
    private int limit;

    public bool IsInsideBlock => limit != 0;

    [GlCommand("glBegin", Listable = true)]
    public void Begin(GlEnum mode)
    {
        if (mode > GlEnum.Polygon) { errors.InvalidEnum("the primitive is unknown", mode); return; }
        if (!pipeline.CanDraw()) return;

        try
        {
            Open(mode);
        }
        catch (OutOfMemoryException)
        {
            pipeline.OnOutOfMemory();
        }
    }

    [GlCommand("glEnd", Listable = true, PerVertex = true)]
    public void End()
    {
        if (!IsInsideBlock) { errors.InvalidOperation("there was no glBegin"); return; }

        batch.Close();
        limit = 0;
    }

    [GlCommand("glVertex{2,3,4}{s,i,f,d}{,v}", Listable = true, PerVertex = true), MethodImpl(AggressiveInlining)]
    public void Vertex(float x, float y, float z = 0, float w = 1)
    {
        if (batch.Count >= limit || !batch.IsNarrow) AddSlowly(x, y, z, w);
        else batch.AddNarrow(new Vector4(x, y, z, w), ref values.State);
    }

    [GlCommand("glRect{s,i,f,d}", Listable = true)]
    public void Rect(float left, float bottom, float right, float top)
    {
        Begin(GlEnum.Quads);
        if (!IsInsideBlock) return;

        Vertex(left, bottom);
        Vertex(right, bottom);
        Vertex(right, top);
        Vertex(left, top);
        End();
    }

    [GlCommand("glRect{s,i,f,d}v", Listable = true)]
    public void RectBetween(PointPointer first, PointPointer second) => Rect(first.X, first.Y, second.X, second.Y);

    [MethodImpl(AggressiveInlining)]
    private void Open(GlEnum mode)
    {
        if (batch.Count >= BatchSize) batch.Flush();
        pipeline.Validate();
        // Once a material has changed within a block, the batch's vertices go on carrying one.
        batch.Use(pipeline.Geometry.Reads | (batch.IsEmpty ? VertexAttributes.None : batch.Attributes & VertexAttributes.Materials));
        batch.Open((PrimitiveMode)mode, isIndexed: false);
        limit = mode == GlEnum.Polygon ? batch.Count + PolygonSize : BatchSize;
    }

    [MethodImpl(NoInlining)]
    private void AddSlowly(float x, float y, float z, float w)
    {
        // GL 1.5, 2.6: a vertex outside a block is undefined, and no error.
        if (!IsInsideBlock) return;

        if (batch.Count >= limit || (batch.Attributes & VertexAttributes.Materials) != 0) MakeReady();
        batch.Add(new Vector4(x, y, z, w), ref values.State, in pipeline.Geometry.Settings->Materials);
    }

    [MethodImpl(NoInlining)]
    private void MakeReady()
    {
        using var mode = HostFloatingPoint.Enter();
        if (batch.Count >= limit)
        {
            limit = limit > BatchSize ? PolygonSize : BatchSize;
            batch.Flush();
        }

        pipeline.Validate();
    }
}

/// <summary>A corner that glRect*v points to.</summary>
public readonly unsafe record struct PointPointer(float X, float Y)
{
    public static PointPointer From(short* point) => new(point[0], point[1]);

    public static PointPointer From(int* point) => new(point[0], point[1]);

    public static PointPointer From(float* point) => new(point[0], point[1]);

    public static PointPointer From(double* point) => new((float)point[0], (float)point[1]);
}
