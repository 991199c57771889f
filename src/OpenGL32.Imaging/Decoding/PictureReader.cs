using OpenGL32.FrameFiles.Png;

namespace OpenGL32.Imaging.Decoding;

/// <summary>
/// Tells picture files apart by their first bytes, and hands each to its decoder. Most go to stb_image, which trusts its input and
/// checks no checksum. So <see cref="PngFile"/> and <see cref="BmpFile"/> see their files first.
/// </summary>
internal static class PictureReader
{
    private const int HeadBytes = 32;
    private const long MaxFileBytes = 1L << 30;

    public static Picture Read(string path)
    {
        try
        {
            using var file = File.OpenRead(path);
            return Read(file);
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

    public static void RequireUsable((long Width, long Height) size)
    {
        if (!Picture.IsValidSize(size.Width, size.Height)) throw new InvalidDataException(Picture.SizeRefusal(size.Width, size.Height));
    }

    /// <summary>Refuses by the head of the file, so that a huge one is not read first.</summary>
    private static Picture Read(FileStream file)
    {
        if (!file.CanSeek) throw new InvalidDataException("it is not a regular file");
        var head = new byte[Math.Min(HeadBytes, file.Length)];
        file.ReadExactly(head);
        var decode = ChooseDecoder(head);
        if (file.Length > MaxFileBytes) throw new InvalidDataException("the file is larger than 1 GB");

        var bytes = new byte[file.Length];
        file.Position = 0;
        file.ReadExactly(bytes);
        return decode(bytes);
    }

    private static Func<byte[], Picture> ChooseDecoder(ReadOnlySpan<byte> head)
    {
        if (head.StartsWith(PngEncoder.Signature))
        {
            RequireUsable(head.Length < HeadBytes ? throw CutShort() : PngFile.ReadSize(head));
            return file => StbDecoder.Decode(file, PngFile.Check(file));
        }

        if (head.StartsWith(BmpFile.Signature))
        {
            RequireUsable(head.Length < BmpFile.ShortestHeaders ? throw CutShort() : BmpFile.ReadSize(head));
            return file => StbDecoder.Decode(BmpFile.Prepare(file));
        }

        return head switch
        {
            [(byte)'G', (byte)'I', (byte)'F', (byte)'8', ..] => StbDecoder.DecodeGif,
            [(byte)'P', >= (byte)'1' and <= (byte)'7', ..] => PnmFile.Decode,
            [0xFF, 0xD8, ..] => StbDecoder.DecodeUnchecked,
            // A TGA file has no signature, only a kind of palette and a kind of picture.
            [_, 0, 2 or 3 or 10 or 11, ..] or [_, 1, 1 or 9, ..] => StbDecoder.DecodeUnchecked,
            _ => throw new InvalidDataException(DescribeOtherFile(head)),
        };
    }

    private static string DescribeOtherFile(ReadOnlySpan<byte> head) => head switch
    {
        [] => "the file is empty",
        _ when head.StartsWith(PngEncoder.Signature[..4]) => "its PNG signature is damaged; was it copied as text?",
        _ when head.StartsWith("version https://git-lfs"u8) => "it is a Git LFS pointer, not the picture; run git lfs pull",
        _ => "it is not a PNG or BMP file, nor TGA, PNM, JPEG or GIF",
    };
}
