using OpenGL32.FrameFiles.Png;
using StbImageSharp;

namespace OpenGL32.Imaging.Decoding;

/// <summary>
/// Reads picture files with stb_image. That decoder trusts its input: it checks no checksum, and reads zeros past the end of a
/// bitmap. So <see cref="PngFile"/> and <see cref="BmpFile"/> see each file first.
/// </summary>
internal static class PictureReader
{
    private const int HeadBytes = 32;
    private const long MaxFileBytes = 1L << 30;

    public static Picture Read(string path)
    {
        try
        {
            return Decode(ReadBytes(path));
        }
        catch (Exception exception) when (exception is IOException or InvalidDataException or UnauthorizedAccessException)
        {
            var cause = exception switch
            {
                FileNotFoundException or DirectoryNotFoundException => "there is no such file",
                UnauthorizedAccessException => Directory.Exists(path) ? "it is a folder" : "access is denied",
                _ => exception.Message,
            };
            throw new UnreadablePictureException(path, cause, exception);
        }
    }

    public static InvalidDataException CutShort() => new("the file is cut short");

    /// <summary>Refuses by the head of the file, so that a huge one is not read first.</summary>
    private static byte[] ReadBytes(string path)
    {
        using var file = File.OpenRead(path);
        if (!file.CanSeek) throw new InvalidDataException("it is not a regular file");
        Span<byte> head = stackalloc byte[HeadBytes];
        head = head[..file.ReadAtLeast(head, HeadBytes, throwOnEndOfStream: false)];
        var isPng = head.StartsWith(PngEncoder.Signature);
        if (!isPng && !head.StartsWith(BmpFile.Signature)) throw new InvalidDataException(DescribeOtherFile(head));
        if (head.Length < HeadBytes && (isPng || head.Length < BmpFile.ShortestHeaders)) throw CutShort();

        var (width, height) = isPng ? PngFile.ReadSize(head) : BmpFile.ReadSize(head);
        if (!Picture.IsValidSize(width, height)) throw new InvalidDataException(Picture.SizeRefusal(width, height));
        if (file.Length > MaxFileBytes) throw new InvalidDataException("the file is larger than 1 GB");

        var bytes = new byte[file.Length];
        file.Position = 0;
        file.ReadExactly(bytes);
        return bytes;
    }

    private static string DescribeOtherFile(ReadOnlySpan<byte> head) => head switch
    {
        [] => "the file is empty",
        [0xFF, 0xD8, ..] => "it is a JPEG file; only PNG and BMP can be compared",
        _ when head.StartsWith(PngEncoder.Signature[..4]) => "its PNG signature is damaged; was it copied as text?",
        _ when head.StartsWith("version https://git-lfs"u8) => "it is a Git LFS pointer, not the picture; run git lfs pull",
        _ => "it is not a PNG or BMP file",
    };

    private static Picture Decode(byte[] file)
    {
        int? imageVersion = null;
        if (file.AsSpan().StartsWith(PngEncoder.Signature)) imageVersion = PngFile.Check(file);
        else file = BmpFile.Prepare(file);

        try
        {
            var image = ImageResult.FromMemory(file, ColorComponents.RedGreenBlueAlpha);
            return new Picture(image.Width, image.Height, image.Data) { ImageVersion = imageVersion };
        }
        catch (Exception exception) when (exception is InvalidOperationException or IndexOutOfRangeException)
        {
            throw new InvalidDataException($"its pixels cannot be decoded ({exception.Message})", exception);
        }
    }
}
