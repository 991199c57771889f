using OpenGL32.Raster.Queue;
using OpenGL32.Raster.Stages;

namespace OpenGL32.Raster;

/// <summary>Turns points, lines, triangles and images into queued <see cref="Primitive"/> records, under the current draw state.</summary>
/// <remarks>A pixel belongs to a shape if its centre is inside, or on a left or bottom edge.</remarks>
public sealed unsafe class PrimitiveSetup
{
    private const int HalfPixel = Vertex.Subpixels / 2;

    /// <summary>The most image data in one record.</summary>
    private const int ImageStripBytes = Chunk.RecordBytes / 2 + 4096;

    private readonly ChunkWriter writer;
    private PixelRect bounds;
    private Limits limits, triangleLimits;
    private int attributeCount;
    private int recordBytes;

    internal PrimitiveSetup(ChunkWriter writer) => this.writer = writer;

    /// <summary>Change it in place, then call <see cref="StateChanged"/>.</summary>
    public DrawState* State { get; } = (DrawState*)NativeMemory.AllocZeroed((nuint)ChunkWriter.RoundUp(sizeof(DrawState)));

    /// <summary>No pixel outside the area, which lies within the target, is touched. Triangles are cut to the viewport too.</summary>
    public void SetBounds(PixelRect area, PixelRect viewport)
    {
        bounds = area;
        limits = new Limits(area);
        triangleLimits = new Limits(area.Intersect(viewport));
    }

    public void StateChanged()
    {
        FragmentPipeline.Plan(State);
        attributeCount = State->AttributeCount;
        recordBytes = sizeof(Primitive) + attributeCount * sizeof(AttributePlane);
        writer.SetState(State);
    }

    /// <summary>The vertices wind counter-clockwise, and the area is their <see cref="Vertex.DoubledArea"/>.</summary>
    /// <remarks><paramref name="innerEdges"/> has a bit for each edge, by the vertex that it starts at, that is not antialiased.</remarks>
    public void Triangle(Vertex* a, Vertex* b, Vertex* c, double doubledArea, int innerEdges = 0)
    {
        Vector128<int> first = Position(a), second = Position(b), third = Position(c);
        var extent = Pair(Vector128.Min(Vector128.Min(first, second), third), Vector128.Max(Vector128.Max(first, second), third));
        var smooth = State->SmoothPolygons;
        if (smooth) extent += SmoothMargins(a, b, c, innerEdges);
        var box = PixelsWithin(extent);
        if (!triangleLimits.TryClip(box, out var clipped)) return;

        var primitive = Begin(clipped, IsSmall(box, clipped) && !smooth ? RecordKind.SmallTriangle : RecordKind.Triangle);
        primitive->DoubledArea = Sse2.ConvertToInt32WithTruncation(Vector128.CreateScalarUnsafe(doubledArea));
        var edges = Pair(Position(b) - Position(a), Position(c) - Position(a));
        edges.Store(&primitive->FirstX);
        var normals = Vector128.ConvertToSingle(Sse2.Shuffle(edges, 0b00_01_10_11)) * Vector128.Create(1f, -1, -1, 1);
        Interpolate(primitive, a, b, c, normals / Vector128.Create((float)doubledArea));
        if (smooth) primitive->Traits |= (PrimitiveTraits)(innerEdges * (int)PrimitiveTraits.FirstEdgeIsInner);
        End(primitive);
    }

    /// <summary>Draws a line whose stipple counter starts at the given value. Returns the counter after it.</summary>
    public int Line(Vertex* a, Vertex* b, int stippleCounter)
    {
        var line = new LineExtent(a, b, State->LineWidth, State->SmoothLines);
        if (line.Length > 0 && limits.TryClip(line.Box, out var clipped))
        {
            var isShort = IsSmall(line.Box, clipped) && !State->SmoothLines;
            var primitive = Begin(clipped, isShort ? RecordKind.ShortLine : RecordKind.Line);
            primitive->StippleCounter = stippleCounter - line.PixelsBeforeStart;
            primitive->FirstX = b->X - a->X;
            primitive->FirstY = b->Y - a->Y;
            primitive->Thickness = line.Thickness;
            Interpolate(primitive, a, b, a, line.Slopes);
            primitive->Traits |= line.Traits;
            End(primitive);
        }

        const int patternBits = 16;
        return State->LineStippleFactor == 0 ? 0 : (stippleCounter + line.Length) % (patternBits * State->LineStippleFactor);
    }

    public void Point(Vertex* vertex, float size)
    {
        if (!TryClipSquare(vertex, (int)(size * HalfPixel) + (State->SmoothPoints ? HalfPixel : 0), out var clipped)) return;

        var primitive = Begin(clipped, RecordKind.Rectangle);
        primitive->PointSize = size;
        Interpolate(primitive, vertex, vertex, vertex, Vector128<float>.Zero);
        End(primitive);
    }

    /// <summary>A square across which the coordinates of the units in a mask run from (0, 0) at the top left to (1, 1).</summary>
    public void Sprite(Vertex* vertex, float size, uint replacedUnits)
    {
        if (!TryClipSquare(vertex, (int)(size * HalfPixel), out var clipped)) return;

        // The other two stand one side's length to the right of the centre and above it.
        Vertex centre = *vertex, right = *vertex, above = *vertex;
        for (; replacedUnits != 0; replacedUnits &= replacedUnits - 1)
        {
            var unit = BitOperations.TrailingZeroCount(replacedUnits);
            var middle = centre.Attributes[unit] = new Vector4(0.5f, 0.5f, 1, vertex->Attributes[unit].W);
            (right.Attributes[unit], above.Attributes[unit]) = (middle + Vector4.UnitX, middle - Vector4.UnitY);
        }

        var primitive = Begin(clipped, RecordKind.Rectangle);
        var slope = 1 / (size * Vertex.Subpixels);
        Interpolate(primitive, &centre, &right, &above, Vector128.Create(slope, 0, 0, slope));
        End(primitive);
    }

    /// <summary>Copies and draws an image of the state's <see cref="ImageKind"/>. The vertex gives all else; its position is not used.</summary>
    public void Image(PixelRect area, byte* data, nint rowBytes, Vertex* vertex)
    {
        var visible = area.Intersect(bounds);
        if (visible.IsEmpty) return;

        var pixelBytes = State->Image == ImageKind.Coverage ? 1 : sizeof(int);
        var left = visible.Left & -GroupLanes.Width;
        var pitch = (visible.Right - left + GroupLanes.Width - 1) & -GroupLanes.Width;
        var stripRows = (ImageStripBytes / (pitch * pixelBytes)) & -GroupLanes.Height;
        data += (visible.Left - (nint)area.Left) * pixelBytes;
        for (var bottom = visible.Bottom & -GroupLanes.Height; bottom < visible.Top; bottom += stripRows)
        {
            var strip = visible.Intersect(visible with { Bottom = bottom, Top = bottom + stripRows });
            var rows = (strip.Top - bottom + GroupLanes.Height - 1) & -GroupLanes.Height;
            var box = Vector128.Create(strip.Left, strip.Bottom, strip.Right, strip.Top);
            var primitive = Begin(box, RecordKind.Rectangle, ChunkWriter.RoundUp(rows * pitch * pixelBytes));
            Interpolate(primitive, vertex, vertex, vertex, Vector128<float>.Zero);
            primitive->OriginX = left << Vertex.SubpixelBits;
            primitive->OriginY = bottom << Vertex.SubpixelBits;
            primitive->ImageOffset = recordBytes;
            primitive->ImagePitch = pitch;
            for (var row = strip.Bottom; row < strip.Top; row++)
            {
                var destination = (byte*)primitive + recordBytes + ((row - bottom) * pitch + strip.Left - left) * pixelBytes;
                NativeMemory.Copy(data + (row - (nint)area.Bottom) * rowBytes, destination, (nuint)(strip.Width * pixelBytes));
            }

            End(primitive);
        }
    }

    internal void Free() => NativeMemory.Free(State);

    /// <summary>Turns left, bottom, right and top in subpixels into the box of the pixels whose centres they enclose.</summary>
    [MethodImpl(AggressiveInlining)]
    internal static Vector128<int> PixelsWithin(Vector128<int> extent) => (extent + Vector128.Create(HalfPixel - 1)) >> Vertex.SubpixelBits;

    [MethodImpl(AggressiveInlining)]
    private static Vector128<int> Position(Vertex* vertex) => Vector128.Load(&vertex->X);

    [MethodImpl(AggressiveInlining)]
    private static Vector128<int> Pair(Vector128<int> low, Vector128<int> high) => Sse2.UnpackLow(low.AsInt64(), high.AsInt64()).AsInt32();

    /// <summary>Half a pixel on each side of the box, except along a level inner edge, which nothing but the box bounds.</summary>
    [MethodImpl(NoInlining)]
    private static Vector128<int> SmoothMargins(Vertex* a, Vertex* b, Vertex* c, int innerEdges)
    {
        var margins = Vector128.Create(-HalfPixel, -HalfPixel, HalfPixel, HalfPixel);
        for (; innerEdges != 0; innerEdges >>= 1)
        {
            if ((innerEdges & 1) != 0 && a->Y == b->Y) margins = margins.WithElement(b->X > a->X ? 1 : 3, 0);
            var first = a;
            a = b;
            b = c;
            c = first;
        }

        return margins;
    }

    /// <summary>Width and height, then their negatives.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Vector128<int> Size(Vector128<int> box) => Sse2.Shuffle(box, 0b01_00_11_10) - box;

    [MethodImpl(AggressiveInlining)]
    private static bool IsSmall(Vector128<int> box, Vector128<int> clipped) =>
        Vector128.AndNot(Vector128.Equals(box, clipped), Vector128.GreaterThan(Size(box), Vector128.Create(Primitive.SmallSize)))
            .ExtractMostSignificantBits() == 0b1111;

    [MethodImpl(AggressiveInlining)]
    private bool TryClipSquare(Vertex* vertex, int reach, out Vector128<int> clipped)
    {
        // GL 1.1, 3.3: a point on a pixel boundary goes up and to the right, hence the extra subpixel.
        var centre = Pair(Position(vertex), Position(vertex)) + Vector128<int>.One;
        return limits.TryClip(PixelsWithin(centre + Vector128.Create(-reach, -reach, reach, reach)), out clipped);
    }

    [MethodImpl(AggressiveInlining)]
    private Primitive* Begin(Vector128<int> box, RecordKind kind, int extraBytes = 0)
    {
        var primitive = writer.BeginPrimitive(recordBytes + extraBytes);
        primitive->Kind = kind;
        Sse2.StoreScalar((double*)&primitive->Left, Sse2.PackSignedSaturate(box, box).AsDouble());
        return primitive;
    }

    [MethodImpl(AggressiveInlining)]
    private void End(Primitive* primitive) => writer.End(primitive, primitive->Bottom, primitive->Top, primitive->Right - primitive->Left);

    /// <summary>Fills in the origin and all that varies, given the x and y slopes of b's and of c's share in window space.</summary>
    [MethodImpl(AggressiveInlining)]
    private void Interpolate(Primitive* primitive, Vertex* a, Vertex* b, Vertex* c, Vector128<float> slopes)
    {
        (Position(a) - Vector128.Create(HalfPixel, HalfPixel, 0, 0)).Store(&primitive->OriginX);
        Vector128<float> atA = Position(a).AsSingle(), atB = Position(b).AsSingle(), atC = Position(c).AsSingle();
        (slopes * Sse.Shuffle(atB, atC, 0b11_11_11_11)).Store(&primitive->Weight1X);
        var origin = Sse.UnpackHigh(atA, atA);
        (Sse.MoveLowToHigh(slopes, slopes) * (Sse.UnpackHigh(atB, atB) - origin)
            + Sse.MoveHighToLow(slopes, slopes) * (Sse.UnpackHigh(atC, atC) - origin)).Store(&primitive->DepthX);

        var color = Pair(Vector128.Load((int*)&a->Color), Vector128.Load((int*)&a->Color)).AsInt16();
        var changes = Pair(Vector128.Load((int*)&b->Color), Vector128.Load((int*)&c->Color)).AsInt16() - color;
        (changes + changes).Store((short*)&primitive->ColorFirst);
        ((color >> 1) + Vector128.Create((short)(1 << (Primitive.ColorFraction - 1)))).Store((short*)&primitive->ColorBase);
        primitive->Traits = (PrimitiveTraits)((changes != Vector128<short>.Zero ? 1 : 0)
            | ((color != Vector128.Create((short)Vertex.ColorScale) ? 1 : 0) << 1));

        var plane = Primitive.Attributes(primitive);
        for (nint index = 0; index < attributeCount; index++, plane++)
        {
            var start = ((Vector128<float>*)&a->Attributes)[index];
            start.Store(plane->Base);
            (((Vector128<float>*)&b->Attributes)[index] - start).Store(plane->First);
            (((Vector128<float>*)&c->Attributes)[index] - start).Store(plane->Second);
        }
    }

    private readonly struct Limits(PixelRect area)
    {
        private readonly Vector128<int> low = Vector128.Create(area.Left, area.Bottom, area.Left, area.Bottom);
        private readonly Vector128<int> high = Vector128.Create(area.Right, area.Top, area.Right, area.Top);

        [MethodImpl(AggressiveInlining)]
        public bool TryClip(Vector128<int> box, out Vector128<int> clipped)
        {
            clipped = Vector128.Min(Vector128.Max(box, low), high);
            return Vector128.GreaterThan(Size(clipped), Vector128<int>.Zero).ExtractMostSignificantBits() == 0b0011;
        }
    }
}
