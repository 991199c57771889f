using OpenGL32.Core.Lists;
using OpenGL32.Core.Rendering;
using OpenGL32.Core.State;
using OpenGL32.Core.Surfaces;
using OpenGL32.Pixels;
using OpenGL32.Raster;

namespace OpenGL32.Core.Pixels;

/// <summary>The commands that take one bit a pixel: glBitmap (GL 1.1, 3.7) and the polygon stipple (3.5.2).</summary>
public sealed unsafe class Bitmaps(ErrorState errors, FixedState state, Drawables drawables, Pipeline pipeline, PixelSystem system)
{
    /// <summary>A raster position that was meant to be whole may fall just short of it after transformation.</summary>
    private const double PositionSlack = 1.0 / 512;

    [GlCommand("glBitmap", Listable = true, Capture = nameof(CaptureBitmap))]
    public void Draw(int width, int height, float originX, float originY, float moveX, float moveY, ClientPixels bitmap)
    {
        if (width < 0 || height < 0) { errors.InvalidValue("the size is negative", width, height); return; }

        using var source = system.Client.Source(bitmap);
        if (!source.Check(PixelLayout.Bitmap, width, height) || !state.Framebuffer.CanDraw()) return;

        ref var position = ref state.Values.RasterPosition;
        if (!position.IsValid) return;
        if (system.Drawer.MakesFragments(GlEnum.BitmapToken) && !source.IsNull)
        {
            var (left, bottom) =
                (Math.Floor(PositionSlack + position.Window.X - originX), Math.Floor(PositionSlack + position.Window.Y - originY));
            if (!double.IsNaN(left + bottom)) Rasterize((int)left, (int)bottom, width, height, source);
        }

        position.Window.X += moveX;
        position.Window.Y += moveY;
    }

    [GlCommand("glPolygonStipple", Listable = true, Capture = nameof(CaptureStipple))]
    public void SetStipple(ClientPixels pattern)
    {
        using var source = system.Client.Source(pattern);
        if (!source.Check(PixelLayout.Bitmap, PolygonStipple.Size, PolygonStipple.Size) || !source.CheckNotNull()) return;

        var image = source.Open(PixelLayout.Bitmap, PolygonStipple.Size, PolygonStipple.Size);
        var stipple = default(PolygonStipple);
        var flags = Vector256<byte>.Zero;
        for (var y = 0; y < PolygonStipple.Size; y++)
        {
            image.ReadBits(0, y, PolygonStipple.Size, (byte*)&flags);
            stipple[y] = flags.ExtractMostSignificantBits();
        }

        state.Polygons.SetStipple(stipple);
    }

    [GlCommand("glGetPolygonStipple")]
    public void GetStipple(ClientPixels pattern)
    {
        using var destination = system.Client.Destination(pattern);
        if (!destination.Check(PixelLayout.Bitmap, PolygonStipple.Size, PolygonStipple.Size) || !destination.CheckNotNull()) return;

        var image = destination.Open(PixelLayout.Bitmap, PolygonStipple.Size, PolygonStipple.Size);
        var bits = stackalloc uint[PolygonStipple.Size];
        for (var y = 0; y < PolygonStipple.Size; y++)
        {
            for (var x = 0; x < PolygonStipple.Size; x++) bits[x] = state.Polygons.Stipple[y] >> x;
            image.WriteBits(0, y, PolygonStipple.Size, bits);
        }
    }

    internal void CaptureBitmap(ListRecorder recorder, int width, int height, ref ClientPixels bitmap) =>
        system.Client.Capture(recorder, ref bitmap, PixelLayout.Bitmap, width, height);

    internal void CaptureStipple(ListRecorder recorder, ref ClientPixels pattern) =>
        CaptureBitmap(recorder, PolygonStipple.Size, PolygonStipple.Size, ref pattern);

    private void Rasterize(int left, int bottom, int width, int height, in ClientMemory bitmap)
    {
        var area = PixelRect.FromSize(left, bottom, width, height).Intersect(WritableArea.Of(drawables, state));
        if (area.IsEmpty) return;

        var image = bitmap.Open(PixelLayout.Bitmap, width, height);
        var rowBytes = (area.Width + 7) & ~7;
        var stripRows = Math.Min(PixelDrawer.StripBytes / rowBytes, area.Height);
        var strip = (byte*)system.Strip.Reserve(stripRows * rowBytes);
        for (var first = area.Bottom; first < area.Top; first += stripRows)
        {
            var part = area with { Bottom = first, Top = Math.Min(first + stripRows, area.Top) };
            for (var y = first; y < part.Top; y++) image.ReadBits(area.Left - left, y - bottom, area.Width, strip + (y - first) * rowBytes);
            pipeline.DrawImage(ImageKind.Coverage, part, strip, rowBytes);
        }
    }
}
