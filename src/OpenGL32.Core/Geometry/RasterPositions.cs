using OpenGL32.Core.Rendering;
using OpenGL32.Core.State;
using OpenGL32.Raster;

namespace OpenGL32.Core.Geometry;

/// <summary>GL 1.1, 2.12, and ARB_window_pos: sets the raster position, and hands its data to pixel rectangles.</summary>
public sealed unsafe class RasterPositions
{
    private readonly GlContext context;
    private readonly VertexProcessor processor;

    internal RasterPositions(GlContext context, VertexProcessor processor) => (this.context, this.processor) = (context, processor);

    private ref RasterPositionState Position => ref context.Geometry.RasterPosition;

    [GlCommand("glRasterPos{2,3,4}{s,i,f,d}{,v}", Listable = true)]
    public void Set(float x, float y, float z = 0, float w = 1)
    {
        context.Pipeline.BeforeChange(StateGroup.None);
        context.Pipeline.Validate();
        context.Geometry.Batch.ForgetPositions();
        context.Vertices.Fill(0, new Vector4(x, y, z, w));
        processor.ProcessRasterPosition(ref Position);
        if (Position.IsValid) context.State.RenderMode.RasterPositionHit(Position.Window.Z);
    }

    [GlCommand("glWindowPos{2,3}{s,i,f,d}{,v}ARB", Listable = true)]
    public void SetInWindow(float x, float y, float z = 0)
    {
        context.Pipeline.BeforeChange(StateGroup.None);
        ref readonly var current = ref context.Vertices.Current;
        ref readonly var viewport = ref context.State.Viewport.State;
        Position.Window = new Vector4(x, y, viewport.Near + Arguments.Saturate(z) * (viewport.Far - viewport.Near), 1);
        if (context.Format.IsColorIndex) Position.Index = current.Index;
        else Position.Color = Arguments.Saturate(current.Color);
        Position.TextureCoordinates = current.TextureCoordinates;
        Position.Distance = 0;
        Position.IsValid = true;
        context.State.RenderMode.RasterPositionHit(Position.Window.Z);
    }

    /// <summary>Fills in the vertex that an image's fragments share. Returns a bit for each unit whose q is not 1.</summary>
    internal int ToVertex(Vertex* vertex, DrawStateBuilder drawState)
    {
        ref readonly var position = ref Position;
        *vertex = new Vertex { Z = position.Window.Z * context.Format.MaxDepth, InverseW = 1 };
        var (blueRed, greenAlpha) = VertexProcessor.Pack(Wide.Repeat(in position.Color));
        *(Vector2*)&vertex->Color = new Vector2(blueRed[0], greenAlpha[0]);
        vertex->Attributes[0].X = position.Index;

        var projective = 0;
        for (var unit = 0; unit < drawState.UnitCount; unit++)
        {
            var coordinates = position.TextureCoordinates[drawState.SourceOf(unit)];
            vertex->Attributes[unit] = coordinates with { Z = coordinates.W };
            if (coordinates.W != 1) projective |= 1 << unit;
        }

        vertex->Attributes[0].W = position.Distance;
        return projective;
    }
}
