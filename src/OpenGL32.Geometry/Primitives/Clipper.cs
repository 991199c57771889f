using OpenGL32.Geometry.Vertices;

namespace OpenGL32.Geometry.Primitives;

/// <summary>A vertex of a polygon, and the edge that starts at it.</summary>
/// <param name="Slot">The vertex.</param>
/// <param name="IsBoundary">Whether the edge is part of the polygon's outline.</param>
/// <param name="IsOnFrame">Whether the vertex was made where the polygon leaves the view volume.</param>
internal readonly record struct Corner(int Slot, bool IsBoundary, bool IsOnFrame = false);

/// <summary>GL 1.5, 2.12 and 2.14.8: cuts lines and convex polygons at the clip planes.</summary>
/// <remarks>
/// A new vertex depends only on the edge and the plane, never on the edge's direction, so neighbouring polygons get the same one.
/// </remarks>
internal sealed unsafe class Clipper(VertexStore* store, PrimitiveOutput output)
{
    /// <summary>A quad gains a corner at each plane. Rounding, or a concave quad, could give more; those are dropped.</summary>
    public const int MaxCorners = 24;

    private const int MaxNewVertices = 40;

    private int nextSpare = VertexStore.FirstSpare;

    /// <summary>Returns whether anything is left.</summary>
    public bool ClipLine(ref int first, ref int second, ClipCodes planes)
    {
        MakeRoom();
        for (var rest = (int)planes; rest != 0; rest &= rest - 1)
        {
            var plane = (ClipCodes)(rest & -rest);
            float firstDistance = Distance(plane, first), secondDistance = Distance(plane, second);
            if (firstDistance < 0 && secondDistance < 0) return false;
            if (firstDistance < 0) first = Cut(plane, second, secondDistance, first, firstDistance);
            else if (secondDistance < 0) second = Cut(plane, first, firstDistance, second, secondDistance);
        }

        return true;
    }

    /// <summary>Clips in place, in room for <see cref="MaxCorners"/>, and returns the new number of corners.</summary>
    public int ClipPolygon(Corner* corners, int count, ClipCodes planes)
    {
        MakeRoom();
        var spareEnd = nextSpare + MaxNewVertices;
        var kept = stackalloc Corner[MaxCorners];
        // The view's own planes give a polygon no new outline, as with drivers: it would show as a frame around the picture.
        var isOutlined = !store->State->Primitives->OnlyFills;
        for (var rest = (int)planes; rest != 0 && count >= 3; rest &= rest - 1)
        {
            var plane = (ClipCodes)(rest & -rest);
            var isFrame = isOutlined && (plane & ClipCodes.UserPlanes) == 0;
            var keptCount = 0;
            var distance = Distance(plane, corners->Slot);
            for (var index = 0; index < count; index++)
            {
                Corner corner = corners[index], next = corners[index + 1 == count ? 0 : index + 1];
                var nextDistance = Distance(plane, next.Slot);
                if (keptCount + 2 > MaxCorners || nextSpare >= spareEnd) return 0;
                if (!(distance < 0)) kept[keptCount++] = corner;
                // An edge that is shortened stays what it was.
                if (distance < 0 && !(nextDistance < 0))
                    kept[keptCount++] = new Corner(Cut(plane, next.Slot, nextDistance, corner.Slot, distance), corner.IsBoundary, isFrame);
                else if (!(distance < 0) && nextDistance < 0)
                    kept[keptCount++] = new Corner(Cut(plane, corner.Slot, distance, next.Slot, nextDistance), IsBoundary: !isFrame, isFrame);
                distance = nextDistance;
            }

            count = keptCount;
            for (var index = 0; index < count; index++) corners[index] = kept[index];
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

    private void MakeRoom()
    {
        if (nextSpare + MaxNewVertices <= VertexTable.Slots) return;

        output.Flush();
        nextSpare = VertexStore.FirstSpare;
    }

    private float Distance(ClipCodes plane, int slot) =>
        PositionTransform.Distance(store->State, plane, store->Clip.Get(slot), (plane & ClipCodes.UserPlanes) != 0 ? store->Eye.Get(slot) : default);

    /// <summary>Returns the slot of the new vertex.</summary>
    private int Cut(ClipCodes plane, int inside, float insideDistance, int outside, float outsideDistance)
    {
        var share = insideDistance / ((double)insideDistance - outsideDistance);
        if (!(share <= 1)) share = 1;
        var slot = nextSpare++;
        var plan = &store->State->Plan;
        var clip = PositionTransform.Onto(store->State, plane, Between(store->Clip.Get(inside), store->Clip.Get(outside), share));
        store->Clip.Set(slot, clip);
        PositionTransform.Project(store, clip, slot);
        if (plan->UserPlanes != 0) store->Eye.Set(slot, Between(store->Eye.Get(inside), store->Eye.Get(outside), share));
        if (plan->Destination == Destination.Selection) return slot;

        var table = &store->Table;
        for (var unit = 0; unit < plan->UnitCount; unit++) Interpolate(VertexTable.Coordinates(table, unit));
        if (plan->HasScalars) Interpolate(&table->Scalars);
        if (plan->HasSecondary) Interpolate(&table->Secondary);
        if (plan->HasSecondary && plan->IsTwoSided) Interpolate(&table->BackSecondary);
        if (plan->Destination == Destination.Feedback)
        {
            Interpolate(&store->FeedbackColors);
            Interpolate(&store->FeedbackBackColors);
        }

        // The front and the back colour together.
        var channels = (Vector128<short>*)&table->Colors;
        var (front, back) = Vector128.Widen(channels[outside] - channels[inside]);
        channels[slot] = channels[inside] + Vector128.Narrow(Part(front), Part(back));
        return slot;

        void Interpolate(void* column) => ((Vector4*)column)[slot] = Between(((Vector4*)column)[inside], ((Vector4*)column)[outside], share);

        Vector128<int> Part(Vector128<int> change) => Sse2.ConvertToVector128Int32(Vector128.ConvertToSingle(change) * (float)share);
    }
}
