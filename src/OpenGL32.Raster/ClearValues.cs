using OpenGL32.Raster.Samples;

namespace OpenGL32.Raster;

/// <summary>What a clear writes, and where. A null buffer is left alone.</summary>
public unsafe struct ClearValues
{
    public uint* Color, SecondColor;
    public int* Depth;
    public byte* Stencil;
    public SamplePlanes Samples;
    public PixelRect Bounds;

    /// <summary>Only the write mask and the dithering apply.</summary>
    public OutputState Output;
    public uint ColorValue;
    public int DepthValue;
    public byte StencilValue, StencilMask;
}
