using OpenGL32.Core.Rendering;
using OpenGL32.Raster;

namespace OpenGL32.Core.Geometry;

/// <summary>The components that take vertices from the program to the rasterizer.</summary>
public sealed unsafe class GeometryStage
{
    public RasterPositionState RasterPosition = RasterPositionState.Initial;

    private readonly VertexProcessor processor;
    private readonly PointOutput points;
    private readonly PrimitiveOutput output;

    internal GeometryStage(GlContext context, DrawStateBuilder drawState, PrimitiveSetup primitives)
    {
        var store = VertexStore.Allocate();
        processor = new VertexProcessor(context, drawState, store);
        points = new PointOutput(context.State, drawState, primitives);
        output = new PrimitiveOutput(context, primitives, points, processor, store);
        Batch = new VertexBatch(context, drawState, processor, new PrimitiveAssembler(output), store);
        Input = new VertexInput(context, Batch, processor, store);
        Arrays = new ArrayDrawing(context, new ArrayFeeder(context, Batch, processor, store));
        RasterPositions = new RasterPositions(context, processor);
    }

    public VertexInput Input { get; }

    public ArrayDrawing Arrays { get; }

    public RasterPositions RasterPositions { get; }

    internal VertexBatch Batch { get; }

    internal void Update(StateGroup changed)
    {
        processor.Update(changed);
        if ((changed & StateGroup.Rasterization) != 0) points.Update();
        if ((changed & (StateGroup.Rasterization | StateGroup.Lighting)) != 0) output.Update();
        if ((changed & PositionTransform.Inputs) != 0) Batch.ForgetPositions();
    }
}
