using OpenGL32.Core.Pixels;
using OpenGL32.Core.State;
using OpenGL32.Core.Surfaces;
using OpenGL32.Core.Textures;

namespace OpenGL32.Core.Framebuffers;

/// <summary>The components of EXT_ and ARB_framebuffer_object, with blitting and multisampling.</summary>
public sealed class FramebufferSystem : IDisposable
{
    private readonly TextureAttachments textures;

    public FramebufferSystem(ErrorState errors, FixedState state, Drawables drawables, PixelSystem pixels, TextureAttachments textures)
    {
        var colorBuffer = state.ColorBuffer;
        this.textures = textures;

        Targets = new FramebufferTargets(drawables, state.Changes, state.Framebuffer, textures);
        Bindings = new FramebufferBindings(errors, colorBuffer, Targets, textures);
        Attachments = new AttachmentPoints(errors, Bindings, textures);
        AttachmentQueries = new AttachmentQueries(errors, Bindings, Attachments, drawables, textures);
        Renderbuffers = new Renderbuffers(errors, Bindings, Attachments);
        Blitting = new Blitting(errors, state, drawables, Targets, pixels);

        state.Framebuffer.Open = Bindings.Open;
        colorBuffer.BufferChosen += Bindings.OnBufferChosen;
        textures.Accessing += Targets.BeforeAccess;
        textures.Deleting += Attachments.Detach;
        textures.Deleting += Targets.Forget;
        drawables.FrameEnded += Targets.Settle;
        drawables.Flushed += Bindings.OnFlush;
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
