using OpenGL32.Core.Textures;

namespace OpenGL32.Core.Framebuffers;

/// <summary>The components of EXT_ and ARB_framebuffer_object, with blitting and multisampling.</summary>
public sealed class FramebufferSystem : IDisposable
{
    private readonly TextureAttachments textures;

    public FramebufferSystem(GlContext context)
    {
        var errors = context.Errors;
        var colorBuffer = context.State.ColorBuffer;
        textures = context.Textures.Attachments;

        Targets = new FramebufferTargets(context.Drawables, context.Changes, context.State.Framebuffer, textures);
        Bindings = new FramebufferBindings(errors, colorBuffer, Targets, textures);
        Attachments = new AttachmentPoints(errors, Bindings, textures);
        AttachmentQueries = new AttachmentQueries(errors, Bindings, Attachments, context.Drawables, textures);
        Renderbuffers = new Renderbuffers(errors, Bindings, Attachments);
        Blitting = new Blitting(errors, context.State, context.Drawables, Targets, context.Pixels);

        context.State.Framebuffer.Open = Bindings.Open;
        colorBuffer.BufferChosen += Bindings.OnBufferChosen;
        textures.Accessing += Targets.BeforeAccess;
        textures.Deleting += Attachments.Detach;
        textures.Deleting += Targets.Forget;
        context.Drawables.FrameEnded += Targets.Settle;
        context.Drawables.Flushed += Bindings.OnFlush;
    }

    public FramebufferBindings Bindings { get; }

    public AttachmentPoints Attachments { get; }

    public AttachmentQueries AttachmentQueries { get; }

    public Renderbuffers Renderbuffers { get; }

    public Blitting Blitting { get; }

    internal FramebufferTargets Targets { get; }

    internal bool IsEmpty => Bindings.Space.IsEmpty;

    /// <summary>Call it while the context's textures exist.</summary>
    public void Dispose()
    {
        LeaveSpace();
        Targets.Dispose();
        Blitting.Dispose();
    }

    /// <summary>Call it before the context's textures are shared.</summary>
    internal void ShareWith(FramebufferSystem other)
    {
        LeaveSpace();
        Bindings.Space = other.Bindings.Space.Join();
    }

    private void LeaveSpace()
    {
        Bindings.Unbind();
        Renderbuffers.Unbind();
        Bindings.Space.Leave(Bindings, textures);
    }
}
