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
}

/// <summary>GL 1.1, 4.2 and 4.3.2: which colour buffers and bits are written and read, and what they are cleared to.</summary>
[GlCapability(GlEnum.Dither, GlEnum.ColorBufferBit, StateGroup.Fragment, startsOn: true)]
public sealed class ColorBuffer(StateChanges changes, ErrorState errors, Drawables drawables)
{
    [GlAttributeGroup(GlEnum.ColorBufferBit, StateGroup.Fragment)]
    public ColorBufferState State = new();

    [GlAttributeGroup(GlEnum.AccumBufferBit)]
    [GlState(GlEnum.AccumClearValue, Normalized = true)]
    public Vector4 AccumClearValue;

    private const int AttachmentNames = 16;

    private GlEnum surfaceDrawBuffer = InitialBuffer(drawables);
    private GlEnum surfaceReadBuffer = InitialBuffer(drawables);

    // Each framebuffer object has its own choice, which stands in while it is bound.
    private GlEnum? objectDrawBuffer;
    private GlEnum? objectReadBuffer;

    /// <summary>Raised when a framebuffer object's draw or read buffer has changed.</summary>
    internal event Action? BufferChosen;

    [GlAttributeGroup(GlEnum.ColorBufferBit, Restore = nameof(RestoreDrawBuffer))]
    [GlState(GlEnum.DrawBuffer)]
    public GlEnum DrawBuffer => objectDrawBuffer ?? surfaceDrawBuffer;

    [GlAttributeGroup(GlEnum.PixelModeBit, Restore = nameof(RestoreReadBuffer))]
    [GlState(GlEnum.ReadBuffer)]
    public GlEnum ReadBuffer => objectReadBuffer ?? surfaceReadBuffer;

    /// <summary>A framebuffer object's target has its chosen attachment as the front.</summary>
    public ColorBuffers DrawBuffers => objectDrawBuffer switch
    {
        null => Existing(surfaceDrawBuffer, drawables.SurfaceFormat),
        GlEnum.None => ColorBuffers.None,
        _ => ColorBuffers.Front,
    };

    /// <summary>Front or Back.</summary>
    public ColorBuffers ReadBuffers => Existing(ReadBuffer, drawables.ReadFormat) == ColorBuffers.Back ? ColorBuffers.Back : ColorBuffers.Front;

    internal bool ReadsFromObject => objectReadBuffer is not null;

    [GlCommand("glDrawBuffer", Listable = true)]
    public void SetDrawBuffer(GlEnum buffer)
    {
        if (CanDrawOn(buffer)) RestoreDrawBuffer(buffer);
        else Refuse(buffer);
    }

    [GlCommand("glReadBuffer", Listable = true)]
    public void SetReadBuffer(GlEnum buffer)
    {
        if (buffer == GlEnum.FrontAndBack) errors.InvalidEnum("only one buffer can be read", buffer);
        else if (CanRead(buffer)) RestoreReadBuffer(buffer);
        else Refuse(buffer);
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

    /// <summary>Takes the choices of the bound framebuffer objects. Null stands for the window system's framebuffer.</summary>
    internal void UseObjectBuffers(GlEnum? draw, GlEnum? read)
    {
        objectDrawBuffer = draw;
        objectReadBuffer = read;
    }

    /// <summary>A buffer that was saved under another kind of framebuffer is ignored.</summary>
    internal void RestoreDrawBuffer(GlEnum buffer)
    {
        if (buffer == DrawBuffer || !CanDrawOn(buffer)) return;

        changes.Before(StateGroup.Buffers);
        if (objectDrawBuffer is null)
        {
            surfaceDrawBuffer = buffer;
            drawables.OnDrawBufferChanged(DrawBuffers);
            return;
        }

        objectDrawBuffer = buffer;
        BufferChosen?.Invoke();
    }

    internal void RestoreReadBuffer(GlEnum buffer)
    {
        if (buffer == ReadBuffer || !CanRead(buffer)) return;
        if (objectReadBuffer is null)
        {
            surfaceReadBuffer = buffer;
            return;
        }

        objectReadBuffer = buffer;
        BufferChosen?.Invoke();
    }

    private static GlEnum InitialBuffer(Drawables drawables) => drawables.SurfaceFormat.DoubleBuffered ? GlEnum.Back : GlEnum.Front;

    private static ColorBuffers Existing(GlEnum buffer, FramebufferFormat format)
    {
        var back = format.DoubleBuffered ? ColorBuffers.Back : ColorBuffers.None;
        return buffer switch
        {
            GlEnum.Front or GlEnum.FrontLeft => ColorBuffers.Front,
            GlEnum.Back or GlEnum.BackLeft => back,
            GlEnum.Left or GlEnum.FrontAndBack => ColorBuffers.Front | back,
            _ => ColorBuffers.None,
        };
    }

    private static bool Exists(GlEnum buffer, bool isOfObject, FramebufferFormat format) =>
        isOfObject ? buffer.IsAmong(GlEnum.ColorAttachment0, GlLimits.ColorAttachments, out _) : Existing(buffer, format) != ColorBuffers.None;

    private bool CanDrawOn(GlEnum buffer) => buffer == GlEnum.None || Exists(buffer, objectDrawBuffer is not null, drawables.SurfaceFormat);

    private bool CanRead(GlEnum buffer) => buffer == GlEnum.None ? !Settings.Current.GenericProfile : Exists(buffer, ReadsFromObject, drawables.ReadFormat);

    private void Refuse(GlEnum buffer)
    {
        var isAttachment = buffer.IsAmong(GlEnum.ColorAttachment0, AttachmentNames, out _) && Profiles.Offers(buffer);
        if (isAttachment || buffer is >= GlEnum.FrontLeft and <= GlEnum.Aux3) errors.InvalidOperation("the framebuffer has no such buffer", buffer);
        else errors.InvalidEnum("the buffer is unknown", buffer);
    }
}
