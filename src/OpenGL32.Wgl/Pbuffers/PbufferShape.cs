using System.Numerics;
using OpenGL32.Wgl.Formats;

namespace OpenGL32.Wgl.Pbuffers;

/// <summary>A pbuffer's size, and the kind of texture that it can be bound to.</summary>
internal sealed record PbufferShape(int Width, int Height, WglName TextureFormat, WglName TextureTarget, bool HasMipmaps)
{
    private const int CubeFaces = 6;

    public bool IsTexture => TextureFormat != WglName.NoTexture;

    public int Faces => TextureTarget == WglName.TextureCubeMap ? CubeFaces : 1;

    public int Levels => IsTexture && HasMipmaps ? BitOperations.Log2((uint)Math.Max(Width, Height)) + 1 : 1;

    public bool IsWithinLimits => Math.Max(Width, Height) <= LargestSide;

    private int LargestSide => IsTexture ? GlLimits.TextureSize : GlLimits.ViewportSize;

    /// <summary>The next size to try for WGL_PBUFFER_LARGEST_ARB, or null if there is none. A texture keeps its proportions.</summary>
    public PbufferShape? Smaller()
    {
        if (!IsWithinLimits && !IsTexture) return this with { Width = Math.Min(Width, LargestSide), Height = Math.Min(Height, LargestSide) };
        return Width == 1 && Height == 1 ? null : this with { Width = WidthOf(1), Height = HeightOf(1) };
    }

    public int WidthOf(int level) => Math.Max(Width >> level, 1);

    public int HeightOf(int level) => Math.Max(Height >> level, 1);

    /// <summary>Why no pbuffer of a format can have this shape.</summary>
    public string? Problem(PixelFormat format, bool mayShrink) => this switch
    {
        { Width: <= 0 } or { Height: <= 0 } => $"the size {Width}x{Height} is empty",
        { TextureFormat: not (>= WglName.TextureRgb and <= WglName.NoTexture) } => $"the texture format 0x{(int)TextureFormat:X} is unknown",
        { TextureTarget: not (>= WglName.NoTexture and <= WglName.Texture2D) } => $"the texture target 0x{(int)TextureTarget:X} is unknown",
        _ when IsTexture != (TextureTarget != WglName.NoTexture) => "a texture format and a texture target go together",
        { TextureTarget: WglName.TextureCubeMap } when Width != Height => "a cube map must be square",
        { TextureTarget: WglName.Texture1D, Height: not 1 } => "a one-dimensional texture must be one pixel high",
        { IsTexture: true, IsWithinLimits: false } when !mayShrink => $"no texture can be {Width}x{Height}",
        { IsTexture: true } when FormatAttributes.FlagOf(format, NeededAttribute) is false => $"{format} cannot be bound to such a texture",
        _ => null,
    };

    private WglName NeededAttribute => TextureFormat == WglName.TextureRgba ? WglName.BindToTextureRgba : WglName.BindToTextureRgb;
}
