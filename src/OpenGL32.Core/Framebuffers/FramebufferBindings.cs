using OpenGL32.Core.State;
using OpenGL32.Core.Textures;

namespace OpenGL32.Core.Framebuffers;

/// <summary>ARB_framebuffer_object, 4.4.1 and 4.4.4: the names of framebuffer objects, and which ones are drawn on and read.</summary>
public sealed unsafe class FramebufferBindings
{
    private readonly ErrorState errors;
    private readonly ColorBuffer colorBuffer;
    private readonly FramebufferTargets targets;
    private readonly TextureAttachments textures;

    internal FramebufferBindings(ErrorState errors, ColorBuffer colorBuffer, FramebufferTargets targets, TextureAttachments textures)
    {
        this.errors = errors;
        this.colorBuffer = colorBuffer;
        this.targets = targets;
        this.textures = textures;
    }

    internal FramebufferSpace Space { get; set; } = new();

    /// <summary>Null for the window system's framebuffer.</summary>
    internal FramebufferObject? Draw { get; private set; }

    internal FramebufferObject? Read { get; private set; }

    [GlState(GlEnum.DrawFramebufferBinding)]
    internal uint DrawName => Draw?.Name ?? 0;

    [GlState(GlEnum.ReadFramebufferBinding)]
    internal uint ReadName => Read?.Name ?? 0;

    [GlCommand("glGenFramebuffers{,EXT}")]
    public void Generate(int count, uint* names)
    {
        lock (Space.Gate) Space.FramebufferNames.Generate(count, names, errors);
    }

    [GlCommand("glDeleteFramebuffers{,EXT}")]
    public void Delete(int count, uint* names)
    {
        if (count < 0) { errors.InvalidValue("the count is negative", count); return; }

        using var access = Space.Gate.EnterScope();
        foreach (var name in new ReadOnlySpan<uint>(names, count))
        {
            var framebuffer = Space.Framebuffers.GetValueOrDefault(name);
            if (framebuffer is not null && !CanSee(framebuffer)) continue;

            Rebind(Draw == framebuffer ? null : Draw, Read == framebuffer ? null : Read);
            Space.FramebufferNames.Remove(name, name + 1L);
            Space.Framebuffers.Remove(name);
            framebuffer?.Release(textures);
        }
    }

    [GlCommand("glIsFramebuffer{,EXT}")]
    public bool IsFramebuffer(uint name)
    {
        lock (Space.Gate) return Space.Framebuffers.TryGetValue(name, out var framebuffer) && CanSee(framebuffer);
    }

    [GlCommand("glBindFramebuffer")]
    public void BindPrivate(GlEnum target, uint name) => Bind(target, name, owner: this);

    [GlCommand("glBindFramebufferEXT")]
    public void BindShared(GlEnum target, uint name) => Bind(target, name, owner: null);

    [GlCommand("glCheckFramebufferStatus{,EXT}")]
    public GlEnum Check(GlEnum target)
    {
        if (!CheckTarget(target)) return GlEnum.None;
        lock (Space.Gate) return BoundTo(target)?.Check(textures, out _, out _) ?? GlEnum.FramebufferComplete;
    }

    internal bool CheckTarget(GlEnum target)
    {
        if (target is GlEnum.Framebuffer or GlEnum.DrawFramebuffer or GlEnum.ReadFramebuffer && Profiles.Offers(target)) return true;

        errors.InvalidEnum("the target is unknown", target);
        return false;
    }

    internal FramebufferObject? BoundTo(GlEnum target) => target == GlEnum.ReadFramebuffer ? Read : Draw;

    /// <summary>Call it before anything changes that the bound objects' targets were made from.</summary>
    internal void BeforeChange() => targets.Close(drawsToObject: Draw is not null, readsFromObject: Read is not null);

    internal (GlEnum Draw, GlEnum Read) Open()
    {
        lock (Space.Gate) return targets.Open(Draw, Read);
    }

    internal void OnBufferChosen()
    {
        BeforeChange();
        using var access = Space.Gate.EnterScope();
        Draw?.DrawBuffer = colorBuffer.DrawBuffer;
        Read?.ReadBuffer = colorBuffer.ReadBuffer;
    }

    /// <summary>Programs expect glFlush to be enough for another context to see what was drawn into a texture.</summary>
    internal void OnFlush()
    {
        if (Space.IsShared) targets.Settle();
    }

    internal void Unbind()
    {
        lock (Space.Gate) Rebind(null, null);
    }

    private bool CanSee(FramebufferObject framebuffer) => framebuffer.Owner is null || framebuffer.Owner == this;

    private void Bind(GlEnum target, uint name, FramebufferBindings? owner)
    {
        if (!CheckTarget(target)) return;

        using var access = Space.Gate.EnterScope();
        var framebuffer = Space.Framebuffers.GetValueOrDefault(name);
        var isUsable = framebuffer is not null ? CanSee(framebuffer) : name == 0 || owner is null || Space.FramebufferNames.Contains(name);
        if (!isUsable) { errors.InvalidOperation("the name did not come from this context's glGenFramebuffers", name); return; }

        if (framebuffer is null && name != 0)
        {
            framebuffer = new FramebufferObject(name, owner);
            Space.FramebufferNames.Add(name, name + 1L);
            Space.Framebuffers.Add(name, framebuffer);
        }

        Rebind(target == GlEnum.ReadFramebuffer ? Draw : framebuffer, target == GlEnum.DrawFramebuffer ? Read : framebuffer);
    }

    private void Rebind(FramebufferObject? draw, FramebufferObject? read)
    {
        // Binding an object again is how a context learns what another did to it.
        if (draw == Draw && read == Read && !Space.IsShared) return;

        targets.Close(drawsToObject: draw is not null, readsFromObject: read is not null);
        var (oldDraw, oldRead) = (Draw, Read);
        Draw = draw?.Hold();
        Read = read?.Hold();
        colorBuffer.UseObjectBuffers(draw?.DrawBuffer, read?.ReadBuffer);
        oldDraw?.Release(textures);
        oldRead?.Release(textures);
    }
}
