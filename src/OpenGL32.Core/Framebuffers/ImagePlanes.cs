using OpenGL32.Core.Surfaces;
using OpenGL32.Pixels;
using OpenGL32.Raster;
using OpenGL32.Raster.Samples;

namespace OpenGL32.Core.Framebuffers;

/// <summary>The memory of one image in the layout of a <see cref="RenderTarget"/>, zeroed at first. The last holder frees it.</summary>
internal sealed unsafe class ImagePlanes
{
    private readonly ZeroedBlock block;
    private readonly PixelRect bounds;
    private readonly int rows;
    private int holders = 1;

    public ImagePlanes(in ImageDescription image, int stride)
    {
        Stride = stride;
        bounds = new PixelRect(0, 0, image.Width, image.Height);
        rows = RenderTarget.RowsFor(image.Height);
        var pixels = (long)stride * rows;
        var wordBytes = image.ColorBits + image.DepthBits > 0 ? pixels * sizeof(int) : 0;
        var stencilBytes = image.StencilBits > 0 ? pixels : 0;

        if (image.Samples > 0)
        {
            ColorSamples = new SampleStore(SampleKind.Color, image.Width, image.Height, stride);
            DepthSamples = new SampleStore(SampleKind.Depth, image.Width, image.Height, stride);
            StencilSamples = new SampleStore(SampleKind.Stencil, image.Width, image.Height, stride);
        }

        block = new ZeroedBlock(wordBytes + stencilBytes);
        if (image.ColorBits > 0) Colors = (uint*)block.Start;
        if (image.DepthBits > 0) Depths = (int*)block.Start;
        if (image.StencilBits > 0) Stencils = block.Start + wordBytes;
    }

    public int Stride { get; }

    public uint* Colors { get; }

    public int* Depths { get; }

    public byte* Stencils { get; }

    public SampleStore? ColorSamples { get; }

    public SampleStore? DepthSamples { get; }

    public SampleStore? StencilSamples { get; }

    public Planes View => new(Stride, Colors, Depths, Stencils);

    public ImagePlanes Hold()
    {
        Interlocked.Increment(ref holders);
        return this;
    }

    public void Release()
    {
        if (Interlocked.Decrement(ref holders) != 0) return;

        block.Free();
        ColorSamples?.Dispose();
        DepthSamples?.Dispose();
        StencilSamples?.Dispose();
    }

    /// <summary>Copies to planes of the same image with longer rows.</summary>
    public void CopyTo(ImagePlanes wider)
    {
        Copy(Colors, wider.Colors, wider.Stride);
        Copy(Depths, wider.Depths, wider.Stride);
        Copy(Stencils, wider.Stencils, wider.Stride);
        wider.ColorSamples?.CopyFrom(ColorSamples!, Colors, SampleMapping.Identity, wider.Colors, bounds);
        wider.DepthSamples?.CopyFrom(DepthSamples!, Depths, SampleMapping.Identity, wider.Depths, bounds);
        wider.StencilSamples?.CopyFrom(StencilSamples!, Stencils, SampleMapping.Identity, wider.Stencils, bounds);
    }

    private void Copy<T>(T* source, T* destination, int destinationStride) where T : unmanaged
    {
        for (nint row = 0; source is not null && row < rows; row++)
            NativeMemory.Copy(source + row * Stride, destination + row * destinationStride, (nuint)(Stride * sizeof(T)));
    }
}
