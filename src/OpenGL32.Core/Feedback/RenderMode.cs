using OpenGL32.Core.Drawing;
using OpenGL32.Core.Rendering;
using OpenGL32.Core.State;

namespace OpenGL32.Core.Feedback;

/// <summary>Whether primitives are drawn, and where they go, once clipped and culled, when they are not.</summary>
public sealed class RenderMode(StateChanges changes, ErrorState errors, CurrentValues values, bool isIndex) : IPrimitiveReceiver
{
    /// <summary>Render, Select or Feedback.</summary>
    [GlState(GlEnum.RenderMode)]
    public GlEnum Mode { get; private set; } = GlEnum.Render;

    public Selection Selection { get; } = new(changes, errors);

    public FeedbackWriter Feedback { get; } = new(changes, errors, isIndex);

    [GlCommand("glRenderMode")]
    public int Switch(GlEnum mode)
    {
        if (mode is < GlEnum.Render or > GlEnum.Select) { errors.InvalidEnum("the mode is unknown", mode); return 0; }
        if ((mode == GlEnum.Select && !Selection.Buffer.IsSpecified) || (mode == GlEnum.Feedback && !Feedback.Buffer.IsSpecified))
        {
            errors.InvalidOperation("the mode has no buffer yet", mode);
            return 0;
        }

        changes.Before(StateGroup.None);
        var result = Mode switch
        {
            GlEnum.Select => Selection.Finish(),
            GlEnum.Feedback => Feedback.Finish(),
            _ => 0,
        };
        changes.Before(StateGroup.Rasterization);
        Mode = mode;
        Selection.IsActive = mode == GlEnum.Select;
        Feedback.IsActive = mode == GlEnum.Feedback;
        return result;
    }

    public void Point(in FeedbackVertex vertex) => Take(GlEnum.PointToken, new ReadOnlySpan<FeedbackVertex>(in vertex));

    public void Line(in FeedbackVertex first, in FeedbackVertex second, bool restartsStipple) =>
        Take(restartsStipple ? GlEnum.LineResetToken : GlEnum.LineToken, [first, second]);

    public void Polygon(ReadOnlySpan<FeedbackVertex> vertices) => Take(GlEnum.PolygonToken, vertices);

    /// <summary>A raster position was set and is valid. Does nothing outside selection.</summary>
    public void RasterPositionHit(float z)
    {
        if (Mode == GlEnum.Select) Selection.Hit(z);
    }

    /// <summary>Stands in for a bitmap or pixel rectangle. Does nothing outside feedback, or if the raster position is invalid.</summary>
    public void PixelToken(GlEnum token)
    {
        ref readonly var position = ref values.RasterPosition;
        if (Mode != GlEnum.Feedback || !position.IsValid) return;

        changes.Before(StateGroup.None);
        var vertex = new FeedbackVertex
        {
            Window = position.Window,
            Color = position.Color,
            Index = position.Index,
            TextureCoordinates = position.TextureCoordinates[0],
        };
        Feedback.Write(token, [vertex]);
    }

    private void Take(GlEnum token, ReadOnlySpan<FeedbackVertex> vertices)
    {
        if (Mode == GlEnum.Feedback) { Feedback.Write(token, vertices); return; }

        foreach (ref readonly var vertex in vertices) Selection.Hit(vertex.Window.Z);
    }
}
