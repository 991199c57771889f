using OpenGL32.Core.State;
using OpenGL32.Core.Surfaces;
using OpenGL32.Pixels;
using OpenGL32.Raster;

namespace OpenGL32.Core.Pixels;

/// <summary>Converts rows straight into the colour buffer, for the states in which a fragment's colour would be stored unchanged.</summary>
internal sealed unsafe class DirectWriter(FixedState state, Drawables drawables, PixelSystem system) : IRowJob
{
    private const int ChannelBits = 8;

    private IPixelRows image = null!;
    private Placement placement;
    private uint* origin;

    /// <summary>Whether one buffer without samples is drawn, and neither dithering nor the colour mask changes anything.</summary>
    public bool StoresWholeColors =>
        drawables.DrawFormat is { IsColorIndex: false, Samples: 0, RedBits: ChannelBits, GreenBits: ChannelBits, BlueBits: ChannelBits }
        && drawables.DrawFormat.AlphaBits is 0 or ChannelBits
        && state.ColorBuffer.DrawBuffers is ColorBuffers.Front or ColorBuffers.Back
        && state.ColorBuffer.State.WriteMask is { Red: true, Green: true, Blue: true, Alpha: true };

    /// <summary>Whether, beyond that, only the scissor test stands between a fragment and the buffer.</summary>
    public bool StoresFragmentsUnchanged
    {
        get
        {
            var enables = state.Enables;
            var isAltered = enables[Capability.Fog] || enables[Capability.AlphaTest] || enables[Capability.StencilTest]
                || enables[Capability.DepthTest] || enables[Capability.Blend] || enables[Capability.ColorLogicOp];
            for (var unit = 0; unit < GlLimits.TextureUnits; unit++) isAltered |= enables.EnabledTexture(unit) is not null;
            return !isAltered && StoresWholeColors && state.OcclusionQueries.ActiveCounter is null;
        }
    }

    /// <summary>Gives pixel (0, 0) of the draw buffer. Queued drawing must finish before it is written.</summary>
    public uint* Open(PixelRect area) => origin = drawables.OpenForWriting(state.ColorBuffer.DrawBuffers, area);

    /// <summary>Writes an image that is not zoomed across, and that lies elsewhere than its destination.</summary>
    public void Write(IPixelRows source, in Placement where)
    {
        (image, placement) = (source, where);
        var area = where.Area;
        if (PixelSystem.IsShared(area))
        {
            var left = where.Across.SourceOf(area.Left);
            for (var y = area.Bottom; y < area.Top; y++) source.Touch(left, where.Up.SourceOf(y), area.Width);
        }

        system.RunOnRows(this, area);
    }

    /// <summary>Moves pixels up or down the buffer that they lie in: each row is read before another replaces it.</summary>
    public void Scroll(FramebufferRows source, in Placement where)
    {
        (image, placement) = (source, where);
        var area = where.Area;
        if (where.Up.SourceOf(area.Bottom) > area.Bottom) Run(area.Bottom, area.Top);
        else for (var y = area.Top - 1; y >= area.Bottom; y--) Run(y, y + 1);
    }

    public void Run(int firstRow, int endRow)
    {
        var area = placement.Area;
        var (left, stride) = (placement.Across.SourceOf(area.Left), (nint)drawables.Draw.Stride);
        for (var y = Math.Max(firstRow, area.Bottom); y < Math.Min(endRow, area.Top); y++)
            image.Read(left, placement.Up.SourceOf(y), area.Width, origin + y * stride + area.Left);
    }
}
