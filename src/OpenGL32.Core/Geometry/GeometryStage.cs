namespace OpenGL32.Core.Geometry;

public sealed class GeometryStage(GlContext context) : IDisposable
{
    public VertexInput Input { get; } = new(context);

    public RasterPositionState RasterPosition = RasterPositionState.Initial;

    public void Dispose()
    {
    }
}
