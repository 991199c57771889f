using OpenGL32.Raster.Queue;

namespace OpenGL32.Raster.Setup;

/// <summary>
/// The records of one list, and the parts of set-up that points, lines and triangles share. A record is rows of four values, so
/// each row is computed for a vector of primitives and then transposed into place.
/// </summary>
/// <remarks>Every primitive of the list gets a record. Those that touch no pixel are only left out of the bands.</remarks>
internal unsafe ref struct RecordRows
{
    public readonly DrawState* State;
    public readonly PrimitiveList* List;
    public readonly VertexTable* Vertices;
    public readonly SetupOptions Options;

    private readonly RecordWriter writer;
    private readonly int recordBytes;
    private readonly int stateBits;
    private byte* records;

    [MethodImpl(AggressiveInlining)]
    public RecordRows(RecordWriter writer, DrawState* state, ushort statePlace, PrimitiveList* list, VertexTable* vertices, SetupOptions options)
    {
        this.writer = writer;
        State = state;
        List = list;
        Vertices = vertices;
        Options = options;
        recordBytes = state->Layout.RecordBytes;
        stateBits = statePlace << 16;
    }

    /// <summary>A pair of channels as <see cref="Primitive.ColorBase"/> holds it.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector<short> ColorBase(Vector<short> color) => (color >> 1) + new Vector<short>(1 << (Primitive.ColorFraction - 1));

    /// <summary>Call before any record is written.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Reserve() => records = writer.Reserve(List->Count, recordBytes);

    /// <summary>Where so many dots may go, in place of records.</summary>
    [MethodImpl(AggressiveInlining)]
    public readonly ref DotWriter Dots(int count) => ref writer.Dots(count, (ushort)(stateBits >>> 16));

    [MethodImpl(AggressiveInlining)]
    public readonly Primitive* At(nint index) => (Primitive*)(records + index * recordBytes);

    [MethodImpl(AggressiveInlining)]
    public readonly WidePosition Position(int* slots) => WidePosition.Gather((WindowPosition*)&Vertices->Positions, slots);

    /// <summary>Of one vertex of each of the list's primitives from an index on, with their depth offsets.</summary>
    [MethodImpl(AggressiveInlining)]
    public readonly WidePosition Position(int* slots, nint index) => Position(slots + index).Offset(Vector.Load(List->DepthOffsets + index));

    /// <summary>Writes the kinds, traits and boxes, and lists the records that are drawn. It comes after <see cref="WriteColors"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public readonly void WriteHeads(nint index, Vector<int> kind, Vector<int> traits, in WideBox box, Vector<int> measure, Vector<int> isDrawn)
    {
        traits = (traits | Vector.Load(List->Traits + index)) & new Vector<int>(byte.MaxValue);
        var first = kind | (traits << 8) | new Vector<int>(stateBits);
        Store(At(index), first, Lanes.Halves(box.Left, box.Bottom << 16), Lanes.Halves(box.Right, box.Top << 16), measure);
        writer.Add(List->Count - (int)index, recordBytes, in box, isDrawn);
    }

    /// <summary>Writes the row of <see cref="Primitive.FirstX"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public readonly void WriteEdges(nint index, Vector<int> firstX, Vector<int> firstY, Vector<int> secondX, Vector<int> secondY) =>
        Store(&At(index)->FirstX, firstX, firstY, secondX, secondY);

    /// <summary>It comes after <see cref="WriteColors"/>, which leaves zeros there.</summary>
    [MethodImpl(AggressiveInlining)]
    public readonly void WriteGroups(nint index, Vector<int> groups)
    {
        var record = At(index);
        var lanes = (uint*)&groups;
        for (nint lane = 0, stride = recordBytes; lane < Vector<int>.Count; lane++) ((Primitive*)((byte*)record + lane * stride))->Groups = lanes[lane];
    }

    /// <summary>Writes the origin, which is a, and the slopes.</summary>
    [MethodImpl(AggressiveInlining)]
    public readonly void WriteSlopes(nint index, in WidePosition a, in WideSlopes slopes)
    {
        var record = At(index);
        var half = new Vector<int>(Vertex.HalfPixel);
        Transpose.Store(&record->OriginX, recordBytes, (a.X - half).As<int, float>(), (a.Y - half).As<int, float>(), a.Z, a.InverseW);
        Transpose.Store(&record->Weight1X, recordBytes, slopes.Weight1X, slopes.Weight1Y, slopes.Weight2X, slopes.Weight2Y);
        Transpose.Store(&record->DepthX, recordBytes, slopes.DepthX, slopes.DepthY, slopes.InverseWX, slopes.InverseWY);
    }

    /// <summary>Writes the colours of the whole list, and adds what they show to its traits. A null vertex is the same as the first.</summary>
    [MethodImpl(NoInlining)]
    public readonly void WriteColors(int* second, int* third)
    {
        var first = Options.IsFlat ? List->Provoking : List->First;
        if (Options.IsFlat) second = third = null;
        var backFacing = new Vector<int>(Options.IsTwoSided ? (int)PrimitiveTraits.BackFacing : 0);
        for (nint index = 0; index < List->Count; index += Vector<int>.Count)
        {
            var traits = Vector.Load(List->Traits + index);
            var isFront = Vector.Equals(traits & backFacing, Vector<int>.Zero);
            var (blueRed, greenAlpha) = Color(first + index, isFront);
            Vector<short> firstBlueRed = default, firstGreenAlpha = default, secondBlueRed = default, secondGreenAlpha = default;
            if (second is not null) Change(second + index, isFront, blueRed, greenAlpha, out firstBlueRed, out firstGreenAlpha);
            if (third is not null) Change(third + index, isFront, blueRed, greenAlpha, out secondBlueRed, out secondGreenAlpha);

            var record = At(index);
            Store(&record->ColorFirst, Pairs(firstBlueRed), Pairs(firstGreenAlpha), Pairs(secondBlueRed), Pairs(secondGreenAlpha));
            Store(&record->ColorBase, Pairs(ColorBase(blueRed)), Pairs(ColorBase(greenAlpha)), default, default);

            var white = new Vector<short>(Vertex.ColorScale);
            traits |= Unless(Pairs(firstBlueRed | firstGreenAlpha | secondBlueRed | secondGreenAlpha), PrimitiveTraits.ColorVaries);
            traits |= Unless(Pairs((blueRed ^ white) | (greenAlpha ^ white)), PrimitiveTraits.NotWhite);
            traits.Store(List->Traits + index);
        }
    }

    /// <summary>Writes the planes of the whole list that the layout has.</summary>
    [MethodImpl(AggressiveInlining)]
    public readonly void WritePlanes(int* second, int* third)
    {
        var layout = State->Layout;
        for (var unit = 0; unit < layout.UnitCount; unit++)
            WriteVectors(Primitive.Attributes(At(0)) + unit, VertexTable.Coordinates(Vertices, unit), List->First, second, third);
        if (layout.HasFog) WriteFog(second, third);
        if (layout.HasSecondary || layout.HasIndex) WriteColorPlanes(second, third);
    }

    [MethodImpl(AggressiveInlining)]
    private static Vector<int> Pairs(Vector<short> channels) => channels.As<short, int>();

    /// <summary>The trait, in the lanes that are not zero.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Vector<int> Unless(Vector<int> isZero, PrimitiveTraits trait) =>
        Vector.AndNot(new Vector<int>((int)trait), Vector.Equals(isZero, Vector<int>.Zero));

    [MethodImpl(AggressiveInlining)]
    private static void WritePlane(AttributePlane* plane, Vector4 a, Vector4 b, Vector4 c)
    {
        *(Vector4*)plane->Base = a;
        *(Vector4*)plane->First = b - a;
        *(Vector4*)plane->Second = c - a;
    }

    [MethodImpl(AggressiveInlining)]
    private static ScalarPlane Plane(float a, float b, float c) => new() { Base = a, First = b - a, Second = c - a };

    [MethodImpl(AggressiveInlining)]
    private readonly void Store(void* row, Vector<int> x, Vector<int> y, Vector<int> z, Vector<int> w) =>
        Transpose.Store(row, recordBytes, x.As<int, float>(), y.As<int, float>(), z.As<int, float>(), w.As<int, float>());

    [MethodImpl(AggressiveInlining)]
    public readonly (Vector<short> BlueRed, Vector<short> GreenAlpha) Color(int* slots, Vector<int> isFront)
    {
        Transpose.Gather((Vector4*)&Vertices->Colors, slots, out var blueRed, out var greenAlpha, out var backBlueRed, out var backGreenAlpha);
        return (Lanes.Select(isFront, blueRed.As<float, int>(), backBlueRed.As<float, int>()).As<int, short>(),
            Lanes.Select(isFront, greenAlpha.As<float, int>(), backGreenAlpha.As<float, int>()).As<int, short>());
    }

    /// <summary>Twice the way from the origin's colour to another vertex's.</summary>
    [MethodImpl(AggressiveInlining)]
    public readonly void Change(int* slots, Vector<int> isFront, Vector<short> fromBlueRed, Vector<short> fromGreenAlpha,
        out Vector<short> blueRed, out Vector<short> greenAlpha)
    {
        var color = Color(slots, isFront);
        blueRed = (color.BlueRed - fromBlueRed) << 1;
        greenAlpha = (color.GreenAlpha - fromGreenAlpha) << 1;
    }

    [MethodImpl(NoInlining)]
    private readonly void WriteVectors(AttributePlane* plane, Vector4* values, int* first, int* second, int* third)
    {
        nint stride = recordBytes;
        for (nint index = 0, count = List->Count; index < count; index++, plane = (AttributePlane*)((byte*)plane + stride))
            WritePlane(plane, values[(uint)first[index]], values[(uint)second[index]], values[(uint)third[index]]);
    }

    [MethodImpl(NoInlining)]
    private readonly void WriteFog(int* second, int* third)
    {
        var scalars = (VertexScalars*)&Vertices->Scalars;
        nint offset = State->Layout.FogOffset;
        for (nint index = 0, count = List->Count; index < count; index++)
            *Primitive.PlaneAt<ScalarPlane>(At(index), offset) = Plane(scalars[List->First[index]].Fog, scalars[second[index]].Fog, scalars[third[index]].Fog);
    }

    /// <summary>The secondary colour or the index, which like the primary colour may be flat or two-sided.</summary>
    [MethodImpl(NoInlining)]
    private readonly void WriteColorPlanes(int* second, int* third)
    {
        var first = List->First;
        if (Options.IsFlat) first = second = third = List->Provoking;
        var layout = State->Layout;
        for (nint index = 0; index < List->Count; index++)
        {
            var isBack = Options.IsTwoSided && (List->Traits[index] & (int)PrimitiveTraits.BackFacing) != 0;
            int a = first[index], b = second[index], c = third[index];
            if (layout.HasSecondary)
            {
                var colors = (Vector4*)(isBack ? &Vertices->BackSecondary : &Vertices->Secondary);
                WritePlane(Primitive.PlaneAt<AttributePlane>(At(index), layout.SecondaryOffset), colors[a], colors[b], colors[c]);
                continue;
            }

            var scalars = (VertexScalars*)&Vertices->Scalars;
            *Primitive.PlaneAt<ScalarPlane>(At(index), layout.IndexOffset) = isBack
                ? Plane(scalars[a].BackIndex, scalars[b].BackIndex, scalars[c].BackIndex)
                : Plane(scalars[a].Index, scalars[b].Index, scalars[c].Index);
        }
    }
}
