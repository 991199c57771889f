using OpenGL32.Geometry.Vertices;

namespace OpenGL32.Geometry.Primitives;

/// <summary>GL 1.5, 2.6.1: cuts runs of vertices into points, lines, triangles and quads, each ending with its provoking vertex.</summary>
internal sealed unsafe class PrimitiveAssembler
{
    /// <summary>The elements of a run that has none of its own: 0, 1, 2 and so on.</summary>
    private readonly ushort[] consecutive = GC.AllocateUninitializedArray<ushort>(VertexBatch.Capacity, pinned: true);
    private readonly VertexStore* store;
    private readonly PrimitiveOutput output;
    private readonly Clipper clipper;
    private readonly PolygonOutput polygons;
    private readonly TriangleCuller culler;

    public PrimitiveAssembler(VertexStore* store)
    {
        this.store = store;
        output = new PrimitiveOutput(store);
        clipper = new Clipper(store, output);
        polygons = new PolygonOutput(store, clipper, output);
        culler = new TriangleCuller(store, polygons, output);
        for (var index = 0; index < consecutive.Length; index++) consecutive[index] = (ushort)index;
    }

    private interface IPolygons
    {
        void Triangle(int a, int b, int c, Edges edges);

        void Quad(int a, int b, int c, int d, Edges edges);
    }

    /// <summary>What a run that goes on in the next batch must know of this one: its stipple counter, and a polygon's winding.</summary>
    public long Carry
    {
        get => (long)polygons.Winding << 32 | (uint)output.StippleCounter;
        set => (polygons.Winding, output.StippleCounter) = ((int)(value >> 32), (int)value);
    }

    /// <summary>Sends a batch whose vertices are in the store to the rasterizer, or else to the receiver.</summary>
    public void Assemble(VertexBatch* batch, PrimitiveSetup? setup, IPrimitiveReceiver? receiver)
    {
        var isSmooth = setup is not null && setup.State->SmoothPolygons;
        var fills = setup is not null && store->State->Primitives->OnlyFills;
        // The culler gives each triangle its own facing, which the pieces of a GL_POLYGON may have only if nothing shows it.
        var tellsSides = fills && (store->State->Plan.IsTwoSided || setup!.State->HasBackStencil);
        output.Begin(setup, receiver);
        polygons.Begin(isSmooth);
        culler.Begin(setup is null ? null : setup.State);
        for (PrimitiveRun* run = batch->Runs, last = run + batch->RunCount; run < last; run++)
        {
            var elements = run->IsIndexed ? batch->Elements : (ushort*)Unsafe.AsPointer(ref MemoryMarshal.GetArrayDataReference(consecutive));
            ushort* first = elements + run->First, end = elements + run->End;
            if (run->Mode is >= PrimitiveMode.Triangles and < PrimitiveMode.Polygon)
            {
                if (fills && !isSmooth) Polygons(run->Mode, first, end, new Culled(culler));
                else Polygons(run->Mode, first, end, new OneByOne(polygons, splitsQuads: fills));
                continue;
            }

            if (run->Mode == PrimitiveMode.Polygon && fills && !isSmooth && !tellsSides)
            {
                if (!polygons.IsCulled(in *run, first, end)) Fan(first, end);
                continue;
            }

            FlushCuller();
            if (run->Mode == PrimitiveMode.Points) Points(first, end);
            else if (run->Mode == PrimitiveMode.Polygon) polygons.Polygon(in *run, first, end);
            else Lines(in *run, first, end);
        }

        FlushCuller();
        output.End();
    }

    private static void Polygons<TPolygons>(PrimitiveMode mode, ushort* first, ushort* end, TPolygons target) where TPolygons : struct, IPolygons
    {
        switch (mode)
        {
            case PrimitiveMode.Triangles:
                for (var next = first; next + 2 < end; next += 3) target.Triangle(next[0], next[1], next[2], Edges.All | Edges.Flagged);
                break;
            case PrimitiveMode.TriangleStrip:
                for (nint odd = 0; first + 2 < end; first++, odd ^= 1) target.Triangle(first[odd], first[odd ^ 1], first[2], Edges.All);
                break;
            case PrimitiveMode.TriangleFan:
                for (var next = first + 1; next + 1 < end; next++) target.Triangle(*first, next[0], next[1], Edges.All);
                break;
            case PrimitiveMode.Quads:
                for (var next = first; next + 3 < end; next += 4) target.Quad(next[0], next[1], next[2], next[3], Edges.All | Edges.Flagged);
                break;
            default:
                for (var next = first; next + 3 < end; next += 2) target.Quad(next[2], next[0], next[1], next[3], Edges.All);
                break;
        }
    }

    [MethodImpl(AggressiveInlining)]
    private void FlushCuller()
    {
        if (store->Candidates.Count != 0) culler.Flush();
    }

    private void Fan(ushort* first, ushort* end)
    {
        for (var next = first + 1; next + 1 < end; next++) culler.Add(next[0], next[1], *first);
    }

    private void Points(ushort* next, ushort* end)
    {
        for (; output.Draws && next + Vector<int>.Count <= end; next += Vector<int>.Count)
        {
            var list = output.Points();
            var count = list->Count;
            var slots = Lanes.LoadWords(next);
            slots.Store(list->First + count);
            var kept = new LaneSelection(
                store->AnyCodes == ClipCodes.None ? Vector<int>.AllBitsSet : Vector.Equals(Lanes.Gather(store->Codes, list->First + count), Vector<int>.Zero));
            kept.Store(slots, list->First + count);
            kept.Store(slots, list->Provoking + count);
            Vector<int>.Zero.Store(list->Traits + count);
            Vector<float>.Zero.Store(list->DepthOffsets + count);
            list->Count = count + kept.Count;
        }

        for (; next < end; next++)
        {
            if (store->Codes[*next] == 0) output.Point(*next, new Appearance(*next));
        }
    }

    private void Lines(in PrimitiveRun run, ushort* first, ushort* end)
    {
        if (run.Mode == PrimitiveMode.Lines)
        {
            for (var next = first; next + 1 < end; next += 2)
            {
                output.RestartStipple();
                Line(next[0], next[1]);
            }

            return;
        }

        // A loop that goes on has its first vertex in front, only to close it.
        var isLoop = run.Mode == PrimitiveMode.LineLoop;
        if (!run.Continues) output.RestartStipple();
        for (var next = isLoop && run.Continues ? first + 1 : first; next + 1 < end; next++) Line(next[0], next[1]);
        if (isLoop && !run.IsCut && end - first >= 2) Line(end[-1], *first);
    }

    [MethodImpl(AggressiveInlining)]
    private void Line(int first, int second)
    {
        if ((store->Codes[first] | store->Codes[second]) == 0) output.Line(first, second, new Appearance(second));
        else CutLine(first, second);
    }

    [MethodImpl(NoInlining)]
    private void CutLine(int first, int second)
    {
        var planes = (ClipCodes)(store->Codes[first] | store->Codes[second]);
        if ((store->Codes[first] & store->Codes[second]) != 0 || (planes & ClipCodes.Unusable) != 0) return;

        var appearance = new Appearance(second);
        if (clipper.ClipLine(ref first, ref second, planes)) output.Line(first, second, appearance);
    }

    private readonly struct Culled(TriangleCuller culler) : IPolygons
    {
        [MethodImpl(AggressiveInlining)]
        public void Triangle(int a, int b, int c, Edges edges) => culler.Add(a, b, c);

        [MethodImpl(AggressiveInlining)]
        public void Quad(int a, int b, int c, int d, Edges edges)
        {
            if (culler.TryAddUpright(a, b, c, d)) return;

            culler.Add(a, b, d);
            culler.Add(b, c, d);
        }
    }

    private readonly struct OneByOne(PolygonOutput polygons, bool splitsQuads) : IPolygons
    {
        public void Triangle(int a, int b, int c, Edges edges) => polygons.Triangle(a, b, c, edges);

        public void Quad(int a, int b, int c, int d, Edges edges)
        {
            if (!splitsQuads)
            {
                polygons.Quad(a, b, c, d, edges);
                return;
            }

            polygons.Triangle(a, b, d, Edges.First | Edges.Third);
            polygons.Triangle(b, c, d, Edges.First | Edges.Second);
        }
    }
}
