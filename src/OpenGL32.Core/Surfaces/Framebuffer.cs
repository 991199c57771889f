using OpenGL32.Raster.Samples;

namespace OpenGL32.Core.Surfaces;

/// <summary>A surface's buffers at one size. A resize makes a new one; contexts hold references, so none has its memory freed under it.</summary>
public sealed unsafe class Framebuffer : RenderTarget
{
    private readonly ZeroedBlock depth;
    private readonly ZeroedBlock stencil;
    private readonly nint originOffset;
    private ZeroedBlock accum;
    private int references = 1;

    internal Framebuffer(Surface surface, int width, int height)
        : base(surface.Format, width, height, surface.IsTopDown ? -PitchFor(width) : PitchFor(width))
    {
        Pitch = PitchFor(width);
        Rows = RowsFor(height);
        originOffset = surface.IsTopDown ? (nint)(Rows - 1) * Pitch : 0;
        Damage = new FrontDamage(this);
        if (Format.Samples > 0) AddSamples();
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

        if (Format.DepthBits > 0) Depth = (int*)depth.Start + originOffset;
        if (Format.StencilBits > 0) Stencil = stencil.Start + originOffset;
        FindColors();
    }

    /// <summary>Pixels from one row of memory to the next.</summary>
    public int Pitch { get; }

    /// <summary>Rows of memory. In a top-down surface the picture starts at row <c>Rows - Height</c>.</summary>
    public int Rows { get; }

    public ColorPlane Front { get; private set; }

    public ColorPlane? Back { get; private set; }

    /// <summary>Allocated on first use.</summary>
    public override short* Accum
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

    internal FrontDamage Damage { get; }

    private long PaddedPixels => (long)Pitch * Rows;

    internal void Exchange()
    {
        // A stale back buffer already equals the front.
        if (Back is null || BackIsStale) return;
        (Front, Back) = (Back, Front);
        FindColors();
        BackIsStale = true;
    }

    /// <summary>Gives a stale back buffer its copy at once. Nothing may be drawing.</summary>
    internal void RestoreBack()
    {
        if (!BackIsStale) return;
        Back!.WaitUntilShown();
        NativeMemory.Copy(Front.Memory, Back.Memory, (nuint)PaddedPixels * sizeof(uint));
        BackIsStale = false;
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
        Damage.Free();
        foreach (var samples in (ReadOnlySpan<SampleStore?>)[FrontSamples, BackSamples, DepthSamples, StencilSamples]) samples?.Dispose();
    }

    /// <summary>A swap leaves them where they are, as the back buffer gets its picture again.</summary>
    private void AddSamples()
    {
        FrontSamples = new SampleStore(SampleKind.Color, Width, Height, Stride);
        BackSamples = new SampleStore(SampleKind.Color, Width, Height, Stride);
        DepthSamples = new SampleStore(SampleKind.Depth, Width, Height, Stride);
        StencilSamples = new SampleStore(SampleKind.Stencil, Width, Height, Stride);
    }

    private void FindColors()
    {
        FrontColor = Front.Memory + originOffset;
        BackColor = Back is null ? null : Back.Memory + originOffset;
    }
}
