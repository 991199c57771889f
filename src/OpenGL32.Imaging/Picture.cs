using System.Runtime.InteropServices;
using OpenGL32.FrameFiles;
using OpenGL32.FrameFiles.Png;
using OpenGL32.Imaging.Decoding;

namespace OpenGL32.Imaging;

/// <summary>Pixels of eight bits a channel. (0, 0) is the top left corner, as in an image editor.</summary>
public sealed class Picture
{
    /// <summary>The longest side, which is also that of the renderer's largest surface.</summary>
    public const int MaxSide = 16384;

    /// <summary>The largest area: 512 MB of pixels.</summary>
    public const int MaxPixels = MaxSide * MaxSide / 2;

    private readonly byte[] bytes;

    /// <summary>A picture of transparent black.</summary>
    public Picture(int width, int height)
        : this(width, height, IsValidSize(width, height)
            ? new byte[width * height * 4]
            : throw new ArgumentOutOfRangeException(nameof(width), SizeRefusal(width, height)))
    {
    }

    internal Picture(int width, int height, byte[] bytes) => (Width, Height, this.bytes) = (width, height, bytes);

    public int Width { get; }

    public int Height { get; }

    /// <summary>The renderer's image version, if OpenGL32 drew the picture.</summary>
    public int? ImageVersion { get; init; }

    /// <summary>Row after row, from the top.</summary>
    public Span<Rgba> Pixels => MemoryMarshal.Cast<byte, Rgba>(bytes.AsSpan());

    public bool IsOpaque
    {
        get
        {
            foreach (var pixel in Pixels)
            {
                if (pixel.Alpha != byte.MaxValue) return false;
            }

            return true;
        }
    }

    public Rgba this[int x, int y]
    {
        get => Row(y)[x];
        set => Row(y)[x] = value;
    }

    /// <summary>Reads a PNG, BMP, TGA, PNM, JPEG or GIF file, whatever its name says.</summary>
    /// <exception cref="UnreadablePictureException">Its message names the file and the cause.</exception>
    public static Picture Load(string path) => PictureReader.Read(path);

    public Span<Rgba> Row(int y)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)y, (uint)Height, nameof(y));
        return Pixels.Slice(y * Width, Width);
    }

    /// <summary>A new picture of the same size, with each pixel changed.</summary>
    public Picture Map(Func<Rgba, Rgba> change)
    {
        var result = new Picture(Width, Height);
        var source = Pixels;
        var target = result.Pixels;
        for (var index = 0; index < source.Length; index++) target[index] = change(source[index]);
        return result;
    }

    /// <summary>A PNG file of the pixels alone: the same pixels give the same bytes on every machine, as snapshot tests need.</summary>
    public byte[] ToPng()
    {
        using var stream = new MemoryStream();
        WritePng(stream, imageVersion: null);
        return stream.ToArray();
    }

    /// <summary>Writes a PNG file with the image version, atomically, and creates its folder.</summary>
    public void Save(string path) => AtomicFile.Write(path, stream => WritePng(stream, ImageVersion));

    internal static bool IsValidSize(long width, long height) =>
        width is > 0 and <= MaxSide && height is > 0 and <= MaxSide && width * height <= MaxPixels;

    internal static string SizeRefusal(long width, long height) =>
        $"{width}x{height} pixels is not a usable size (the limits are {MaxSide} a side and {MaxPixels:N0} in all)";

    private void WritePng(Stream stream, int? imageVersion)
    {
        var hasAlpha = !IsOpaque;
        new PngEncoder().Write(stream, Width, Height, hasAlpha, imageVersion, (y, row) =>
        {
            var pixels = Row(y);
            if (hasAlpha)
            {
                MemoryMarshal.AsBytes(pixels).CopyTo(row);
                return;
            }

            for (var x = 0; x < Width; x++) (row[3 * x], row[3 * x + 1], row[3 * x + 2], _) = pixels[x];
        });
    }
}
