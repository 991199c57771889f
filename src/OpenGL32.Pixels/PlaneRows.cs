namespace OpenGL32.Pixels;

/// <summary>Buffers of one layout: each pointer is pixel (0, 0) or null, and rows lie <paramref name="stride"/> pixels apart.</summary>
public readonly unsafe struct Planes(nint stride, uint* colors, int* depths = null, byte* stencils = null)
{
    public readonly nint Stride = stride;

    /// <summary>0xAARRGGBB.</summary>
    public readonly uint* Colors = colors;

    /// <summary>From 0 to <see cref="DepthStencil.MaxDepth"/>.</summary>
    public readonly int* Depths = depths;
    public readonly byte* Stencils = stencils;
}

/// <summary>
/// Gives the colours of some planes or, if they have none, their depths and stencil indices. If one of those two is missing, the
/// destination keeps its own. One instance serves many.
/// </summary>
public sealed unsafe class PlaneRows : IPixelRows
{
    private Planes planes;
    private ByteSwizzle finish;

    public PlaneRows Of(in Planes source, ByteSwizzle swizzle)
    {
        (planes, finish) = (source, swizzle);
        return this;
    }

    public void Read(int x, int y, int count, uint* destination)
    {
        var offset = y * planes.Stride + x;
        if (planes.Colors is not null)
        {
            finish.Expand((byte*)(planes.Colors + offset), sizeof(uint), destination, count);
            return;
        }

        if (planes.Depths is not null) DepthStencil.SetDepths(planes.Depths + offset, destination, count);
        if (planes.Stencils is not null) DepthStencil.SetStencils(planes.Stencils + offset, destination, count, PixelTransfer.None);
    }

    public uint* InPlace(out nint rowBytes)
    {
        rowBytes = planes.Stride * sizeof(uint);
        return finish == ByteSwizzle.Identity ? planes.Colors : null;
    }
}
