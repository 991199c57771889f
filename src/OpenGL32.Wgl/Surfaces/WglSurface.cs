using OpenGL32.Core.Surfaces;
using OpenGL32.Wgl.Formats;

namespace OpenGL32.Wgl.Surfaces;

/// <summary>What a DC with a pixel format stands for.</summary>
internal abstract class WglSurface(PixelFormat format, FrontUse frontUse, bool isTopDown) : Surface(format.Buffers, frontUse, isTopDown)
{
    /// <summary>Goes above an index that only stands for a pixel, so that drawing that same index is seen as a change.</summary>
    protected const uint UndrawnIndex = 0x55000000;

    public PixelFormat PixelFormat { get; } = format;

    /// <summary>The DC through which the program last reached the surface. It holds the palette.</summary>
    public nint ProgramDC { get; set; }

    /// <summary>Whether the window or DC is still there.</summary>
    public abstract bool Exists { get; }
}
