using OpenGL32.Core.Lists;
using OpenGL32.Pixels;

namespace OpenGL32.Core.Pixels;

/// <summary>
/// The pixels that a command takes: the program's pointer, or a display list's copy, which no storage mode affects any more.
/// </summary>
public readonly unsafe struct ClientPixels
{
    private const uint NullPageBytes = 4096;

    private readonly void* start;
    private readonly Origin origin;

    private ClientPixels(void* start, Origin origin)
    {
        this.start = start;
        this.origin = origin;
    }

    private enum Origin
    {
        Program,
        List,
        NotCompiled,
    }

    /// <summary>Marks the record of a command that took effect while the list was compiled, as those on proxy targets do.</summary>
    internal static ClientPixels NotCompiled => new(null, Origin.NotCompiled);

    internal bool IsNotCompiled => origin == Origin.NotCompiled;

    /// <summary>No system maps the first addresses. A program that takes buffer objects for granted passes such offsets.</summary>
    internal bool IsNull => (nuint)start < NullPageBytes;

    public static ClientPixels From(void* pixels) => new(pixels, Origin.Program);

    internal ClientImage Open(in PixelStoreModes modes, in PixelLayout layout, int width, int height) =>
        new(start, layout, origin == Origin.Program ? modes : PixelStoreModes.Tight, width, height);

    /// <summary>A copy that the list owns. Nothing is read for arguments that will be refused when the list runs.</summary>
    internal ClientPixels CopyTo(
        ListRecorder recorder, in PixelStoreModes modes, in PixelLayout layout, int width, int height, int maxSize = int.MaxValue)
    {
        if (IsNull || layout.Error != GlEnum.NoError || width <= 0 || height <= 0 || width > maxSize || height > maxSize) return default;

        var image = Open(modes, layout, width, height);
        var rowBytes = layout.BytesOf(width);
        var copy = (byte*)recorder.Allocate(checked(rowBytes * height));
        for (var y = 0; y < height; y++) image.CopyTightly(y, width, copy + y * rowBytes);
        return new(copy, Origin.List);
    }
}
