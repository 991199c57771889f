using OpenGL32.Core.Surfaces;
using OpenGL32.Wgl.Formats;

namespace OpenGL32.Wgl.Surfaces;

/// <summary>A surface whose picture GDI moves to and from a DC, as colours.</summary>
internal abstract unsafe class GdiSurface(PixelFormat format) : Surface(format.Buffers, isTopDown: true)
{
    private const uint AlphaMask = 0xFF000000;

    private readonly LogicalPalette? palette = format.Buffers.IsColorIndex ? new LogicalPalette(format.Buffers.IndexBits) : null;
    private DibSection? staging;
    private (int Pitch, int Rows) stagingSize;

    public PixelFormat PixelFormat { get; } = format;

    /// <summary>The DC through which the program last reached the surface. It holds the palette.</summary>
    public nint ProgramDC { get; set; }

    /// <summary>Whether the window or DC is still there.</summary>
    public abstract bool Exists { get; }

    /// <summary>The part of a plane's memory that is the picture.</summary>
    protected static Rectangle PictureOf(Framebuffer framebuffer) =>
        new(0, framebuffer.Rows - framebuffer.Height, framebuffer.Width, framebuffer.Rows);

    protected static Span<uint> FrontPixels(Framebuffer framebuffer) => new(framebuffer.Front.Memory, framebuffer.Pitch * framebuffer.Rows);

    protected override ColorPlane CreatePlane(int pitch, int rows) => new DibPlane(pitch, rows);

    protected override void OnDisposed() => staging?.Dispose();

    /// <summary>A bitmap, laid out like the planes, that holds the front buffer's colours.</summary>
    protected DibSection FrontAsColors(Framebuffer framebuffer)
    {
        if (palette is null) return ((DibPlane)framebuffer.Front).Bitmap;

        palette.Refresh(ProgramDC);
        var bitmap = Staging(framebuffer, out var pixels);
        palette.ToColors(FrontPixels(framebuffer), pixels);
        return bitmap;
    }

    /// <summary>Replaces the front buffer with what a DC shows. Pixels outside the region, if there is one, stay.</summary>
    protected void LoadColors(Framebuffer framebuffer, nint dc, Point corner, nint region, bool sourceHasAlpha)
    {
        if (palette is null && (sourceHasAlpha || Format.AlphaBits == 0))
        {
            ((DibPlane)framebuffer.Front).Bitmap.CopyFrom(dc, corner, PictureOf(framebuffer), region);
            return;
        }

        var front = FrontPixels(framebuffer);
        var bitmap = Staging(framebuffer, out var pixels);
        // The DC was painted with the palette of the last present, so that one tells which pixels GDI has changed since.
        if (palette is { IsEmpty: true }) palette.Refresh(ProgramDC);
        if (palette is null) front.CopyTo(pixels);
        else palette.ToColors(front, pixels);

        bitmap.CopyFrom(dc, corner, PictureOf(framebuffer), region);
        if (palette is not null) palette.ToIndexes(pixels, front);
        else for (var position = 0; position < front.Length; position++) front[position] = WithAlphaOf(front[position], pixels[position]);
    }

    protected static uint WithAlphaOf(uint pixel, uint color) => pixel & AlphaMask | color & ~AlphaMask;

    private DibSection Staging(Framebuffer framebuffer, out Span<uint> pixels)
    {
        if (staging is null || stagingSize != (framebuffer.Pitch, framebuffer.Rows))
        {
            var resized = new DibSection(framebuffer.Pitch, framebuffer.Rows);
            staging?.Dispose();
            (staging, stagingSize) = (resized, (framebuffer.Pitch, framebuffer.Rows));
        }

        pixels = new Span<uint>(staging.Bits, framebuffer.Pitch * framebuffer.Rows);
        return staging;
    }
}
