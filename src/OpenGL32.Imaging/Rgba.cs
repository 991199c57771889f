namespace OpenGL32.Imaging;

/// <summary>One pixel. Alpha is not premultiplied.</summary>
public readonly record struct Rgba(byte Red, byte Green, byte Blue, byte Alpha = byte.MaxValue)
{
    /// <summary>The largest difference in any one channel.</summary>
    public int DistanceTo(Rgba other) => Math.Max(
        Math.Max(Math.Abs(Red - other.Red), Math.Abs(Green - other.Green)),
        Math.Max(Math.Abs(Blue - other.Blue), Math.Abs(Alpha - other.Alpha)));

    public override string ToString() => $"rgba({Red}, {Green}, {Blue}, {Alpha})";
}
