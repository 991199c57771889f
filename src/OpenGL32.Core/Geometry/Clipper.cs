using System.Runtime.Intrinsics.X86;
using OpenGL32.Raster;

namespace OpenGL32.Core.Geometry;

/// <summary>A vertex of a primitive that takes the general path.</summary>
internal unsafe struct Corner
{
    public Vertex* Vertex;

    /// <summary>Loaded only for clipping, point attenuation, selection and feedback.</summary>
    public Vector4 Clip, Eye;

    /// <summary>Loaded only for polygons, if vertices carry a secondary colour.</summary>
    public Vector4 BackSecondary;

    /// <summary>Whether the edge that starts here is drawn in line mode.</summary>
    public bool IsBoundary;
}

/// <summary>GL 1.1, 2.11 and 2.13.8: cuts lines and convex polygons at the clip planes.</summary>
/// <remarks>
/// A new vertex depends only on the edge and the plane, never on the edge's direction, so neighbouring polygons get the same one.
/// </remarks>
internal sealed unsafe class Clipper(VertexProcessor processor)
{
    /// <summary>A quad gains a corner at each plane. Rounding, or a concave quad, could give more; those are dropped.</summary>
    public const int MaxCorners = 24;

    private const int MaxNewVertices = 64;

    private readonly Corner[] spare = GC.AllocateArray<Corner>(MaxCorners, pinned: true);
    private readonly Vertex[] vertices = GC.AllocateArray<Vertex>(MaxNewVertices, pinned: true);
    private int vertexCount;

    /// <summary>Forgets the vertices that were made for the primitive before.</summary>
    public void Reset() => vertexCount = 0;

    /// <summary>A copy that may be changed, for this primitive alone.</summary>
    [MethodImpl(AggressiveInlining)]
    public Vertex* Copy(Vertex* original)
    {
        var copy = (Vertex*)Unsafe.AsPointer(ref vertices[vertexCount++]);
        *copy = *original;
        return copy;
    }

    /// <summary>Returns whether anything is left.</summary>
    public bool ClipLine(Corner* ends, ClipCodes planes)
    {
        for (var rest = (int)planes; rest != 0; rest &= rest - 1)
        {
            var plane = (ClipCodes)(rest & -rest);
            float first = Distance(plane, ends), second = Distance(plane, ends + 1);
            if (first < 0 && second < 0) return false;
            if (first < 0) ends[0] = Cut(plane, ends + 1, second, ends, first);
            else if (second < 0) ends[1] = Cut(plane, ends, first, ends + 1, second);
        }

        return true;
    }

    /// <summary>Clips in place, in room for <see cref="MaxCorners"/>, and returns the new number of corners.</summary>
    public int ClipPolygon(Corner* corners, int count, ClipCodes planes)
    {
        var kept = (Corner*)Unsafe.AsPointer(ref spare[0]);
        for (var rest = (int)planes; rest != 0 && count >= 3; rest &= rest - 1)
        {
            var plane = (ClipCodes)(rest & -rest);
            var keptCount = 0;
            var distance = Distance(plane, corners);
            for (var index = 0; index < count; index++)
            {
                Corner* corner = corners + index, next = corners + (index + 1 == count ? 0 : index + 1);
                var nextDistance = Distance(plane, next);
                if (keptCount + 2 > MaxCorners || vertexCount + MaxCorners >= MaxNewVertices) return 0;
                if (!(distance < 0)) kept[keptCount++] = *corner;
                // The edge that clipping adds along the plane is a boundary; a shortened one stays what it was.
                if (distance < 0 && !(nextDistance < 0))
                    kept[keptCount++] = Cut(plane, next, nextDistance, corner, distance) with { IsBoundary = corner->IsBoundary };
                else if (!(distance < 0) && nextDistance < 0)
                    kept[keptCount++] = Cut(plane, corner, distance, next, nextDistance) with { IsBoundary = true };
                distance = nextDistance;
            }

            count = keptCount;
            new Span<Corner>(kept, count).CopyTo(new Span<Corner>(corners, count));
        }

        return count;
    }

    // In doubles: a vertex close to the eye is often the small difference of two far ones.
    private static Vector4 Between(Vector4 from, Vector4 to, double share)
    {
        return Vector128.Narrow(
            Mix(Vector128.WidenLower(from.AsVector128()), Vector128.WidenLower(to.AsVector128())),
            Mix(Vector128.WidenUpper(from.AsVector128()), Vector128.WidenUpper(to.AsVector128()))).AsVector4();

        Vector128<double> Mix(Vector128<double> start, Vector128<double> end) => start + (end - start) * share;
    }

    private float Distance(ClipCodes plane, Corner* corner) => processor.Positions.Distance(plane, corner->Clip, corner->Eye);

    private Corner Cut(ClipCodes plane, Corner* inside, float insideDistance, Corner* outside, float outsideDistance)
    {
        var share = insideDistance / ((double)insideDistance - outsideDistance);
        if (!(share <= 1)) share = 1;
        var corner = new Corner
        {
            Vertex = Copy(inside->Vertex),
            Clip = processor.Positions.Onto(plane, Between(inside->Clip, outside->Clip, share)),
            Eye = processor.NeedsEyePositions ? Between(inside->Eye, outside->Eye, share) : default,
            BackSecondary = processor.HasSecondary ? Between(inside->BackSecondary, outside->BackSecondary, share) : default,
        };
        processor.Positions.Project(corner.Clip, corner.Vertex);
        for (var index = 0; index < processor.AttributeCount; index++)
            corner.Vertex->Attributes[index] = Between(inside->Vertex->Attributes[index], outside->Vertex->Attributes[index], share);

        // The front and the back colour together.
        var channels = (Vector128<short>*)&corner.Vertex->Color;
        var (front, back) = Vector128.Widen(*(Vector128<short>*)&outside->Vertex->Color - *channels);
        *channels += Vector128.Narrow(Part(front), Part(back));
        return corner;

        Vector128<int> Part(Vector128<int> change) => Sse2.ConvertToVector128Int32(Vector128.ConvertToSingle(change) * (float)share);
    }
}
