using OpenGL32.Raster.Queue;

namespace OpenGL32.Raster.Setup;

/// <summary>
/// A line is drawn as a strip between two parallel edges, a thickness apart along its minor axis, cut to a box. With the box's ends from
/// the diamond-exit rule, that gives the pixels of GL 1.5, 3.4.1 and 3.4.2.
/// </summary>
internal static unsafe class LineSetup
{
    private const int PatternBits = 16;

    /// <summary>Returns the stipple counter after the lines.</summary>
    [MethodImpl(NoInlining)]
    public static int Run(ref RecordRows rows, int stippleCounter)
    {
        rows.Reserve();
        var list = rows.List;
        var state = rows.State;
        var isSmooth = state->SmoothLines || state->Multisamples;
        var thickness = isSmooth ? (int)((state->LineWidth + 1) * 1.5f) + 1 : (int)state->LineWidth;
        rows.WriteColors(list->Second, null);
        rows.WritePlanes(list->Second, list->First);
        for (nint index = 0; index < list->Count; index += Vector<int>.Count)
        {
            WidePosition a = rows.Position(list->First, index), b = rows.Position(list->Second, index);
            Vector<int> runX = b.X - a.X, runY = b.Y - a.Y;
            var yMajor = Vector.GreaterThan(Vector.Abs(runY), Vector.Abs(runX));
            Vector<int> fromMajor = Lanes.Select(yMajor, a.Y, a.X), fromMinor = Lanes.Select(yMajor, a.X, a.Y);
            Vector<int> toMajor = Lanes.Select(yMajor, b.Y, b.X), toMinor = Lanes.Select(yMajor, b.X, b.Y);
            var run = toMajor - fromMajor;
            var backwards = run >> 31;

            // A line shorter than a pixel is given that length, or its values would be extrapolated without limit.
            Vector<float> slopeX, slopeY, scale = default;
            Vector<int> length, beforeStart = default;
            WideBox box;
            if (isSmooth)
            {
                // GL 1.5, 3.4.2: values change along the line, and are the same across it.
                Vector<float> x = Vector.ConvertToSingle(runX), y = Vector.ConvertToSingle(runY);
                var squaredLength = Lanes.Max(x * x + y * y, new Vector<float>(Vertex.Subpixels * Vertex.Subpixels));
                slopeX = x / squaredLength;
                slopeY = y / squaredLength;

                var inverseLength = Vector<float>.One / Vector.SquareRoot(Lanes.Max(x * x + y * y, Vector<float>.One));
                scale = inverseLength * (1f / Vertex.Subpixels);
                box = SmoothBox(in a, in b, Vector.Abs(x) * inverseLength, Vector.Abs(y) * inverseLength, state->LineWidth);
                length = (Vector.Abs(run) + new Vector<int>(Vertex.Subpixels - 1)) >> Vertex.SubpixelBits;
            }
            else
            {
                var slope = Vector<float>.One / Vector.ConvertToSingle(Negated(Vector.Max(Vector.Abs(run), new Vector<int>(Vertex.Subpixels)), backwards));
                slopeX = Vector.AndNot(slope, yMajor.As<int, float>());
                slopeY = slope & yMajor.As<int, float>();

                // GL 1.5, 3.4.2: a wide line is a thin one, moved down the minor axis by (width - 1) / 2, and repeated.
                var offset = new Vector<int>((thickness - 1) * Vertex.HalfPixel);
                var start = FirstNotLeft(fromMajor, fromMinor - offset, backwards, yMajor);
                var end = FirstNotLeft(toMajor, toMinor - offset, backwards, yMajor);
                Vector<int> low = Vector.Min(start, end) - backwards, high = Vector.Max(start, end) - backwards;
                length = high - low;
                beforeStart = Negated(start - (fromMajor >> Vertex.SubpixelBits), backwards);

                // Beyond its ends the strip runs on for under half a pixel; a level line needs the exact box, as it has no other bound.
                var margin = new Vector<int>(thickness * Vertex.HalfPixel)
                    + Vector.AndNot(new Vector<int>(Vertex.HalfPixel), Vector.Equals(fromMinor, toMinor));
                var along = new WideBox(low << Vertex.SubpixelBits, Vector.Min(fromMinor, toMinor) - margin,
                    high << Vertex.SubpixelBits, Vector.Max(fromMinor, toMinor) + margin).ToPixels();
                box = new WideBox(Lanes.Select(yMajor, along.Bottom, along.Left), Lanes.Select(yMajor, along.Left, along.Bottom),
                    Lanes.Select(yMajor, along.Top, along.Right), Lanes.Select(yMajor, along.Right, along.Top));
            }

            rows.WriteEdges(index, runX, runY, new Vector<int>(thickness), scale.As<float, int>());
            rows.WriteSlopes(index, in a, new WideSlopes(in a, in b, in a, slopeX, slopeY, default, default));
            var clipped = box.Within(in state->Bounds);
            var isShort = state->Multisamples ? default : box.IsSmall(Primitive.SmallWidth, Primitive.SmallHeight, in clipped);
            var kind = Lanes.Select(isShort, new Vector<int>((int)RecordKind.ShortLine), new Vector<int>((int)RecordKind.Line));
            var counters = state->LineStippleFactor == 0 ? default : Count(list, index, length, state->LineStippleFactor, ref stippleCounter);
            rows.WriteHeads(index, kind, yMajor & new Vector<int>((int)PrimitiveTraits.YMajor), in clipped, counters - beforeStart,
                clipped.HasPixels & Vector.GreaterThan(length, Vector<int>.Zero));
        }

        return stippleCounter;
    }

    /// <summary>The pixels within half a pixel of the lines' rectangles. Takes the sizes of the unit vector along each line.</summary>
    [MethodImpl(AggressiveInlining)]
    private static WideBox SmoothBox(in WidePosition a, in WidePosition b, Vector<float> unitX, Vector<float> unitY, float width)
    {
        var across = (width + 1) * Vertex.HalfPixel;
        var rounding = new Vector<int>(2);
        var reachX = Lanes.Truncate(unitX * Vertex.HalfPixel + unitY * across) + rounding;
        var reachY = Lanes.Truncate(unitY * Vertex.HalfPixel + unitX * across) + rounding;
        return new WideBox(
            Vector.Min(a.X, b.X) - reachX, Vector.Min(a.Y, b.Y) - reachY, Vector.Max(a.X, b.X) + reachX, Vector.Max(a.Y, b.Y) + reachY).ToPixels();
    }

    [MethodImpl(AggressiveInlining)]
    private static Vector<int> Negated(Vector<int> value, Vector<int> where) => (value ^ where) - where;

    /// <summary>Each line's stipple counter at its start, which depends on the line before.</summary>
    [MethodImpl(NoInlining)]
    private static Vector<int> Count(PrimitiveList* list, nint first, Vector<int> lengths, int factor, ref int counter)
    {
        var counters = Vector<int>.Zero;
        for (var lane = 0; lane < Vector<int>.Count && first + lane < list->Count; lane++)
        {
            if ((list->Traits[first + lane] & PrimitiveList.RestartsStipple) != 0) counter = 0;
            ((int*)&counters)[lane] = counter;
            counter = (counter + lengths[lane]) % (PatternBits * factor);
        }

        return counters;
    }

    /// <summary>
    /// The first pixel along the major axis whose diamond the line has not yet left at this point. Ties follow the specification's
    /// perturbation: the point moves a little to the left, and much less downwards.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    private static Vector<int> FirstNotLeft(Vector<int> major, Vector<int> minor, Vector<int> backwards, Vector<int> yMajor)
    {
        Vector<int> fraction = new(Vertex.Subpixels - 1), centre = new(Vertex.HalfPixel - 1);
        var along = ((major - Vector<int>.One) & fraction) - centre;
        var across = ((minor - Vector<int>.One) & fraction) - centre;
        var distance = Vector.Abs(along) + Vector.Abs(across) + Vector.GreaterThan(Lanes.Select(yMajor, across, along), Vector<int>.Zero);
        var isPastCentre = Vector.GreaterThan(along, Vector<int>.Zero) ^ backwards;
        var hasLeft = Vector.GreaterThan(distance, centre) & isPastCentre & Vector<int>.One;
        return ((major - Vector<int>.One) >> Vertex.SubpixelBits) + Negated(hasLeft, backwards);
    }
}
