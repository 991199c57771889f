using OpenGL32.Core.State;

namespace OpenGL32.Core.Framebuffers;

/// <summary>ARB_framebuffer_object, 4.4.2.1 and 6.1.16.</summary>
public sealed unsafe class Renderbuffers(ErrorState errors, FramebufferBindings framebuffers, AttachmentPoints attachments)
{
    private const int Components = 6;

    private Renderbuffer? bound;

    [GlState(GlEnum.RenderbufferBinding)]
    internal uint BoundName => bound?.Name ?? 0;

    private FramebufferSpace Space => framebuffers.Space;

    [GlCommand("glGenRenderbuffers{,EXT}")]
    public void Generate(int count, uint* names)
    {
        lock (Space.Gate) Space.RenderbufferNames.Generate(count, names, errors);
    }

    [GlCommand("glDeleteRenderbuffers{,EXT}")]
    public void Delete(int count, uint* names)
    {
        if (count < 0) { errors.InvalidValue("the count is negative", count); return; }

        using var access = Space.Gate.EnterScope();
        foreach (var name in new ReadOnlySpan<uint>(names, count))
        {
            if (Space.Renderbuffers.TryGetValue(name, out var renderbuffer)) attachments.Detach(renderbuffer);
            Space.RenderbufferNames.Remove(name, name + 1L);
            if (renderbuffer is null) continue;

            if (bound == renderbuffer) Unbind();
            Space.Renderbuffers.Remove(name);
            renderbuffer.Release();
        }
    }

    [GlCommand("glIsRenderbuffer{,EXT}")]
    public bool IsRenderbuffer(uint name)
    {
        lock (Space.Gate) return Space.Renderbuffers.ContainsKey(name);
    }

    [GlCommand("glBindRenderbuffer")]
    public void BindGenerated(GlEnum target, uint name)
    {
        using var access = Space.Gate.EnterScope();
        if (!CheckTarget(target)) return;

        if (name == 0 || Space.RenderbufferNames.Contains(name)) Bind(target, name);
        else errors.InvalidOperation("the name did not come from glGenRenderbuffers", name);
    }

    [GlCommand("glBindRenderbufferEXT")]
    public void Bind(GlEnum target, uint name)
    {
        if (!CheckTarget(target)) return;

        using var access = Space.Gate.EnterScope();
        if (!Space.Renderbuffers.TryGetValue(name, out var renderbuffer) && name != 0)
        {
            renderbuffer = new Renderbuffer(name);
            Space.RenderbufferNames.Add(name, name + 1L);
            Space.Renderbuffers.Add(name, renderbuffer);
        }

        Unbind();
        bound = renderbuffer?.Hold();
    }

    [GlCommand("glRenderbufferStorage{,EXT}")]
    public void Define(GlEnum target, GlEnum format, int width, int height) => DefineWithSamples(target, 0, format, width, height);

    [GlCommand("glRenderbufferStorageMultisample{,EXT}")]
    public void DefineWithSamples(GlEnum target, int samples, GlEnum format, int width, int height)
    {
        if (Bound(target) is not { } renderbuffer) return;

        var baseFormat = ImageDescription.BaseOf(format);
        if (baseFormat == GlEnum.None) { errors.InvalidEnum("nothing can be drawn in that format", format); return; }
        if ((uint)samples > GlLimits.Samples) { errors.InvalidValue("the number of samples is out of range", samples); return; }
        if ((uint)width > GlLimits.RenderbufferSize || (uint)height > GlLimits.RenderbufferSize)
        {
            errors.InvalidValue("the size is out of range", width, height);
            return;
        }

        using var access = Space.Gate.EnterScope();
        framebuffers.BeforeChange();
        renderbuffer.Define(new ImageDescription(width, height, baseFormat, format, samples == 0 ? 0 : GlLimits.Samples));
    }

    [GlCommand("glGetRenderbufferParameteriv{,EXT}")]
    public void GetParameter(GlEnum target, GlEnum name, int* value)
    {
        using var access = Space.Gate.EnterScope();
        if (Bound(target) is not { Image: var image }) return;

        if (name == GlEnum.RenderbufferWidth) *value = image.Width;
        else if (name == GlEnum.RenderbufferHeight) *value = image.Height;
        else if (name == GlEnum.RenderbufferInternalFormat) *value = (int)image.InternalFormat;
        else if (name == GlEnum.RenderbufferSamples) *value = image.Samples;
        else if (name.IsAmong(GlEnum.RenderbufferRedSize, Components, out var component)) *value = image.BitsOf(component);
        else errors.InvalidEnum("a renderbuffer has no such parameter", name);
    }

    internal void Unbind()
    {
        lock (Space.Gate) bound?.Release();
        bound = null;
    }

    private bool CheckTarget(GlEnum target)
    {
        if (target == GlEnum.Renderbuffer && Profiles.Offers(target)) return true;

        errors.InvalidEnum("the target is unknown", target);
        return false;
    }

    private Renderbuffer? Bound(GlEnum target)
    {
        if (!CheckTarget(target)) return null;
        if (bound is null) errors.InvalidOperation("no renderbuffer is bound");
        return bound;
    }
}
