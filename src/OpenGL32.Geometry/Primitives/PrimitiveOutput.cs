using OpenGL32.Geometry.Vertices;

namespace OpenGL32.Geometry.Primitives;

/// <summary>What all the pieces of one primitive share.</summary>
/// <param name="Provoking">The slot whose colours they have under flat shading.</param>
/// <param name="IsBack">Whether they belong to a polygon that faces away.</param>
/// <param name="DepthOffset">The polygon offset.</param>
internal readonly record struct Appearance(int Provoking, bool IsBack = false, float DepthOffset = 0)
{
    public int Traits => IsBack ? (int)PrimitiveTraits.BackFacing : 0;
}

/// <summary>Takes clipped primitives in order. It collects those of one kind for set-up, or reports each to selection or feedback.</summary>
internal sealed unsafe class PrimitiveOutput(VertexStore* store)
{
    private readonly FeedbackVertex[] reported = new FeedbackVertex[Clipper.MaxCorners];
    private PrimitiveSetup? setup;
    private IPrimitiveReceiver? receiver;
    private SetupOptions options;
    private Kind kind;

    /// <summary>The stipple trait that the next line gets.</summary>
    private int restart;

    private enum Kind
    {
        Points,
        Lines,
        Triangles,
    }

    /// <summary>It is up to date after <see cref="End"/>.</summary>
    public int StippleCounter { get; set; }

    public bool Draws => setup is not null;

    /// <summary>Starts a batch, for the rasterizer or for a receiver.</summary>
    public void Begin(PrimitiveSetup? rasterizer, IPrimitiveReceiver? other)
    {
        if (setup != rasterizer) setup = rasterizer;
        if (receiver != other) receiver = other;
        store->Pending.Count = 0;
        var primitives = store->State->Primitives;
        options = new SetupOptions
        {
            PointSize = primitives->Points.Plain,
            ReplacedUnits = store->State->Plan.ReplacedUnits,
            IsFlat = primitives->IsFlat,
            HasDepthOffsets = primitives->Front.IsOffset || primitives->Back.IsOffset,
            IsTwoSided = store->State->Plan.IsTwoSided,
            PointSizesVary = primitives->Points.Attenuates,
            PointsAreSprites = primitives->PointsAreSprites,
        };
    }

    public void End()
    {
        Flush();
        if (restart != 0) StippleCounter = 0;
        restart = 0;
    }

    public void RestartStipple() => restart = PrimitiveList.RestartsStipple;

    /// <summary>The list of triangles, with room for a vector's worth more.</summary>
    [MethodImpl(AggressiveInlining)]
    public PrimitiveList* Triangles() => ListOf(Kind.Triangles);

    /// <summary>The list of points, with room for a vector's worth more.</summary>
    [MethodImpl(AggressiveInlining)]
    public PrimitiveList* Points() => ListOf(Kind.Points);

    [MethodImpl(AggressiveInlining)]
    public void Point(int slot, Appearance appearance)
    {
        if (Draws) Add(Points(), slot, slot, appearance, traits: 0);
        else ReportPoint(slot, appearance);
    }

    [MethodImpl(AggressiveInlining)]
    public void Line(int first, int second, Appearance appearance)
    {
        if (Draws) Add(ListOf(Kind.Lines), first, second, appearance, restart);
        else ReportLine(first, second, appearance);
        restart = 0;
    }

    /// <summary>For the rasterizer. The vertices wind counter-clockwise, and the mask has a bit for each edge, by its first vertex, that stays sharp.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Triangle(int first, int second, int third, int innerEdges, Appearance appearance)
    {
        var list = Triangles();
        list->Third[list->Count] = third;
        Add(list, first, second, appearance, innerEdges * (int)PrimitiveTraits.FirstEdgeIsInner);
    }

    /// <summary>For the rasterizer: the upright quad that has these among its corners.</summary>
    [MethodImpl(AggressiveInlining)]
    public void UprightQuad(int first, int second, int third, Appearance appearance)
    {
        var list = Triangles();
        list->Third[list->Count] = third;
        Add(list, first, second, appearance, PrimitiveList.FillsBox);
    }

    public void ReportPolygon(Corner* corners, int count, Appearance appearance)
    {
        for (var index = 0; index < count; index++) reported[index] = Describe(corners[index].Slot, appearance);
        receiver!.Polygon(reported.AsSpan(0, count));
    }

    /// <summary>Sets up what was collected. The vertices that clipping made for it are free again afterwards.</summary>
    public void Flush()
    {
        var list = &store->Pending;
        if (list->Count == 0) return;

        if (kind == Kind.Triangles) setup!.Triangles(list, &store->Table, in options);
        else if (kind == Kind.Lines) StippleCounter = setup!.Lines(list, &store->Table, in options, StippleCounter);
        else setup!.Points(list, &store->Table, in options);
        list->Count = 0;
    }

    [MethodImpl(AggressiveInlining)]
    private static void Add(PrimitiveList* list, int first, int second, Appearance appearance, int traits)
    {
        nint index = (nint)(uint)list->Count++;
        list->First[index] = first;
        list->Second[index] = second;
        list->Provoking[index] = appearance.Provoking;
        list->Traits[index] = appearance.Traits | traits;
        list->DepthOffsets[index] = appearance.DepthOffset;
    }

    [MethodImpl(AggressiveInlining)]
    private PrimitiveList* ListOf(Kind wanted)
    {
        var list = &store->Pending;
        if (kind != wanted || list->Count >= PrimitiveList.Capacity)
        {
            Flush();
            kind = wanted;
        }

        return list;
    }

    [MethodImpl(NoInlining)]
    private void ReportPoint(int slot, Appearance appearance) => receiver!.Point(Describe(slot, appearance));

    [MethodImpl(NoInlining)]
    private void ReportLine(int first, int second, Appearance appearance) =>
        receiver!.Line(Describe(first, appearance), Describe(second, appearance), restart != 0);

    private FeedbackVertex Describe(int slot, Appearance appearance)
    {
        var vertex = new FeedbackVertex { Window = PositionTransform.ToPixels(store->State->View, store->Clip.Get(slot)) };
        if (store->State->Plan.Destination == Destination.Selection) return vertex;

        var shaded = options.IsFlat ? appearance.Provoking : slot;
        var isBack = appearance.IsBack && options.IsTwoSided;
        vertex.Index = isBack ? store->Table.Scalars[shaded].BackIndex : store->Table.Scalars[shaded].Index;
        vertex.Color = isBack ? store->FeedbackBackColors[shaded] : store->FeedbackColors[shaded];
        vertex.TextureCoordinates = VertexTable.Coordinates(&store->Table, 0)[slot];
        return vertex;
    }
}
