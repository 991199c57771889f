using OpenGL32.Core.State;
using OpenGL32.Core.Textures;

namespace OpenGL32.Core.Framebuffers;

/// <summary>ARB_framebuffer_object, 4.4.2: attaching images to the bound framebuffer objects.</summary>
public sealed class AttachmentPoints
{
    private readonly ErrorState errors;
    private readonly FramebufferBindings bindings;
    private readonly TextureAttachments textures;

    internal AttachmentPoints(ErrorState errors, FramebufferBindings bindings, TextureAttachments textures)
    {
        this.errors = errors;
        this.bindings = bindings;
        this.textures = textures;
    }

    [GlCommand("glFramebufferRenderbuffer{,EXT}")]
    public void AttachRenderbuffer(GlEnum target, GlEnum attachment, GlEnum renderbufferTarget, uint name)
    {
        using var access = bindings.Space.Gate.EnterScope();
        if (!TryFind(target, attachment, out var framebuffer, out var points)) return;

        Renderbuffer? renderbuffer = null;
        if (name != 0 && renderbufferTarget != GlEnum.Renderbuffer)
        {
            errors.InvalidEnum("the renderbuffer's target is unknown", renderbufferTarget);
        }
        else if (name != 0 && !bindings.Space.Renderbuffers.TryGetValue(name, out renderbuffer))
        {
            errors.InvalidOperation("there is no such renderbuffer", name);
        }
        else
        {
            bindings.BeforeChange();
            for (var point = points.First; point <= points.Last; point++) framebuffer.Attach(point, new Attachment(renderbuffer?.Hold()), textures);
        }
    }

    [GlCommand("glFramebufferTexture1D{,EXT}")]
    public void AttachRow(GlEnum target, GlEnum attachment, GlEnum imageTarget, uint name, int level) =>
        AttachTexture(target, attachment, imageTarget, name, level, slice: 0, dimensions: 1);

    [GlCommand("glFramebufferTexture2D{,EXT}")]
    public void AttachImage(GlEnum target, GlEnum attachment, GlEnum imageTarget, uint name, int level) =>
        AttachTexture(target, attachment, imageTarget, name, level, slice: 0, dimensions: 2);

    [GlCommand("glFramebufferTexture3D{,EXT}")]
    public void AttachSlice(GlEnum target, GlEnum attachment, GlEnum imageTarget, uint name, int level, int slice) =>
        AttachTexture(target, attachment, imageTarget, name, level, slice, dimensions: 3);

    [GlCommand("glFramebufferTextureLayer")]
    public void AttachLayer(GlEnum target, GlEnum attachment, uint name, int level, int slice) =>
        AttachSlice(target, attachment, GlEnum.Texture3D, name, level, slice);

    /// <summary>The points that a name stands for: GL_DEPTH_STENCIL_ATTACHMENT is two.</summary>
    internal (int First, int Last)? PointsOf(GlEnum attachment)
    {
        if (attachment.IsAmong(GlEnum.ColorAttachment0, GlLimits.ColorAttachments, out var point)) return (point, point);
        if (attachment == GlEnum.DepthAttachment) return (FramebufferObject.DepthPoint, FramebufferObject.DepthPoint);
        if (attachment == GlEnum.StencilAttachment) return (FramebufferObject.StencilPoint, FramebufferObject.StencilPoint);
        if (attachment == GlEnum.DepthStencilAttachment) return (FramebufferObject.DepthPoint, FramebufferObject.StencilPoint);

        errors.InvalidEnum("there is no such point of attachment", attachment);
        return null;
    }

    /// <summary>An image that is being deleted leaves the bound objects, and stays in all others.</summary>
    internal void Detach(object image)
    {
        using var access = bindings.Space.Gate.EnterScope();
        foreach (var framebuffer in (ReadOnlySpan<FramebufferObject?>)[bindings.Draw, bindings.Read])
        {
            for (var point = 0; framebuffer is not null && point < FramebufferObject.Points; point++)
            {
                var attached = framebuffer.Attachments[point];
                if (attached.Renderbuffer != image && attached.Texture != image) continue;

                bindings.BeforeChange();
                framebuffer.Attach(point, default, textures);
            }
        }
    }

    private bool TryFind(GlEnum target, GlEnum attachment, out FramebufferObject framebuffer, out (int First, int Last) points)
    {
        framebuffer = null!;
        points = default;
        if (!bindings.CheckTarget(target)) return false;
        if (bindings.BoundTo(target) is not { } bound)
        {
            errors.InvalidOperation("no framebuffer object is bound", target);
            return false;
        }

        if (PointsOf(attachment) is not { } found) return false;
        framebuffer = bound;
        points = found;
        return true;
    }

    private void AttachTexture(GlEnum target, GlEnum attachment, GlEnum imageTarget, uint name, int level, int slice, int dimensions)
    {
        using var access = bindings.Space.Gate.EnterScope();
        if (!TryFind(target, attachment, out var framebuffer, out var points)) return;

        var image = TextureTarget.Of(imageTarget);
        if (name != 0 && !CheckImage(image, imageTarget, name, dimensions)) return;
        if (name != 0 && !CheckPlace(image!.Value, level, slice)) return;

        bindings.BeforeChange();
        for (var point = points.First; point <= points.Last; point++)
        {
            var texture = name == 0 ? null : textures.Hold(name);
            framebuffer.Attach(point, texture is null ? default : new Attachment(null, texture, image!.Value.Face, level, slice), textures);
        }
    }

    private bool CheckImage(TextureTarget? image, GlEnum imageTarget, uint name, int dimensions)
    {
        var texture = textures.Hold(name);
        if (texture is not null) textures.Release(texture);

        if (image is not { HasImages: true, IsProxy: false } known) errors.InvalidEnum("the texture's target is unknown", imageTarget);
        else if (known.Dimensions != dimensions) errors.InvalidOperation("this command does not attach such an image", imageTarget);
        else if (texture?.Shape != known.Shape) errors.Raise(GlEnum.InvalidOperation, "there is no texture of that name and target", name, imageTarget);
        else return true;
        return false;
    }

    private bool CheckPlace(TextureTarget image, int level, int slice)
    {
        if (level < 0 || level > image.LastLevel) errors.InvalidValue("there is no such level", level);
        else if (slice < 0 || slice >= TextureTarget.MaxSizeOf(image.Shape)) errors.InvalidValue("there is no such layer", slice);
        else return true;
        return false;
    }
}
