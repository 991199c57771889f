namespace OpenGL32.Core.State;

/// <summary>Answers of several values.</summary>
internal static class ResultExtensions
{
    public static void Add(this ref GlResult result, double first, double second)
    {
        result.Add(first);
        result.Add(second);
    }

    public static void Add(this ref GlResult result, (double First, double Second) pair) => result.Add(pair.First, pair.Second);

    public static void Add(this ref GlResult result, Vector4 values, int count)
    {
        for (var index = 0; index < count; index++) result.Add(values[index]);
    }

    public static void AddNormalized(this ref GlResult result, Vector4 values, int count)
    {
        for (var index = 0; index < count; index++) result.AddNormalized(values[index]);
    }

    public static void Add(this ref GlResult result, WindowBox box)
    {
        result.Add(box.X, box.Y);
        result.Add(box.Width, box.Height);
    }

    public static void Add(this ref GlResult result, ColorMask mask)
    {
        foreach (var writes in (ReadOnlySpan<bool>)[mask.Red, mask.Green, mask.Blue, mask.Alpha]) result.Add(writes);
    }

    public static void Add(this ref GlResult result, in Matrix4 matrix)
    {
        foreach (var column in (ReadOnlySpan<Vector4>)[matrix.Column0, matrix.Column1, matrix.Column2, matrix.Column3]) result.Add(column);
    }
}
