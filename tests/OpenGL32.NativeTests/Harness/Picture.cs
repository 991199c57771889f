using System.Runtime.InteropServices;
using SixLabors.ImageSharp;
using SixLabors.ImageSharp.Formats.Png;
using SixLabors.ImageSharp.PixelFormats;

namespace OpenGL32.NativeTests.Harness;

/// <summary>A pixel as GL_RGBA and GL_UNSIGNED_BYTE lay it out.</summary>
public readonly record struct Rgba(byte R, byte G, byte B, byte A = 255)
{
    public static Rgba Transparent => default;

    public static Rgba Black => new(0, 0, 0);

    public static Rgba White => new(255, 255, 255);

    public static Rgba Red => new(255, 0, 0);

    public static Rgba Green => new(0, 255, 0);

    public static Rgba Blue => new(0, 0, 255);

    /// <summary>Clamps and rounds GL's components.</summary>
    public static Rgba FromUnit(double red, double green, double blue, double alpha = 1) => new(ToByte(red), ToByte(green), ToByte(blue), ToByte(alpha));

    /// <summary>The largest difference in any component.</summary>
    public int DistanceTo(Rgba other) =>
        Math.Max(Math.Max(Math.Abs(R - other.R), Math.Abs(G - other.G)), Math.Max(Math.Abs(B - other.B), Math.Abs(A - other.A)));

    public override string ToString() => $"({R}, {G}, {B}, {A})";

    private static byte ToByte(double value) => (byte)(Math.Clamp(value, 0, 1) * 255 + 0.5);
}

/// <summary>Pixels in GL's order: the bottom row first.</summary>
public sealed class Picture(int width, int height)
{
    public int Width { get; } = width;

    public int Height { get; } = height;

    public Rgba[] Pixels { get; } = new Rgba[width * height];

    public Rgba this[int x, int y] => Pixels[y * Width + x];

    /// <summary>The positions of the pixels that are not the initial transparent black, bottom row first.</summary>
    public List<(int X, int Y)> Covered() =>
        [.. Enumerable.Range(0, Pixels.Length).Where(index => Pixels[index] != default).Select(index => (index % Width, index / Width))];

    public int CountDifferences(Picture other, int tolerance = 0) =>
        Pixels.Zip(other.Pixels).Count(pair => pair.First.DistanceTo(pair.Second) > tolerance);

    /// <summary>A PNG without alpha, as a screen would show the picture.</summary>
    public byte[] ToPng()
    {
        var topDown = Pixels.Chunk(Width).Reverse().SelectMany(row => row).ToArray();
        using var image = Image.LoadPixelData<Rgba32>(MemoryMarshal.AsBytes<Rgba>(topDown), Width, Height);
        using var stream = new MemoryStream();
        image.SaveAsPng(stream, new PngEncoder { ColorType = PngColorType.Rgb, ChunkFilter = PngChunkFilter.ExcludeAll });
        return stream.ToArray();
    }

    /// <summary>Leaves the picture under artifacts for a person to look at, and returns its path.</summary>
    public string Save(string name)
    {
        var path = Path.Combine(Repository.Scratch, string.Concat(name.Select(letter => char.IsAsciiLetterOrDigit(letter) ? letter : '-')) + ".png");
        File.WriteAllBytes(path, ToPng());
        return path;
    }
}
