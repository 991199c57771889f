using OpenGL32.Core.Surfaces;
using OpenGL32.Core.Textures;
using OpenGL32.Wgl.Formats;

namespace OpenGL32.Wgl.Pbuffers;

/// <summary>A pbuffer's side of WGL_ARB_render_texture: which image is drawn, and which colour buffers textures have taken.</summary>
internal sealed class PbufferTexture : IDisposable
{
    private readonly Lock gate = new();
    private readonly PbufferShape shape;

    // Both have the front buffer first.
    private readonly PbufferImages[] images;
    private readonly SurfaceImages?[] loans;

    public PbufferTexture(PbufferShape shape, bool hasBack)
    {
        this.shape = shape;
        var front = new PbufferImages(shape, ColorBuffers.Front);
        images = hasBack ? [front, new PbufferImages(shape, ColorBuffers.Back)] : [front];
        loans = new SurfaceImages?[images.Length];
    }

    /// <summary>From 0, for positive X.</summary>
    public int Face { get; private set; }

    public int Level { get; private set; }

    public bool IsBound => Array.Exists(loans, loan => loan is { IsBound: true });

    /// <summary>A face can be named for any pbuffer, but only a cube map has more than one.</summary>
    private int DrawnFace => Face % shape.Faces;

    /// <summary>The place of a colour buffer in the arrays, or null if the pbuffer has no such buffer.</summary>
    public int? IndexOf(WglName buffer) => buffer == WglName.FrontLeft ? 0 : buffer == WglName.BackLeft && images.Length > 1 ? 1 : null;

    /// <summary>Makes another image the one that is drawn. A level that does not exist stands for the nearest.</summary>
    public void Select(RenderTarget target, int face, int level)
    {
        using var held = ProcessExit.Enter(gate);
        level = Math.Clamp(level, 0, shape.Levels - 1);
        var drawnFace = face % shape.Faces;
        if ((drawnFace, level) != (DrawnFace, Level))
        {
            // Whatever can run out of memory comes before the buffers change.
            foreach (var each in images) each.Save(target, DrawnFace, Level);
            foreach (var each in images) each.Kept(drawnFace, level);
            foreach (var each in images) each.Restore(target, drawnFace, level);
        }

        (Face, Level) = (face, level);
    }

    /// <summary>Copies a colour buffer's images into the texture that a context has bound. False if a texture has them already.</summary>
    public bool TryBind(RenderTarget target, int buffer, GlContext context)
    {
        using var held = ProcessExit.Enter(gate);
        if (loans[buffer] is { IsBound: true }) return false;

        var internalFormat = shape.TextureFormat == WglName.TextureRgba ? GlEnum.Rgba8 : GlEnum.Rgb8;
        var textureTarget = shape.TextureTarget switch
        {
            WglName.Texture1D => GlEnum.Texture1D,
            WglName.Texture2D => GlEnum.Texture2D,
            _ => GlEnum.TextureCubeMap,
        };
        loans[buffer] = SurfaceImages.Bind(
            context.Textures, textureTarget, internalFormat, shape.Width, shape.Height, shape.Levels,
            (face, level) => (face, level) == (DrawnFace, Level) ? images[buffer].In(target) : images[buffer].Kept(face, level));
        return true;
    }

    public void Release(int buffer)
    {
        using var held = ProcessExit.Enter(gate);
        loans[buffer]?.Release();
        loans[buffer] = null;
    }

    public void Dispose()
    {
        using var held = ProcessExit.Enter(gate);
        foreach (var each in images) each.Dispose();
    }
}
