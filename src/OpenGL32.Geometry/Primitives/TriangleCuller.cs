using OpenGL32.Geometry.Vertices;

namespace OpenGL32.Geometry.Primitives;

/// <summary>
/// Culls filled triangles a vector at a time, and passes on those that may touch a pixel. A vector with one that must be cut goes the
/// long way, through <see cref="PolygonOutput"/>.
/// </summary>
internal sealed unsafe class TriangleCuller(VertexStore* store, PolygonOutput polygons, PrimitiveOutput output)
{
    private DrawState* drawState;

    public void Begin(DrawState* state)
    {
        drawState = state;
        store->Candidates.Count = 0;
    }

    /// <summary>The last vertex is the provoking one.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Add(int a, int b, int c)
    {
        var list = &store->Candidates;
        nint index = (nint)(uint)list->Count;
        list->First[index] = a;
        list->Second[index] = b;
        list->Third[index] = c;
        list->Count = (int)index + 1;
        if (index + 1 == PrimitiveList.Capacity) Flush();
    }

    /// <summary>Takes a quad whole if it is a rectangle that faces the viewer, with one colour and evenly spread coordinates, as sprites are.</summary>
    [MethodImpl(AggressiveInlining)]
    public bool TryAddUpright(int a, int b, int c, int d)
    {
        if (VertexStore.PositionAt(store, a)->Z != VertexStore.PositionAt(store, c)->Z || !IsUpright(a, b, c, d)) return false;

        AddUpright(a, b, d);
        return true;
    }

    [MethodImpl(NoInlining)]
    public void Flush()
    {
        var list = &store->Candidates;
        var count = list->Count;
        list->Count = 0;
        var state = store->State->Primitives;
        var positions = VertexStore.PositionAt(store, 0);
        var reach = new Vector<int>(drawState->SampleReach);
        var frontIsClockwise = new Vector<int>(state->FrontIsClockwise ? -1 : 0);
        Vector<int> keepsFront = new(state->Front.Mode == FaceMode.Fill ? -1 : 0), keepsBack = new(state->Back.Mode == FaceMode.Fill ? -1 : 0);
        for (var index = 0; index < count; index += Vector<int>.Count)
        {
            var a = WidePosition.Gather(positions, list->First + index);
            var b = WidePosition.Gather(positions, list->Second + index);
            var c = WidePosition.Gather(positions, list->Third + index);
            var area = WidePosition.DoubledArea(in a, in b, in c);
            var isClockwise = Vector.LessThan(area, Vector<float>.Zero);
            var isBack = isClockwise ^ frontIsClockwise;
            var exists = Vector.GreaterThan(new Vector<int>(count - index), Vector<int>.Indices);
            var isKept = Vector.AndNot(Lanes.Select(isBack, keepsBack, keepsFront) & exists, Vector.Equals(area, Vector<float>.Zero))
                & WideBox.Around(in a, in b, in c).Grow(reach).ToPixels().Within(in drawState->PolygonBounds).HasPixels;

            var isHard = isKept & Vector.GreaterThan(Lanes.Max(b.InverseW, c.InverseW), a.InverseW * PolygonOutput.FarRatio);
            if (store->AnyCodes != ClipCodes.None)
            {
                Vector<int> codesA = Codes(list->First + index), codesB = Codes(list->Second + index), codesC = Codes(list->Third + index);
                var mayBeInside = Vector.Equals(codesA & codesB & codesC, Vector<int>.Zero) & exists;
                isKept &= mayBeInside;
                isHard |= Vector.AndNot(mayBeInside, Vector.Equals((codesA | codesB | codesC) & new Vector<int>((int)ClipCodes.Filled), Vector<int>.Zero));
            }

            if (Lanes.Bits(isHard) != 0) TakeLongWay(index, Lanes.Bits(isHard | isKept));
            else if (Lanes.Bits(isKept) != 0) PassOn(index, isKept, isClockwise, isBack);
        }
    }

    [MethodImpl(NoInlining)]
    private bool IsUpright(nint a, nint b, nint c, nint d)
    {
        var plan = &store->State->Plan;
        var codes = store->Codes;
        if (plan->HasScalars || plan->HasSecondary || drawState->Multisamples) return false;
        if (((ClipCodes)(codes[a] | codes[b] | codes[c] | codes[d]) & ClipCodes.Filled) != 0) return false;

        // A bit for each of x, y, z and 1/w that a side keeps.
        const uint level = 0b1110, plumb = 0b1101;
        var positions = (Vector128<int>*)VertexStore.PositionAt(store, 0);
        var first = Vector128.Equals(positions[a], positions[b]) & Vector128.Equals(positions[d], positions[c]);
        var second = Vector128.Equals(positions[a], positions[d]) & Vector128.Equals(positions[b], positions[c]);
        if ((first.ExtractMostSignificantBits() << 4 | second.ExtractMostSignificantBits()) is not (level << 4 | plumb or plumb << 4 | level)) return false;

        var colors = (Vector128<int>*)&store->Table.Colors;
        var differences = (colors[a] ^ colors[b]) | (colors[a] ^ colors[c]) | (colors[a] ^ colors[d]);
        if (!store->State->Primitives->IsFlat && differences != Vector128<int>.Zero) return false;

        for (var unit = 0; unit < plan->UnitCount; unit++)
        {
            var coordinates = VertexTable.Coordinates(&store->Table, unit);
            if (coordinates[b] - coordinates[a] != coordinates[c] - coordinates[d]) return false;
        }

        return true;
    }

    [MethodImpl(NoInlining)]
    private void AddUpright(int a, int b, int d)
    {
        var state = store->State->Primitives;
        var isBack = state->FacesAway(PolygonPlane.DoubledArea(store, a, b, d));
        var face = isBack ? state->Back : state->Front;
        if (face.Mode == FaceMode.Culled) return;

        if (store->Candidates.Count != 0) Flush();
        output.UprightQuad(a, b, d, new Appearance(d, isBack, face.IsOffset ? default(PolygonPlane).Offset(state) : 0));
    }

    [MethodImpl(AggressiveInlining)]
    private Vector<int> Codes(int* slots) => Lanes.Gather(store->Codes, slots);

    [MethodImpl(NoInlining)]
    private void TakeLongWay(int first, int lanes)
    {
        var list = &store->Candidates;
        for (; lanes != 0; lanes &= lanes - 1)
        {
            var index = first + BitOperations.TrailingZeroCount(lanes);
            polygons.Triangle(list->First[index], list->Second[index], list->Third[index], Edges.All);
        }
    }

    [MethodImpl(AggressiveInlining)]
    private void PassOn(int index, Vector<int> isKept, Vector<int> isClockwise, Vector<int> isBack)
    {
        var from = &store->Candidates;
        var to = output.Triangles();
        var count = to->Count;
        var kept = new LaneSelection(isKept);
        Vector<int> second = Vector.Load(from->Second + index), third = Vector.Load(from->Third + index);
        kept.Store(Vector.Load(from->First + index), to->First + count);
        kept.Store(Lanes.Select(isClockwise, third, second), to->Second + count);
        kept.Store(Lanes.Select(isClockwise, second, third), to->Third + count);
        kept.Store(third, to->Provoking + count);
        kept.Store(isBack & new Vector<int>((int)PrimitiveTraits.BackFacing), to->Traits + count);
        Vector<float>.Zero.Store(to->DepthOffsets + count);
        to->Count = count + kept.Count;

        // Filled polygons have one switch for their offset, but a culled face has none.
        var state = store->State->Primitives;
        if (state->Front.IsOffset || state->Back.IsOffset) FindOffsets(index, Lanes.Bits(isKept), to->DepthOffsets + count);
    }

    [MethodImpl(NoInlining)]
    private void FindOffsets(int first, int lanes, float* offsets)
    {
        var list = &store->Candidates;
        for (; lanes != 0; lanes &= lanes - 1)
        {
            var index = first + BitOperations.TrailingZeroCount(lanes);
            var plane = default(PolygonPlane);
            plane.Add(store, list->First[index], list->Second[index], list->Third[index]);
            *offsets++ = plane.Offset(store->State->Primitives);
        }
    }
}
