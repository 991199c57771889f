using OpenGL32.Pixels;
using OpenGL32.Textures;

namespace OpenGL32.Core.Textures;

/// <summary>The images that a window system's surface has lent to a texture (WGL_ARB_render_texture). They are copies.</summary>
public sealed class SurfaceImages
{
    private readonly TextureSystem textures;
    private readonly Texture texture;

    private SurfaceImages(TextureSystem textures, Texture texture)
    {
        this.textures = textures;
        this.texture = texture;
    }

    /// <summary>False once the texture is deleted, or is given an image of its own, which ends all of these.</summary>
    public bool IsBound
    {
        get
        {
            lock (textures.Store.Gate) return texture.Lender == this;
        }
    }

    /// <summary>Replaces all images of the texture that is bound in the calling thread's context. If this throws, it has none.</summary>
    /// <param name="textures">The context's.</param>
    /// <param name="target">Texture1D, Texture2D, TextureRectangle or TextureCubeMap.</param>
    /// <param name="internalFormat">One of colours or of depths.</param>
    /// <param name="width">Of level 0, within the target's limit.</param>
    /// <param name="height">The same.</param>
    /// <param name="levels">How many the surface has. With one, GL_GENERATE_MIPMAP makes the others.</param>
    /// <param name="planesOf">Gives the finished pixels of a face and a level.</param>
    public static SurfaceImages Bind(
        TextureSystem textures, GlEnum target, GlEnum internalFormat, int width, int height, int levels, Func<int, int, Planes> planesOf)
    {
        var texture = textures.Access(TextureTarget.Of(target)!.Value.Shape);
        var images = new SurfaceImages(textures, texture);
        using var change = textures.BeginChange();
        textures.Store.Memory.Empty(texture, textures.Renderer);
        try
        {
            images.Copy(new TextureImage(texture.Shape, internalFormat, width, height), levels, planesOf);
        }
        catch (OutOfMemoryException)
        {
            textures.Store.Memory.Empty(texture, textures.Renderer);
            throw;
        }

        texture.Lender = images;
        return images;
    }

    /// <summary>Leaves the texture without images, if it still has these. Any thread may call this.</summary>
    public void Release()
    {
        var renderer = textures.OwnRenderer;
        using var scope = renderer is null ? textures.Store.Gate.EnterScope() : textures.BeginChange();
        if (texture.Lender == this) textures.Store.Memory.Empty(texture, renderer);
    }

    private void Copy(TextureImage image, int levels, Func<int, int, Planes> planesOf)
    {
        var rows = new PlaneRows();
        for (var level = 0; level < levels; level++, image = image.Halved)
        {
            for (var face = 0; face < texture.Layout.Faces; face++)
            {
                var source = new TexelSource(image.Bounds, rows.Of(planesOf(face, level), InternalFormats.ToTexel(image.BaseFormat)));
                textures.Writer.Specify(textures.Store.Memory, texture, face, level, image, source);
            }
        }
    }
}
