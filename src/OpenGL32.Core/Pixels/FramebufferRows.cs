using OpenGL32.Core.Rendering;
using OpenGL32.Core.State;
using OpenGL32.Core.Surfaces;
using OpenGL32.Pixels;
using OpenGL32.Raster;

namespace OpenGL32.Core.Pixels;

/// <summary>Reads the read surface by window coordinates, and applies pixel transfer. Threads may read at once.</summary>
internal sealed unsafe class FramebufferRows(ErrorState errors, FixedState state, Drawables drawables, Pipeline pipeline, PixelSystem system) : IPixelRows
{
    private PixelTransfer transfer;
    private uint* colors;

    public PixelKind Kind { get; set; }

    /// <summary>The value that depth 1 is given as. It starts as the draw target's.</summary>
    public int DepthOfOne { get; set; }

    /// <summary>A swizzle that colours go through last.</summary>
    public ByteSwizzle Finish { get; set; }

    /// <summary>What lies outside is not to be read.</summary>
    public PixelRect Bounds => Framebuffer.Bounds;

    public RenderTarget Framebuffer => drawables.Read;

    /// <summary>Without alpha planes, the top byte of a pixel is undefined and reads as 1.</summary>
    public ByteSwizzle StoredChannels => drawables.ReadFormat.AlphaBits > 0 ? ByteSwizzle.Identity : ByteSwizzle.Opaque;

    /// <summary>Raises the error if pixels of this kind cannot be read. Every command that reads asks this first.</summary>
    public bool CheckRead(PixelKind wanted) =>
        state.Framebuffer.CanRead(readsColor: wanted is PixelKind.Color or PixelKind.Index) && drawables.ReadFormat.CheckBuffer(wanted, errors);

    /// <summary>Waits for all drawing, and starts on one buffer.</summary>
    /// <param name="wanted">Which.</param>
    /// <param name="area">The pixels that will be read.</param>
    /// <param name="showsFront">Whether to present the front buffer too, as programs expect of glReadPixels but not of a copy.</param>
    public FramebufferRows Open(PixelKind wanted, PixelRect area, bool showsFront = false)
    {
        (Kind, Finish, transfer) = (wanted, ByteSwizzle.Identity, system.Transfer);
        DepthOfOne = drawables.DrawFormat.MaxDepth;
        pipeline.Finish();
        if (Kind is PixelKind.Depth or PixelKind.Stencil or PixelKind.DepthStencil) return this;

        colors = drawables.OpenForReading(state.ColorBuffer.ReadBuffers, area, showsFront);
        return this;
    }

    public uint* StoredColors(int x, int y) => colors + OffsetOf(x, y);

    public int* StoredDepths(int x, int y) => Framebuffer.Depth + OffsetOf(x, y);

    public uint* InPlace(out nint rowBytes)
    {
        // Queued drawing would change the pixels under their reader.
        rowBytes = 0;
        return null;
    }

    public void Read(int x, int y, int count, uint* destination)
    {
        if (Kind == PixelKind.Depth)
        {
            DepthStencil.Rescale(StoredDepths(x, y), drawables.ReadFormat.MaxDepth, (int*)destination, DepthOfOne, count, transfer);
        }
        else if (Kind == PixelKind.DepthStencil)
        {
            DepthStencil.Join(StoredDepths(x, y), drawables.ReadFormat.MaxDepth, Framebuffer.Stencil + OffsetOf(x, y), destination, count, transfer);
        }
        else if (Kind == PixelKind.Stencil)
        {
            new ElementType(sizeof(byte)).ToIndices(Framebuffer.Stencil + OffsetOf(x, y), destination, count);
            transfer.ApplyToIndices(Kind, destination, count);
        }
        else if (drawables.ReadFormat.IsColorIndex)
        {
            ReadIndices(StoredColors(x, y), count, destination);
        }
        else
        {
            ReadColors(StoredColors(x, y), count, destination);
        }
    }

    private nint OffsetOf(int x, int y) => (nint)y * Framebuffer.Stride + x;

    private void ReadColors(uint* source, int count, uint* destination)
    {
        if (!transfer.ChangesColors)
        {
            StoredChannels.Then(Finish).Expand((byte*)source, sizeof(uint), destination, count);
            return;
        }

        StoredChannels.Expand((byte*)source, sizeof(uint), destination, count);
        transfer.ApplyToPixels(destination, count, Finish);
    }

    private void ReadIndices(uint* source, int count, uint* destination)
    {
        var mask = drawables.ReadFormat.IndexMask;
        for (var index = 0; index < count; index++) destination[index] = source[index] & mask;
        if (Kind == PixelKind.Index) transfer.ApplyToIndices(Kind, destination, count);
        else transfer.ConvertToColors(destination, count, Finish);
    }
}
