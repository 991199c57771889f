using OpenGL32.Core.Lists;
using OpenGL32.Core.Rendering;
using OpenGL32.Core.State;
using OpenGL32.Core.Surfaces;
using OpenGL32.Pixels;
using OpenGL32.Raster;

namespace OpenGL32.Core.Pixels;

/// <summary>glDrawPixels and glCopyPixels (GL 1.1, 3.6.4 and 4.3.3). Only the pixels that land on the surface are converted.</summary>
public sealed unsafe class PixelDrawer(ErrorState errors, FixedState state, Drawables drawables, Pipeline pipeline, PixelSystem system) : IDisposable
{
    /// <summary>A strip stays in the cache between its conversion and its submission.</summary>
    internal const int StripBytes = 64 << 10;

    private readonly ScratchBuffer zoomBuffer = new();
    private readonly Snapshot snapshot = new();

    private static ReadOnlySpan<PixelKind> DepthAndStencil => [PixelKind.Depth, PixelKind.Stencil];

    [GlCommand("glDrawPixels", Listable = true, Capture = nameof(CapturePixels))]
    public void Draw(int width, int height, GlEnum format, GlEnum type, ClientPixels pixels)
    {
        var layout = new PixelLayout(format, type);
        if (width < 0 || height < 0) { errors.InvalidValue("the size is negative", width, height); return; }
        if (!layout.Check(errors) || !state.Framebuffer.CanDraw()) return;

        var isIndexMode = drawables.DrawFormat.IsColorIndex;
        if (layout.Kind == PixelKind.Color && isIndexMode)
        {
            errors.InvalidOperation("colours cannot be drawn in colour-index mode");
            return;
        }

        if (layout.Kind != PixelKind.Index && !drawables.DrawFormat.CheckBuffer(layout.Kind, errors)) return;

        using var source = system.Client.Source(pixels);
        if (!source.Check(layout, width, height) || !MakesFragments(GlEnum.DrawPixelToken)) return;
        if (width == 0 || height == 0 || !source.CheckNotNull()) return;

        var image = source.Open(layout, width, height);
        var unpacker = system.Unpacker;
        var asColors = layout.Kind == PixelKind.Color || (layout.Kind == PixelKind.Index && !isIndexMode);
        var rows = asColors
            ? unpacker.AsColors(image, system.Transfer, ByteSwizzle.Identity)
            : unpacker.AsNumbers(image, system.Transfer, drawables.DrawFormat.MaxDepth);
        var placement = Place(new PixelRect(0, 0, width, height), 0, 0);
        var area = placement.Area;
        if (area.IsEmpty) return;

        // Writing directly waits for the queued drawing, which only a large image makes up for.
        var direct = system.DirectWriter;
        if (asColors && placement.Across.IsUnzoomed && PixelSystem.IsShared(area) && direct.StoresFragmentsUnchanged)
        {
            direct.Open(placement.Area);
            direct.Write(rows, placement);
        }
        else if (layout.Kind == PixelKind.DepthStencil)
        {
            foreach (var part in DepthAndStencil)
                MakeFragments(part, unpacker.AsPart(part, image, system.Transfer, drawables.DrawFormat.MaxDepth), placement, isPart: true);
        }
        else
        {
            MakeFragments(layout.Kind, rows, placement);
        }
    }

    [GlCommand("glCopyPixels", Listable = true)]
    public void Copy(int x, int y, int width, int height, GlEnum buffer)
    {
        var kind = buffer switch
        {
            GlEnum.Color => drawables.DrawFormat.IsColorIndex ? PixelKind.Index : PixelKind.Color,
            GlEnum.Depth => PixelKind.Depth,
            GlEnum.Stencil => PixelKind.Stencil,
            GlEnum.DepthStencil when Profiles.Offers(buffer) => PixelKind.DepthStencil,
            _ => PixelKind.Unknown,
        };
        var rows = system.FramebufferRows;
        if (width < 0 || height < 0) { errors.InvalidValue("the size is negative", width, height); return; }
        if (kind == PixelKind.Unknown) { errors.InvalidEnum("the type names no buffer", buffer); return; }
        if (!rows.CheckRead(kind) || !state.Framebuffer.CanDraw() || !drawables.DrawFormat.CheckBuffer(kind, errors)) return;
        if (!MakesFragments(GlEnum.CopyPixelToken)) return;

        var source = PixelRect.FromSize(x, y, width, height).Intersect(rows.Bounds);
        var placement = Place(source, x, y);
        if (source.IsEmpty || placement.Area.IsEmpty) return;

        if (kind != PixelKind.DepthStencil) Copy(kind, source, placement, isPart: false);
        else foreach (var part in DepthAndStencil) Copy(part, source, placement, isPart: true);
    }

    public void Dispose()
    {
        zoomBuffer.Dispose();
        snapshot.Buffer.Dispose();
    }

    internal void CapturePixels(ListRecorder recorder, int width, int height, GlEnum format, GlEnum type, ref ClientPixels pixels) =>
        system.Client.Capture(recorder, ref pixels, new PixelLayout(format, type), width, height);

    /// <summary>Whether a pixel command is rasterized. In feedback mode it leaves its token instead.</summary>
    internal bool MakesFragments(GlEnum token)
    {
        if (state.RenderMode.Mode == GlEnum.Render) return state.Values.RasterPosition.IsValid;
        state.RenderMode.PixelToken(token);
        return false;
    }

    /// <summary>Zooms part of a source to the raster position, which takes the source's pixel (x, y).</summary>
    private Placement Place(PixelRect part, int x, int y)
    {
        var (position, limits) = (state.Values.RasterPosition.Window, WritableArea.Of(drawables, state));
        return new Placement(
            new ZoomAxis(position.X, system.Modes.ZoomX, x, (part.Left, part.Right), (limits.Left, limits.Right)),
            new ZoomAxis(position.Y, system.Modes.ZoomY, y, (part.Bottom, part.Top), (limits.Bottom, limits.Top)));
    }

    private void Copy(PixelKind kind, PixelRect source, in Placement placement, bool isPart)
    {
        var rows = system.FramebufferRows;
        var direct = system.DirectWriter;
        var isSameSurface = rows.Framebuffer == drawables.Draw;
        var isDirect = kind == PixelKind.Color && isSameSurface && placement.Across.IsUnzoomed && direct.StoresFragmentsUnchanged;
        // Opening the read buffer may present, after which the draw buffer is opened anew.
        if (isDirect) direct.Open(placement.Area);
        rows.Open(kind, source);
        if (isDirect) direct.Open(placement.Area);

        if (isDirect && source.Intersect(placement.Area).IsEmpty)
        {
            direct.Write(rows, placement);
        }
        else if (isDirect && placement.Up.IsUnzoomed && placement.Up.SourceOf(placement.Area.Bottom) != placement.Area.Bottom)
        {
            direct.Scroll(rows, placement);
        }
        else
        {
            // Source and destination may overlap, so everything is read before anything is drawn.
            snapshot.Take(rows, source, isSameSurface ? system : null);
            if (isDirect) direct.Write(snapshot, placement);
            else MakeFragments(kind, snapshot, placement, isPart);
            snapshot.Buffer.Trim();
        }
    }

    /// <summary>A part is one half of pixels of depth and stencil.</summary>
    private void MakeFragments(PixelKind kind, IPixelRows image, in Placement placement, bool isPart = false)
    {
        var (across, up, area) = (placement.Across, placement.Up, placement.Area);
        var isStored = isPart || kind == PixelKind.Stencil;
        if (isStored) pipeline.Finish();

        var (leftSource, rightSource) = (across.SourceOf(area.Left), across.SourceOf(area.Right - 1));
        var stored = image.InPlace(out var storedRowBytes);
        if (stored is not null && across.IsUnzoomed && up.IsUnzoomed)
        {
            Submit(kind, isStored, area, (uint*)((byte*)stored + up.SourceOf(area.Bottom) * storedRowBytes) + leftSource, storedRowBytes);
            return;
        }

        var (first, count) = (Math.Min(leftSource, rightSource), Math.Abs(rightSource - leftSource) + 1);
        var columns = across.IsUnzoomed ? null : (int*)zoomBuffer.Reserve(((long)area.Width + count) * sizeof(int));
        for (var x = 0; columns is not null && x < area.Width; x++) columns[x] = across.SourceOf(area.Left + x) - first;

        var rowBytes = area.Width * sizeof(uint);
        var stripRows = Math.Min(Math.Max(StripBytes / rowBytes, 2) & ~1, area.Height);
        var strip = (uint*)system.Strip.Reserve(stripRows * rowBytes);
        for (var bottom = area.Bottom; bottom < area.Top; bottom += stripRows)
        {
            var part = area with { Bottom = bottom, Top = Math.Min(bottom + stripRows, area.Top) };
            var row = strip;
            for (int y = bottom, previous = -1; y < part.Top; y++, row += area.Width)
            {
                var source = up.SourceOf(y);
                if (source == previous) Unsafe.CopyBlock(row, row - area.Width, (uint)rowBytes);
                else if (columns is null) image.Read(first, source, count, row);
                else ReadZoomed(image, first, source, count, columns, area.Width, row);
                previous = source;
            }

            Submit(kind, isStored, part, strip, rowBytes);
        }

        zoomBuffer.Trim();
    }

    /// <summary>The unzoomed pixels are kept after the table of columns.</summary>
    private static void ReadZoomed(IPixelRows image, int first, int y, int count, int* columns, int width, uint* destination)
    {
        var pixels = (uint*)columns + width;
        image.Read(first, y, count, pixels);
        for (var x = 0; x < width; x++) destination[x] = pixels[columns[x]];
    }

    private void Submit(PixelKind kind, bool isStored, PixelRect area, uint* values, nint rowBytes)
    {
        if (kind == PixelKind.Stencil) WriteStencil(area, values, rowBytes);
        else if (isStored) WriteDepth(area, values, rowBytes);
        else pipeline.DrawImage(kind == PixelKind.Depth ? ImageKind.Depth : ImageKind.Color, area, values, rowBytes);
    }

    /// <summary>GL 1.1, 4.3.1: only the scissor test and the write mask apply.</summary>
    private void WriteStencil(PixelRect area, uint* values, nint rowBytes)
    {
        var framebuffer = drawables.Draw;
        var mask = (byte)state.Stencil.State.WriteMask;
        for (var y = area.Bottom; y < area.Top; y++, values = (uint*)((byte*)values + rowBytes))
        {
            var row = framebuffer.Stencil + (nint)y * framebuffer.Stride + area.Left;
            if (mask == byte.MaxValue) new ByteSwizzle(first: 0).Contract(values, row, sizeof(byte), area.Width);
            else for (var x = 0; x < area.Width; x++) row[x] ^= (byte)((row[x] ^ values[x]) & mask);
        }

        framebuffer.StencilSamples?.Spread(framebuffer.Stencil, area, mask);
    }

    /// <summary>EXT_packed_depth_stencil: depths that come with stencil indices are stored as those are.</summary>
    private void WriteDepth(PixelRect area, uint* values, nint rowBytes)
    {
        if (!state.Depth.State.WriteMask) return;

        var framebuffer = drawables.Draw;
        for (var y = area.Bottom; y < area.Top; y++, values = (uint*)((byte*)values + rowBytes))
            NativeMemory.Copy(values, framebuffer.Depth + (nint)y * framebuffer.Stride + area.Left, (nuint)area.Width * sizeof(int));

        framebuffer.DepthSamples?.Spread(framebuffer.Depth, area);
    }

    /// <summary>A copy of part of the read surface, addressed by window coordinates.</summary>
    private sealed class Snapshot : IPixelRows, IRowJob
    {
        private FramebufferRows rows = null!;
        private PixelRect area;
        private uint* origin;
        private uint* pixels;

        public ScratchBuffer Buffer { get; } = new();

        public void Take(FramebufferRows source, PixelRect sourceArea, PixelSystem? helpers)
        {
            (rows, area) = (source, sourceArea);
            pixels = (uint*)Buffer.Reserve((long)area.Width * area.Height * sizeof(uint));
            origin = pixels - (nint)area.Bottom * area.Width - area.Left;
            if (helpers is not null) helpers.RunOnRows(this, area);
            else Run(area.Bottom, area.Top);
        }

        public void Run(int firstRow, int endRow)
        {
            for (var y = Math.Max(firstRow, area.Bottom); y < Math.Min(endRow, area.Top); y++)
                rows.Read(area.Left, y, area.Width, pixels + (nint)(y - area.Bottom) * area.Width);
        }

        public void Read(int x, int y, int count, uint* destination) =>
            Unsafe.CopyBlock(destination, origin + (nint)y * area.Width + x, (uint)count * sizeof(uint));

        public uint* InPlace(out nint rowBytes)
        {
            rowBytes = area.Width * sizeof(uint);
            return origin;
        }
    }
}
