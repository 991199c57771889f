using OpenGL32.Raster.Queue;
using OpenGL32.Raster.Samples;
using OpenGL32.Raster.Setup;
using OpenGL32.Raster.Stages;

namespace OpenGL32.Raster.Scan;

/// <summary>Finds the pixels of a narrow primitive in the groups that <see cref="Tiles"/> picks. Its exact tests agree with <see cref="SpanScan"/>.</summary>
internal static unsafe class TileScan
{
    /// <summary>Testing so few groups costs less than picking among them.</summary>
    private const int FewGroups = 6;

    /// <summary>With the switch on, a triangle's groups get the samples that it covers.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Triangle<TTests, TSamples>(FragmentBatch* batch, Primitive* triangle)
        where TTests : struct, IFragmentTests
        where TSamples : struct, ISwitch
    {
        if (triangle->Groups == 0)
        {
            Scan<TTests, TriangleShape, TSamples>(batch, triangle);
            return;
        }

        // Without the rows below and above the band.
        const int bitsPerRow = Tiles.Columns / GroupLanes.Height;
        var bottom = triangle->Bottom & -GroupLanes.Height;
        var below = Branchless.Max(batch->FirstRow - bottom, 0);
        var above = Branchless.Max(bottom + Tiles.Height - batch->EndRow, 0) & -GroupLanes.Height;
        var groups = triangle->Groups & (uint.MaxValue << (below * bitsPerRow)) & (uint.MaxValue >> (above * bitsPerRow));
        Emit<TTests, TriangleShape, TSamples>(batch, triangle, triangle->Left & -GroupLanes.Width, bottom, groups);
    }

    [MethodImpl(NoInlining)]
    public static void Scan<TTests, TShape, TSamples>(FragmentBatch* batch, Primitive* primitive)
        where TTests : struct, IFragmentTests
        where TShape : struct, IShape<TShape>
        where TSamples : struct, ISwitch
    {
        var top = Math.Min(primitive->Top, batch->EndRow);
        var bottom = Math.Max(primitive->Bottom & -GroupLanes.Height, batch->FirstRow);
        do
        {
            var left = primitive->Left & -GroupLanes.Width;
            do
            {
                const uint firstColumn = 0x11111111;
                var lastColumn = Branchless.Min(primitive->Right - 1 - left, Tiles.Width - 1) >> 2;
                var lastRow = Branchless.Min(top - 1 - bottom, Tiles.Height - 1) >> 1;
                var groups = ((firstColumn << lastColumn << 1) - firstColumn) >> (Tiles.Groups - Tiles.Columns - lastRow * Tiles.Columns);
                if (typeof(TShape) != typeof(BoxShape) && (lastColumn + 1) * (lastRow + 1) > FewGroups)
                {
                    var corner = Lanes.Pair((left << Vertex.SubpixelBits) - primitive->OriginX, (bottom << Vertex.SubpixelBits) - primitive->OriginY);
                    groups &= TShape.Of(primitive).MayTouch(new Vector<int>(corner), TSamples.IsOn ? SamplePattern.Reach : 0);
                }

                Emit<TTests, TShape, TSamples>(batch, primitive, left, bottom, groups);
            }
            while ((left += Tiles.Width) < primitive->Right);
        }
        while ((bottom += Tiles.Height) < top);
    }

    [MethodImpl(AggressiveInlining)]
    private static void Emit<TTests, TShape, TSamples>(FragmentBatch* batch, Primitive* primitive, int left, int bottom, uint groups)
        where TTests : struct, IFragmentTests
        where TShape : struct, IShape<TShape>
        where TSamples : struct, ISwitch
    {
        if (batch->Next >= batch->Limit) BandPainter.MakeRoom(batch);
        batch->Traits |= primitive->Traits;
        if (TSamples.IsOn) EmitSamples(batch, primitive, left, bottom, groups);
        else EmitPixels<TTests, TShape>(batch, primitive, left, bottom, groups);
    }

    [MethodImpl(NoInlining)]
    private static void EmitPixels<TTests, TShape>(FragmentBatch* batch, Primitive* primitive, int left, int bottom, uint groups)
        where TTests : struct, IFragmentTests
        where TShape : struct, IShape<TShape>
    {
        var shape = TShape.Of(primitive);
        int x = (left << Vertex.SubpixelBits) - primitive->OriginX, y = (bottom << Vertex.SubpixelBits) - primitive->OriginY;
        var corner = Lanes.AddPairs(new Vector<int>(Lanes.Pair(x, y)), GroupLanes.PairedOffsets);
        Vector<float> firstX = GroupLanes.X(x), firstY = GroupLanes.Y(y, 0), slopeY = new(primitive->DepthY);
        var firstPixel = bottom * batch->Stride + left;
        var free = batch->Next;
        for (; groups != 0; groups &= groups - 1)
        {
            var offset = batch->Tile.Of(groups);
            var position = Lanes.AddPairs(corner, new Vector<int>(offset->Pair));
            var above = Lanes.AddPairs(position, new Vector<int>(Lanes.Pair(0, Vertex.Subpixels)));
            Vector<int> covered = shape.Contains(position), upperCovered = shape.Contains(above);

            Vector<float> groupX = firstX + new Vector<float>(offset->X), groupY = firstY + new Vector<float>(offset->Y);
            var place = Sse.UnpackLow(groupX.AsVector128(), groupY.AsVector128());
            var depth = batch->Tests.DepthAt(primitive, groupX, groupY * slopeY);
            var upperDepth = Lanes.AreEight ? depth : batch->Tests.DepthAt(primitive, groupX, (groupY + GroupLanes.RowOffsets(1)) * slopeY);
            var pixel = firstPixel + offset->Pixel;
            var mask = GroupRow<TTests>.Test(batch, new TestPlace(batch, pixel), covered, depth, upperCovered, upperDepth);
            if (typeof(TTests) != typeof(StencilCounting)) free = batch->Emit(free, primitive, place, (int)pixel, mask);
        }

        batch->Next = free;
    }

    /// <summary>Emits the groups in which a triangle covers any sample, with those samples.</summary>
    [MethodImpl(NoInlining)]
    private static void EmitSamples(FragmentBatch* batch, Primitive* triangle, int left, int bottom, uint groups)
    {
        var shape = TriangleShape.Of(triangle);
        int x = (left << Vertex.SubpixelBits) - triangle->OriginX, y = (bottom << Vertex.SubpixelBits) - triangle->OriginY;
        var corner = new Vector<int>(Lanes.Pair(x, y));
        var origin = Vector128.ConvertToSingle(Sse2.UnpackLow(Vector128.CreateScalarUnsafe(x), Vector128.CreateScalarUnsafe(y)));
        var pixel = (int)(bottom * batch->Stride) + left;
        var free = batch->Next;
        for (; groups != 0; groups &= groups - 1)
        {
            var offset = batch->Tile.Of(groups);
            var samples = 0;
            for (var part = 0; part < GroupLanes.Parts; part++)
            {
                var position = Lanes.AddPairs(corner, new Vector<int>(offset->Pair + Lanes.Pair(0, part * Vertex.Subpixels)));
                var centres = Lanes.AddPairs(position, GroupLanes.PairedOffsets);
                samples |= SampleMask.Pack(
                    shape.Contains(Moved(centres, SamplePattern.FirstX, SamplePattern.FirstY)),
                    shape.Contains(Moved(centres, SamplePattern.SecondX, SamplePattern.SecondY)),
                    shape.Contains(Moved(centres, -SamplePattern.SecondX, -SamplePattern.SecondY)),
                    shape.Contains(Moved(centres, -SamplePattern.FirstX, -SamplePattern.FirstY)),
                    part);
            }

            free->Samples = samples;
            var place = origin + Sse2.LoadScalarVector128((double*)&offset->X).AsSingle();
            free = batch->Emit(free, triangle, place, pixel + offset->Pixel, SampleMask.ToPixels(samples));
        }

        batch->Next = free;
    }

    [MethodImpl(AggressiveInlining)]
    private static Vector<int> Moved(Vector<int> positions, int x, int y) => Lanes.AddPairs(positions, new Vector<int>(Lanes.Pair(x, y)));
}

/// <summary>Where each group of a tile lies from the first, row after row.</summary>
[InlineArray(Tiles.Groups)]
internal unsafe struct TileOffsets
{
    private Offset first;

    public void Set(int stride)
    {
        for (var group = 0; group < Tiles.Groups; group++)
        {
            int column = group % Tiles.Columns * GroupLanes.Width, row = group / Tiles.Columns * GroupLanes.Height;
            int x = column << Vertex.SubpixelBits, y = row << Vertex.SubpixelBits;
            this[group] = new Offset { X = x, Y = y, Pair = Lanes.Pair(x, y), Pixel = row * stride + column };
        }
    }

    /// <summary>That of the lowest bit. The table must not lie in the GC heap.</summary>
    [MethodImpl(AggressiveInlining)]
    public Offset* Of(uint groups) => (Offset*)Unsafe.AsPointer(ref first) + (uint)BitOperations.TrailingZeroCount(groups);

    public struct Offset
    {
        /// <summary>In subpixels.</summary>
        public float X, Y;
        public int Pair;

        /// <summary>In the buffers.</summary>
        public int Pixel;
    }
}
