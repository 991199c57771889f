using OpenGL32.Core.Textures;
using OpenGL32.Textures;

namespace OpenGL32.Core.Framebuffers;

/// <summary>What is attached to one point of a framebuffer object: nothing, a renderbuffer, or a slice of an image of a texture.</summary>
internal readonly record struct Attachment(Renderbuffer? Renderbuffer, Texture? Texture = null, int Face = 0, int Level = 0, int Slice = 0)
{
    public bool IsNone => Renderbuffer is null && Texture is null;

    public ImageDescription Describe(TextureAttachments textures)
    {
        if (Texture is null) return Renderbuffer?.Image ?? default;

        var image = textures.Describe(Texture, Face, Level);
        var baseFormat = image.IsCompressed || Slice >= image.Depth ? GlEnum.None : image.BaseFormat;
        return new ImageDescription(image.Width, image.Height, baseFormat, image.InternalFormat);
    }

    public void Release(TextureAttachments textures)
    {
        Renderbuffer?.Release();
        if (Texture is not null) textures.Release(Texture);
    }
}
