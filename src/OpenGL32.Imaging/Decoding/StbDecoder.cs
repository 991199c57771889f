using StbImageSharp;

namespace OpenGL32.Imaging.Decoding;

/// <summary>Decodes with stb_image.</summary>
internal static class StbDecoder
{
    /// <summary>For a file whose size and layout have been checked.</summary>
    public static Picture Decode(byte[] file, int? imageVersion = null) => Guard(new MemoryStream(file), stream =>
    {
        var image = ImageResult.FromStream(stream, ColorComponents.RedGreenBlueAlpha);
        return new Picture(image.Width, image.Height, image.Data) { ImageVersion = imageVersion };
    });

    public static Picture DecodeUnchecked(byte[] file)
    {
        PictureReader.RequireUsable(ReadSize(file));
        var image = Guard(new StrictStream(file), stream => ImageResult.FromStream(stream, ColorComponents.RedGreenBlueAlpha));
        return new Picture(image.Width, image.Height, image.Data);
    }

    /// <summary>An animation's frames stand one below the other, so that a change in any of them shows.</summary>
    public static Picture DecodeGif(byte[] file)
    {
        var size = ReadSize(file);
        PictureReader.RequireUsable(size);
        return Guard(new StrictStream(file), stream =>
        {
            using var pixels = new MemoryStream();
            var height = 0;
            foreach (var frame in ImageResult.AnimatedGifFramesFromStream(stream, ColorComponents.RedGreenBlueAlpha))
            {
                height += frame.Height;
                PictureReader.RequireUsable((size.Width, height));
                pixels.Write(frame.Data, 0, frame.Data.Length);
            }

            // The decoder ends a damaged animation as quietly as a whole one.
            const byte Trailer = 0x3B;
            if (height == 0 || file[stream.Position - 1] != Trailer) throw new InvalidOperationException("a frame is damaged");
            return new Picture((int)size.Width, height, pixels.ToArray());
        });
    }

    private static (long Width, long Height) ReadSize(byte[] file) => Guard(new StrictStream(file), ImageInfo.FromStream) is { } header
        ? (header.Width, header.Height)
        : throw new InvalidDataException("its header is damaged, or of a kind that is not supported");

    private static T Guard<T>(MemoryStream stream, Func<Stream, T> decode)
    {
        try
        {
            return decode(stream);
        }
        catch (Exception exception) when (exception is InvalidOperationException or IndexOutOfRangeException or ArgumentException)
        {
            throw new InvalidDataException($"its pixels cannot be decoded ({exception.Message})", exception);
        }
    }

    /// <summary>Past the end of a file the decoder would make up zeros, and in a JPEG file search them for ever.</summary>
    private sealed class StrictStream(byte[] file) : MemoryStream(file)
    {
        public override int ReadByte() => Position < Length ? base.ReadByte() : throw PictureReader.CutShort();

        public override int Read(byte[] buffer, int offset, int count) =>
            Position + count <= Length ? base.Read(buffer, offset, count) : throw PictureReader.CutShort();
    }
}
