using OpenGL32.Core.Lists;
using OpenGL32.Core.Textures;

namespace OpenGL32.Core.Framebuffers;

/// <summary>The framebuffer objects and renderbuffers of the contexts that share them. Its gate is taken before the texture store's.</summary>
internal sealed class FramebufferSpace
{
    private int users = 1;

    public Lock Gate { get; } = new();

    /// <summary>The names that are taken, with or without an object.</summary>
    public NameRanges FramebufferNames { get; } = new();

    public NameRanges RenderbufferNames { get; } = new();

    public Dictionary<uint, FramebufferObject> Framebuffers { get; } = [];

    public Dictionary<uint, Renderbuffer> Renderbuffers { get; } = [];

    public bool IsEmpty => FramebufferNames.IsEmpty && RenderbufferNames.IsEmpty;

    public bool IsShared => users > 1;

    public FramebufferSpace Join()
    {
        lock (Gate) users++;
        return this;
    }

    /// <summary>Frees what only the leaving context could see.</summary>
    public void Leave(FramebufferBindings user, TextureAttachments textures)
    {
        using var access = Gate.EnterScope();
        users--;
        foreach (var framebuffer in Framebuffers.Values)
        {
            if (users > 0 && framebuffer.Owner != user) continue;

            Framebuffers.Remove(framebuffer.Name);
            framebuffer.Release(textures);
        }

        if (users > 0) return;
        foreach (var renderbuffer in Renderbuffers.Values) renderbuffer.Release();
        Renderbuffers.Clear();
    }
}
