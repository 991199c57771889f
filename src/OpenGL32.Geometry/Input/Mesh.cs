namespace OpenGL32.Geometry.Input;

/// <summary>A batch that is kept, with the box around it. It is the content of a <see cref="SharedMemory"/>, and jobs read it there.</summary>
public unsafe struct Mesh
{
    /// <summary>A share of a coordinate's terms that is far more than rounding can move it.</summary>
    private const float Slack = 1f / (1 << 18);

    public VertexBatch Batch;

    /// <summary>They count only if every position's w is 1.</summary>
    private Vector4 lowest, highest;
    private bool hasBox;

    /// <summary>The caller holds the one reference to the result.</summary>
    public static SharedMemory* Create(VertexBatch* batch)
    {
        var headBytes = (sizeof(Mesh) + sizeof(Vector4) - 1) & -sizeof(Vector4);
        var memory = SharedMemory.Allocate(headBytes + batch->Bytes);
        var mesh = In(memory);
        *mesh = new Mesh { Batch = batch->CopyTo((byte*)mesh + headBytes), lowest = *batch->Vertices, highest = *batch->Vertices, hasBox = true };
        var stride = batch->Attributes.VectorsPerVertex;
        for (Vector4* position = batch->Vertices, end = position + batch->VertexCount * stride; position < end; position += stride)
        {
            mesh->lowest = Vector4.MinNative(mesh->lowest, *position);
            mesh->highest = Vector4.MaxNative(mesh->highest, *position);
            mesh->hasBox &= position->W == 1 && *position - *position == Vector4.Zero;
        }

        return memory;
    }

    public static Mesh* In(SharedMemory* memory) => (Mesh*)SharedMemory.Content(memory);

    /// <summary>Whether all of it is sure to lie beyond one plane of the view volume.</summary>
    internal readonly bool IsOutside(in Matrix4 toClip)
    {
        if (!hasBox) return false;

        Vector4 middle = (lowest + highest) * 0.5f, reach = (highest - lowest) * 0.5f;
        var sizes = Sum(in toClip, Vector4.Abs(middle) + reach);
        var slack = (sizes + new Vector4(sizes.W)) * Slack;
        // Lanes x, y and z of these matrices' products are the distances inside the three low planes, and inside the three high ones.
        return IsBeyond(Planes(in toClip, 1), middle, reach, slack) || IsBeyond(Planes(in toClip, -1), middle, reach, slack);
    }

    [MethodImpl(AggressiveInlining)]
    private static Matrix4 Planes(in Matrix4 toClip, float sign) => new(
        new Vector4(toClip.Column0.W) + toClip.Column0 * sign, new Vector4(toClip.Column1.W) + toClip.Column1 * sign,
        new Vector4(toClip.Column2.W) + toClip.Column2 * sign, new Vector4(toClip.Column3.W) + toClip.Column3 * sign);

    [MethodImpl(AggressiveInlining)]
    private static bool IsBeyond(in Matrix4 planes, Vector4 middle, Vector4 reach, Vector4 slack)
    {
        var farthestInside = planes.Transform(middle) + Sum(in planes, reach) + slack;
        return (Vector128.LessThan(farthestInside.AsVector128(), Vector128<float>.Zero).ExtractMostSignificantBits() & 0b0111) != 0;
    }

    /// <summary>The product with every element of the matrix made positive.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Vector4 Sum(in Matrix4 matrix, Vector4 sizes) =>
        new Matrix4(Vector4.Abs(matrix.Column0), Vector4.Abs(matrix.Column1), Vector4.Abs(matrix.Column2), Vector4.Abs(matrix.Column3)).Transform(sizes);
}
