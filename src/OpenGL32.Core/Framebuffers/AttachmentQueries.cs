using OpenGL32.Core.State;
using OpenGL32.Core.Surfaces;
using OpenGL32.Core.Textures;
using OpenGL32.Raster;

namespace OpenGL32.Core.Framebuffers;

/// <summary>ARB_framebuffer_object, 6.1.15: what is attached to a framebuffer object, and which buffers the window system's has.</summary>
public sealed unsafe class AttachmentQueries
{
    private const int Components = 6;

    private readonly ErrorState errors;
    private readonly FramebufferBindings bindings;
    private readonly AttachmentPoints points;
    private readonly Drawables drawables;
    private readonly TextureAttachments textures;

    internal AttachmentQueries(ErrorState errors, FramebufferBindings bindings, AttachmentPoints points, Drawables drawables, TextureAttachments textures)
    {
        this.errors = errors;
        this.bindings = bindings;
        this.points = points;
        this.drawables = drawables;
        this.textures = textures;
    }

    [GlCommand("glGetFramebufferAttachmentParameteriv{,EXT}")]
    public void Get(GlEnum target, GlEnum attachment, GlEnum name, int* value)
    {
        if (!bindings.CheckTarget(target)) return;

        int? answer;
        lock (bindings.Space.Gate)
        {
            answer = bindings.BoundTo(target) is { } framebuffer
                ? OfObject(framebuffer, attachment, name)
                : OfSurface(target == GlEnum.ReadFramebuffer ? drawables.ReadFormat : drawables.DrawFormat, attachment, name);
        }

        if (answer is not null) *value = answer.Value;
    }

    private int? OfObject(FramebufferObject framebuffer, GlEnum attachment, GlEnum name)
    {
        if (points.PointsOf(attachment) is not var (first, last)) return null;

        var attached = framebuffer.Attachments[first];
        if (attached != framebuffer.Attachments[last])
        {
            errors.InvalidOperation("depth and stencil are different images");
            return null;
        }

        if (attached.IsNone) return OfNothing(name);
        if (name.IsAmong(GlEnum.FramebufferAttachmentRedSize, Components, out var component)) return attached.Describe(textures).BitsOf(component);

        var texture = attached.Texture;
        return name switch
        {
            GlEnum.FramebufferAttachmentObjectType => (int)(texture is null ? GlEnum.Renderbuffer : GlEnum.Texture),
            GlEnum.FramebufferAttachmentObjectName => (int)(texture?.Name ?? attached.Renderbuffer!.Name),
            GlEnum.FramebufferAttachmentTextureLevel when texture is not null => attached.Level,
            GlEnum.FramebufferAttachmentTextureLayer when texture is not null => attached.Slice,
            GlEnum.FramebufferAttachmentTextureCubeMapFace when texture is not null =>
                texture.Shape == TextureShape.Cube ? (int)GlEnum.TextureCubeMapPositiveX + attached.Face : 0,
            _ => OfAnyImage(name, holdsIndices: first == FramebufferObject.StencilPoint),
        };
    }

    private int? OfSurface(FramebufferFormat format, GlEnum attachment, GlEnum name)
    {
        var isColor = attachment is (>= GlEnum.FrontLeft and <= GlEnum.BackRight) or (>= GlEnum.Aux0 and <= GlEnum.Aux3);
        if (!isColor && attachment is not (GlEnum.Depth or GlEnum.Stencil))
        {
            errors.InvalidOperation("no framebuffer object is bound, and the window system's has no such buffer", attachment);
            return null;
        }

        var depthBits = attachment == GlEnum.Depth ? format.DepthBits : 0;
        var stencilBits = attachment == GlEnum.Stencil ? format.StencilBits : 0;
        var exists = attachment == GlEnum.FrontLeft || (attachment == GlEnum.BackLeft && format.DoubleBuffered) || depthBits + stencilBits > 0;
        if (!exists) return OfNothing(name);
        if (name == GlEnum.FramebufferAttachmentObjectType) return (int)GlEnum.FramebufferDefault;

        ReadOnlySpan<int> bits = isColor ? [format.RedBits, format.GreenBits, format.BlueBits, format.AlphaBits, 0, 0] : [0, 0, 0, 0, depthBits, stencilBits];
        if (name.IsAmong(GlEnum.FramebufferAttachmentRedSize, Components, out var component)) return bits[component];
        return OfAnyImage(name, holdsIndices: isColor ? format.IsColorIndex : stencilBits > 0);
    }

    private int? OfNothing(GlEnum name)
    {
        if (name is GlEnum.FramebufferAttachmentObjectType or GlEnum.FramebufferAttachmentObjectName) return 0;

        errors.InvalidOperation("nothing is attached there, so it has no such parameter", name);
        return null;
    }

    private int? OfAnyImage(GlEnum name, bool holdsIndices)
    {
        if (name == GlEnum.FramebufferAttachmentColorEncoding) return (int)GlEnum.Linear;
        if (name == GlEnum.FramebufferAttachmentComponentType) return (int)(holdsIndices ? GlEnum.Index : GlEnum.UnsignedNormalized);

        errors.InvalidEnum("the attachment has no such parameter", name);
        return null;
    }
}
