using OpenGL32.Core.Surfaces;

namespace OpenGL32.Unix.OSMesa;

/// <summary>The depth buffer as OSMesaGetDepthBuffer shows it: tight rows, bottom first. Once asked for, it follows each flush.</summary>
internal sealed unsafe class DepthCopy
{
    private const int StencilShift = 24;

    private void* memory;
    private nuint capacity;

    public static int ValueBytes(FramebufferFormat format) => format.DepthBits <= 16 ? sizeof(ushort) : sizeof(uint);

    public void* Open(Framebuffer framebuffer)
    {
        if (capacity < Size(framebuffer))
        {
            memory = NativeMemory.Realloc(memory, Size(framebuffer));
            capacity = Size(framebuffer);
        }

        Refresh(framebuffer);
        return memory;
    }

    public void Refresh(Framebuffer framebuffer)
    {
        if (capacity < Size(framebuffer)) return;
        var format = framebuffer.Format;
        nint index = 0;
        for (var y = 0; y < framebuffer.Height; y++)
        {
            for (var x = 0; x < framebuffer.Width; x++, index++)
            {
                var offset = (nint)y * framebuffer.Stride + x;
                var depth = (uint)framebuffer.Depth[offset];
                if (format.DepthBits <= 16) ((ushort*)memory)[index] = (ushort)depth;
                else if (format.DepthBits > 24) ((uint*)memory)[index] = (uint)((ulong)depth * uint.MaxValue / (ulong)format.MaxDepth);
                else ((uint*)memory)[index] = format.StencilBits > 0 ? depth | (uint)framebuffer.Stencil[offset] << StencilShift : depth;
            }
        }
    }

    public void Free()
    {
        NativeMemory.Free(memory);
        memory = null;
        capacity = 0;
    }

    private static nuint Size(Framebuffer framebuffer) =>
        (nuint)framebuffer.Width * (nuint)framebuffer.Height * (nuint)ValueBytes(framebuffer.Format);
}
