using OpenGL32.Core;
using OpenGL32.Core.Surfaces;
using OpenGL32.Raster;

namespace OpenGL32.Unix.OSMesa;

/// <summary>A surface that is shown by copying it into the program's buffer.</summary>
/// <remarks>
/// A buffer's own picture is taken in once after it is attached, and only if GL needs it. From then on the engine's plane is the
/// master, as in Mesa, so neither glFinish nor glReadPixels is followed by a copy back.
/// </remarks>
internal sealed unsafe class MemorySurface(FramebufferFormat format) : Surface(format, isTopDown: false), IRowJob
{
    private bool bufferIsNew;
    private Framebuffer? copied;
    private bool isLoading;

    public byte* Buffer { get; private set; }

    public BufferLayout? Layout { get; private set; }

    public int Width { get; private set; }

    public int Height { get; private set; }

    /// <summary>Pixels from one row of the buffer to the next, or 0 for the width.</summary>
    public int RowLength { get; set; }

    public bool IsYUp { get; set; } = true;

    public DepthCopy Depth { get; } = new();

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
        var width = RowLength > 0 ? Math.Min(RowLength, Width) : Width;
        for (var y = firstRow; y < Math.Min(endRow, Height); y++)
        {
            var pixels = framebuffer.FrontColor + (nint)y * framebuffer.Stride;
            var row = Buffer + (IsYUp ? y : Height - 1 - y) * rowBytes;
            if (isLoading) Layout.Load(row, pixels, width);
            else Layout.Store(pixels, row, width);
        }
    }

    protected override bool TryGetSize(out int width, out int height)
    {
        (width, height) = (Width, Height);
        return true;
    }

    protected override void Load(Framebuffer framebuffer)
    {
        if (bufferIsNew) Copy(framebuffer, loads: true);
    }

    protected override bool Present(Framebuffer framebuffer, PresentReason reason)
    {
        Copy(framebuffer, loads: false);
        Depth.Refresh(framebuffer);
        return true;
    }

    protected override void OnDisposed() => Depth.Free();

    private void Copy(Framebuffer framebuffer, bool loads)
    {
        // Drawing that was left unfinished when a buffer of another size came is dropped: its own buffer may be freed by now.
        if (framebuffer.Width != Width || framebuffer.Height != Height) return;
        (copied, isLoading, bufferIsNew) = (framebuffer, loads, false);
        if (GlContext.Current is { } context && context.Drawables.DrawSurface == this) context.Pipeline.Renderer.RunOnRows(this);
        else ((IRowJob)this).Run(0, Height);
    }
}
