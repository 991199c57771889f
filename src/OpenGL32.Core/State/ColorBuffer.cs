using OpenGL32.Core.Rendering;
using OpenGL32.Core.Surfaces;

namespace OpenGL32.Core.State;

public readonly record struct ColorMask(bool Red, bool Green, bool Blue, bool Alpha);

public struct ColorBufferState()
{
    [GlState(GlEnum.ColorClearValue, Normalized = true, Changes = StateGroup.None)]
    public Vector4 ClearColor;

    [GlState(GlEnum.IndexClearValue, Changes = StateGroup.None)]
    public float ClearIndex;

    [GlState(GlEnum.ColorWritemask)]
    public ColorMask WriteMask = new(true, true, true, true);

    [GlState(GlEnum.IndexWritemask)]
    public uint IndexWriteMask = uint.MaxValue;

    [GlState(GlEnum.DrawBuffer, Changes = StateGroup.Buffers)]
    public GlEnum DrawBuffer;
}

/// <summary>GL 1.1, 4.2 and 4.3.2: which colour buffers and bits are written and read, and what they are cleared to.</summary>
[GlCapability(GlEnum.Dither, GlEnum.ColorBufferBit, StateGroup.Fragment, startsOn: true)]
public sealed class ColorBuffer(StateChanges changes, ErrorState errors, Drawables drawables)
{
    [GlAttributeGroup(GlEnum.ColorBufferBit, StateGroup.Fragment, AfterRestore = nameof(OnDrawBufferChanged))]
    public ColorBufferState State = new() { DrawBuffer = InitialBuffer(drawables) };

    [GlAttributeGroup(GlEnum.PixelModeBit)]
    [GlState(GlEnum.ReadBuffer)]
    public GlEnum ReadBuffer = InitialBuffer(drawables);

    [GlAttributeGroup(GlEnum.AccumBufferBit)]
    [GlState(GlEnum.AccumClearValue, Normalized = true)]
    public Vector4 AccumClearValue;

    public ColorBuffers DrawBuffers => Existing(State.DrawBuffer);

    /// <summary>Front or Back.</summary>
    public ColorBuffers ReadBuffers => Existing(ReadBuffer) == ColorBuffers.Back ? ColorBuffers.Back : ColorBuffers.Front;

    [GlCommand("glDrawBuffer", Listable = true)]
    public void SetDrawBuffer(GlEnum buffer)
    {
        if (buffer != GlEnum.None && !CheckExists(buffer)) return;

        changes.Store(StateGroup.Buffers, ref State.DrawBuffer, buffer);
        OnDrawBufferChanged();
    }

    [GlCommand("glReadBuffer", Listable = true)]
    public void SetReadBuffer(GlEnum buffer)
    {
        if (buffer == GlEnum.FrontAndBack) errors.InvalidEnum("only one buffer can be read", buffer);
        else if (CheckExists(buffer)) ReadBuffer = buffer;
    }

    [GlCommand("glColorMask", Listable = true)]
    public void Mask(bool red, bool green, bool blue, bool alpha) =>
        changes.Store(StateGroup.Fragment, ref State.WriteMask, new ColorMask(red, green, blue, alpha));

    [GlCommand("glIndexMask", Listable = true)]
    public void IndexMask(uint mask) => changes.Store(StateGroup.Fragment, ref State.IndexWriteMask, mask);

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

    internal void OnDrawBufferChanged() => drawables.OnDrawBufferChanged(DrawBuffers);

    private static GlEnum InitialBuffer(Drawables drawables) => drawables.DrawFormat.DoubleBuffered ? GlEnum.Back : GlEnum.Front;

    private ColorBuffers Existing(GlEnum buffer)
    {
        var back = drawables.DrawFormat.DoubleBuffered ? ColorBuffers.Back : ColorBuffers.None;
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

        if (buffer is >= GlEnum.FrontLeft and <= GlEnum.Aux3) errors.InvalidOperation("the pixel format has no such buffer", buffer);
        else errors.InvalidEnum("the buffer is unknown", buffer);
        return false;
    }
}
