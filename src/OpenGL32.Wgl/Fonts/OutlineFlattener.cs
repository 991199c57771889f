using System.Numerics;

namespace OpenGL32.Wgl.Fonts;

/// <summary>Turns GDI's glyph outlines (TTPOLYGONHEADER and TTPOLYCURVE records) into closed polylines, in em units.</summary>
/// <param name="emSquare">The size of the em square in the outline's own units.</param>
/// <param name="deviation">How far a line may stray from its curve, in em units.</param>
internal sealed class OutlineFlattener(int emSquare, float deviation)
{
    private const int Quadratic = 2;
    private const int Cubic = 3;
    private const int WordsPerHeader = 4;
    private const int MaxLinesPerCurve = 64;

    private readonly float scale = 1f / (65536f * emSquare);
    private List<Vector2> contour = [];

    public List<List<Vector2>> Flatten(byte[] outline)
    {
        List<List<Vector2>> contours = [];
        for (ReadOnlySpan<int> words = MemoryMarshal.Cast<byte, int>(outline.AsSpan()); words.Length >= WordsPerHeader;)
        {
            var length = Math.Max(words[0] / sizeof(int), WordsPerHeader);
            contour = [PointAt(words[2..], 0)];
            for (var curves = words[WordsPerHeader..length]; !curves.IsEmpty;)
            {
                var (type, count) = (curves[0] & 0xFFFF, curves[0] >>> 16);
                AddCurve(type, curves.Slice(1, 2 * count));
                curves = curves[(1 + 2 * count)..];
            }

            if (contour[^1] == contour[0]) contour.RemoveAt(contour.Count - 1);
            if (contour.Count >= 3) contours.Add(contour);
            words = words[length..];
        }

        return contours;
    }

    // Vector2.Lerp may fuse its multiplication and addition, and then differs between processors.
    private static Vector2 Between(Vector2 from, Vector2 to, float part) => from + (to - from) * part;

    private static float Bend(Vector2 start, Vector2 control, Vector2 end) => Planar.Length(start - control - control + end);

    private Vector2 PointAt(ReadOnlySpan<int> points, int index) => new(points[2 * index] * scale, points[2 * index + 1] * scale);

    private void AddCurve(int type, ReadOnlySpan<int> points)
    {
        var count = points.Length / 2;
        switch (type)
        {
            case Quadratic:
                // Between two control points lies an implied point of the curve.
                for (var index = 0; index + 1 < count; index++)
                {
                    var (control, next) = (PointAt(points, index), PointAt(points, index + 1));
                    AddQuadratic(contour[^1], control, index + 2 == count ? next : Between(control, next, 0.5f));
                }

                break;
            case Cubic:
                for (var index = 0; index + 2 < count; index += 3)
                    AddCubic(contour[^1], PointAt(points, index), PointAt(points, index + 1), PointAt(points, index + 2));
                break;
            default:
                for (var index = 0; index < count; index++) Add(PointAt(points, index));
                break;
        }
    }

    private void AddQuadratic(Vector2 start, Vector2 control, Vector2 end)
    {
        var lines = LinesFor(2 * Bend(start, control, end));
        for (var line = 1; line < lines; line++)
        {
            var part = (float)line / lines;
            Add(Between(Between(start, control, part), Between(control, end, part), part));
        }

        Add(end);
    }

    private void AddCubic(Vector2 start, Vector2 first, Vector2 second, Vector2 end)
    {
        var lines = LinesFor(6 * Math.Max(Bend(start, first, second), Bend(first, second, end)));
        for (var line = 1; line < lines; line++)
        {
            var part = (float)line / lines;
            var middle = Between(first, second, part);
            Add(Between(Between(Between(start, first, part), middle, part), Between(middle, Between(second, end, part), part), part));
        }

        Add(end);
    }

    // A chord over 1/n of a curve strays from it by at most the second derivative over 8 n^2.
    private int LinesFor(float secondDerivative) =>
        (int)Math.Clamp(MathF.Ceiling(MathF.Sqrt(secondDerivative / (8 * deviation))), 1, MaxLinesPerCurve);

    private void Add(Vector2 point)
    {
        if (point != contour[^1]) contour.Add(point);
    }
}

/// <summary>Plane geometry that rounds alike on every processor, which System.Numerics does not promise.</summary>
internal static class Planar
{
    public static float Dot(Vector2 first, Vector2 second) => first.X * second.X + first.Y * second.Y;

    public static float Length(Vector2 vector) => MathF.Sqrt(Dot(vector, vector));

    public static Vector2 Direction(Vector2 vector) => Length(vector) is > 0 and var length ? vector / length : Vector2.Zero;
}
