namespace OpenGL32.Core.Surfaces;

/// <summary>
/// The memory of one colour buffer, zeroed at first. A pixel is 0xAARRGGBB whatever the format: shallow formats keep their
/// quantised value widened to eight bits, and colour-index formats keep the index in the low bits, under bits that mean nothing.
/// </summary>
public abstract unsafe class ColorPlane : IDisposable
{
    /// <summary>The lowest address. A <see cref="RenderTarget"/> points to GL's pixel (0, 0).</summary>
    public uint* Memory { get; protected init; }

    /// <summary>Returns once the window system no longer reads the plane, so that it may be drawn into.</summary>
    public virtual void WaitUntilShown()
    {
    }

    public void Dispose()
    {
        Free();
        GC.SuppressFinalize(this);
    }

    protected abstract void Free();
}

/// <summary>A colour plane in ordinary memory.</summary>
public sealed unsafe class HeapColorPlane : ColorPlane
{
    private readonly ZeroedBlock block;

    public HeapColorPlane(int pitch, int rows)
    {
        block = new ZeroedBlock((long)pitch * rows * sizeof(uint));
        Memory = (uint*)block.Start;
    }

    protected override void Free() => block.Free();
}
