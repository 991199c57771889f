using OpenGL32.Core.Buffers;
using OpenGL32.Core.Lists;
using OpenGL32.Pixels;
using OpenGL32.Raster;

namespace OpenGL32.Core.Pixels;

/// <summary>Gives commands the memory behind their pointers, under the context's storage modes and pixel buffers.</summary>
internal sealed class ClientAccess(ErrorState errors, PixelStore store, BufferObjects buffers, Renderer renderer)
{
    public ClientMemory Source(ClientPixels pixels) => new(errors, buffers.Space, store.Unpack, pixels, writer: null);

    public ClientMemory Destination(ClientPixels pixels) => new(errors, buffers.Space, store.Pack, pixels, renderer);

    /// <summary>Replaces an image with a copy that the list owns.</summary>
    public void Capture(
        ListRecorder recorder, ref ClientPixels pixels, in PixelLayout layout, int width, int height, int? depth = null, int maxSize = int.MaxValue)
    {
        using var source = Source(pixels);
        pixels = source.CopyTo(recorder, layout, width, height, depth, maxSize);
    }
}
