namespace OpenGL32.Core.Surfaces;

/// <summary>
/// A surface's buffers at one size. A resize makes a new one; contexts hold references, so none has its memory freed under it.
/// All buffers share one layout: pixel (x, y) is at <c>y * Stride + x</c> from the buffer's origin, and rows and columns are padded
/// to whole pixel groups.
/// </summary>
public sealed unsafe class Framebuffer
{
    private const int PixelsPerCacheLine = 16;

    private readonly ZeroedBlock depth;
    private readonly ZeroedBlock stencil;
    private readonly nint originOffset;
    private ZeroedBlock accum;
    private int references = 1;

    internal Framebuffer(Surface surface, int width, int height)
    {
        Format = surface.Format;
        Width = width;
        Height = height;
        // An odd number of cache lines keeps the rows of a band in different cache sets.
        Pitch = ((width + PixelsPerCacheLine - 1) / PixelsPerCacheLine | 1) * PixelsPerCacheLine;
        Rows = (height + 1) & ~1;
        Stride = surface.IsTopDown ? -Pitch : Pitch;
        originOffset = surface.IsTopDown ? (nint)(Rows - 1) * Pitch : 0;
        try
        {
            Front = surface.CreatePlane(Pitch, Rows);
            if (Format.DoubleBuffered) Back = surface.CreatePlane(Pitch, Rows);
            if (Format.DepthBits > 0) depth = new ZeroedBlock(PaddedPixels * sizeof(int));
            if (Format.StencilBits > 0) stencil = new ZeroedBlock(PaddedPixels);
        }
        catch
        {
            Release();
            throw;
        }
    }

    public FramebufferFormat Format { get; }

    public int Width { get; }

    public int Height { get; }

    /// <summary>Pixels from one row of memory to the next.</summary>
    public int Pitch { get; }

    /// <summary>Rows of memory. In a top-down surface the picture starts at row <c>Rows - Height</c>.</summary>
    public int Rows { get; }

    /// <summary>Pixels from one GL row to the one above it: negative in a top-down surface.</summary>
    public int Stride { get; }

    public ColorPlane Front { get; private set; }

    public ColorPlane? Back { get; private set; }

    /// <summary>Values from 0 to <see cref="FramebufferFormat.MaxDepth"/>, or null.</summary>
    public int* Depth => depth.Start is null ? null : (int*)depth.Start + originOffset;

    public byte* Stencil => stencil.Start is null ? null : stencil.Start + originOffset;

    /// <summary>Four shorts a pixel, allocated on first use.</summary>
    public short* Accum
    {
        get
        {
            if (accum.Start is null) accum = new ZeroedBlock(PaddedPixels * 4 * sizeof(short));
            return (short*)accum.Start + originOffset * 4;
        }
    }

    /// <summary>
    /// A swap exchanges the planes, yet programs see a copy: the back buffer gets the front's content when it is next used,
    /// unless that use overwrites all of it.
    /// </summary>
    internal bool BackIsStale { get; set; }

    /// <summary>Whether the front plane has been given the window system's picture since it was last shown.</summary>
    internal bool FrontIsLoaded { get; set; }

    private long PaddedPixels => (long)Pitch * Rows;

    public uint* Origin(ColorPlane plane) => plane.Memory + originOffset;

    internal void Exchange()
    {
        // A stale back buffer already equals the front.
        if (Back is null || BackIsStale) return;
        (Front, Back) = (Back, Front);
        BackIsStale = true;
    }

    internal Framebuffer Retain()
    {
        Interlocked.Increment(ref references);
        return this;
    }

    internal void Release()
    {
        if (Interlocked.Decrement(ref references) != 0) return;
        Front?.Dispose();
        Back?.Dispose();
        depth.Free();
        stencil.Free();
        accum.Free();
    }
}
