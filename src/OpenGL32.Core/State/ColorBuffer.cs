using OpenGL32.Core.Rendering;
using OpenGL32.Core.Surfaces;

namespace OpenGL32.Core.State;

public readonly record struct ColorMask(bool Red, bool Green, bool Blue, bool Alpha);

public struct ColorBufferState
{
    public Vector4 ClearColor;
    public float ClearIndex;
    public ColorMask WriteMask;
    public uint IndexWriteMask;
    public GlEnum DrawBuffer;
}

/// <summary>GL 1.1, 4.2 and 4.3.2: which colour buffers and bits are written and read, and what they are cleared to.</summary>
public sealed class ColorBuffer(GlContext context)
{
    public ColorBufferState State = new()
    {
        WriteMask = new ColorMask(true, true, true, true),
        IndexWriteMask = uint.MaxValue,
        DrawBuffer = InitialBuffer(context),
    };

    // These two belong to other attribute groups than the rest.
    public GlEnum ReadBuffer = InitialBuffer(context);
    public Vector4 AccumClearValue;

    public ColorBuffers DrawBuffers => Existing(State.DrawBuffer);

    /// <summary>Front or Back.</summary>
    public ColorBuffers ReadBuffers => Existing(ReadBuffer) == ColorBuffers.Back ? ColorBuffers.Back : ColorBuffers.Front;

    [GlCommand("glDrawBuffer", Listable = true)]
    public void SetDrawBuffer(GlEnum buffer)
    {
        if (buffer != GlEnum.None && !CheckExists(buffer)) return;

        context.Change(StateGroup.Buffers, ref State.DrawBuffer, buffer);
        context.Drawables.OnDrawBufferChanged(DrawBuffers);
    }

    [GlCommand("glReadBuffer", Listable = true)]
    public void SetReadBuffer(GlEnum buffer)
    {
        if (buffer == GlEnum.FrontAndBack) context.Errors.InvalidEnum("only one buffer can be read");
        else if (CheckExists(buffer)) ReadBuffer = buffer;
    }

    [GlCommand("glColorMask", Listable = true)]
    public void Mask(bool red, bool green, bool blue, bool alpha) =>
        context.Change(StateGroup.Fragment, ref State.WriteMask, new ColorMask(red, green, blue, alpha));

    [GlCommand("glIndexMask", Listable = true)]
    public void IndexMask(uint mask) => context.Change(StateGroup.Fragment, ref State.IndexWriteMask, mask);

    [GlCommand("glClearColor", Listable = true)]
    public void ClearColor(float red, float green, float blue, float alpha) =>
        State.ClearColor = Arguments.Saturate(new Vector4(red, green, blue, alpha));

    [GlCommand("glClearIndex", Listable = true)]
    public void ClearIndex(float index) => State.ClearIndex = index;

    [GlCommand("glClearAccum", Listable = true)]
    public void ClearAccum(float red, float green, float blue, float alpha)
    {
        var value = new Vector4(red, green, blue, alpha);
        AccumClearValue = Arguments.Saturate(value) - Arguments.Saturate(-value);
    }

    private static GlEnum InitialBuffer(GlContext context) => context.Format.DoubleBuffered ? GlEnum.Back : GlEnum.Front;

    private ColorBuffers Existing(GlEnum buffer)
    {
        var back = context.Format.DoubleBuffered ? ColorBuffers.Back : ColorBuffers.None;
        return buffer switch
        {
            GlEnum.Front or GlEnum.FrontLeft => ColorBuffers.Front,
            GlEnum.Back or GlEnum.BackLeft => back,
            GlEnum.Left or GlEnum.FrontAndBack => ColorBuffers.Front | back,
            _ => ColorBuffers.None,
        };
    }

    private bool CheckExists(GlEnum buffer)
    {
        if (Existing(buffer) != ColorBuffers.None) return true;

        if (buffer is >= GlEnum.FrontLeft and <= GlEnum.Aux3) context.Errors.InvalidOperation("the pixel format has no such buffer");
        else context.Errors.InvalidEnum("the buffer is unknown");
        return false;
    }
}
