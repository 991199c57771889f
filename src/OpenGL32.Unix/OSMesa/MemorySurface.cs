using OpenGL32.Core;
using OpenGL32.Core.Surfaces;
using OpenGL32.Raster;

namespace OpenGL32.Unix.OSMesa;

/// <summary>A surface that is shown by copying it into the program's buffer.</summary>
/// <remarks>
/// A buffer's own picture is taken in once after it is attached, and only if GL needs it. From then on the engine's plane is the
/// master, as in Mesa, so neither glFinish nor glReadPixels is followed by a copy back, and a flush copies only where GL drew.
/// </remarks>
internal sealed unsafe class MemorySurface(FramebufferFormat format) : Surface(format, FrontUse.Copied, isTopDown: false), IRowJob
{
    private const int SharedPixels = 1 << 16;

    private bool bufferIsNew;
    private bool layoutIsNew;
    private Framebuffer? copied;
    private PixelRect copiedArea;
    private bool isLoading;

    public byte* Buffer { get; private set; }

    public BufferLayout? Layout { get; private set; }

    public int Width { get; private set; }

    public int Height { get; private set; }

    /// <summary>Pixels from one row of the buffer to the next, or 0 for the width.</summary>
    public int RowLength
    {
        get;
        set
        {
            layoutIsNew |= field != value;
            field = value;
        }
    }

    public bool IsYUp
    {
        get;
        set
        {
            layoutIsNew |= field != value;
            field = value;
        }
    } = true;

    public DepthCopy Depth { get; } = new();

    protected override bool LoadsForReading => bufferIsNew && Format.Samples == 0;

    protected override bool WaitsForDrawing => true;

    public void Attach(void* buffer, BufferLayout layout, int width, int height)
    {
        Buffer = (byte*)buffer;
        (Layout, Width, Height) = (layout, width, height);
        bufferIsNew = true;
    }

    void IRowJob.Run(int firstRow, int endRow)
    {
        var framebuffer = copied!;
        var rowBytes = (nint)(RowLength > 0 ? RowLength : Width) * Layout!.PixelBytes;
        // Rows shorter than the picture would overlap, and the last would leave the buffer.
        var area = copiedArea.Intersect(new PixelRect(0, firstRow, RowLength > 0 ? RowLength : Width, endRow));
        var width = Math.Max(area.Width, 0);
        for (var y = area.Bottom; y < area.Top; y++)
        {
            var pixels = framebuffer.FrontColor + (nint)y * framebuffer.Stride + area.Left;
            var row = Buffer + (IsYUp ? y : Height - 1 - y) * rowBytes + area.Left * Layout.PixelBytes;
            if (isLoading) Layout.Load(row, pixels, width);
            else Layout.Store(pixels, row, width);
        }
    }

    protected override bool TryGetSize(out int width, out int height)
    {
        (width, height) = (Width, Height);
        return true;
    }

    protected override void Load(Framebuffer framebuffer, PixelRect area)
    {
        if (bufferIsNew) Copy(framebuffer, framebuffer.Bounds, loads: true);
    }

    protected override bool Present(Framebuffer framebuffer, DrawnPixels drawn, PresentReason reason)
    {
        var copiesAll = bufferIsNew ? !drawn.Areas.IsEmpty : layoutIsNew;
        foreach (var area in copiesAll ? [framebuffer.Bounds] : drawn.Areas) Copy(framebuffer, area, loads: false);
        RendererOf(framebuffer)?.Finish();
        Depth.Refresh(framebuffer);
        return true;
    }

    protected override void OnDisposed() => Depth.Free();

    private static Renderer? RendererOf(Framebuffer framebuffer) =>
        GlContext.Current is { } context && context.Drawables.Draw == framebuffer ? context.Pipeline.Renderer : null;

    private void Copy(Framebuffer framebuffer, PixelRect area, bool loads)
    {
        // Drawing that was left unfinished when a buffer of another size came is dropped: its own buffer may be freed by now.
        if (framebuffer.Width != Width || framebuffer.Height != Height) return;
        (copied, copiedArea, isLoading) = (framebuffer, area, loads);
        (bufferIsNew, layoutIsNew) = (false, false);

        // A load can come in the middle of queueing a primitive, so only a store gets the workers' help.
        var renderer = loads ? null : RendererOf(framebuffer);
        if (renderer is not null && area.Width * area.Height >= SharedPixels)
        {
            renderer.RunOnRows(this);
            return;
        }

        renderer?.Finish();
        ((IRowJob)this).Run(area.Bottom, area.Top);
    }
}
