namespace OpenGL32.Core.Lists;

/// <summary>Cuts indexed vertices into the meshes that jobs read in place, and records a command for each.</summary>
internal sealed unsafe class MeshWriter : IBatchSink, IDisposable
{
    private readonly ListRecorder recorder;
    private readonly BatchBuilder builder;
    private readonly ArrayFeeder feeder;

    public MeshWriter(ListRecorder recorder)
    {
        this.recorder = recorder;
        builder = new BatchBuilder(this);
        feeder = new ArrayFeeder(builder);
    }

    /// <summary>A vertex is a vector for the position, then one for each attribute. The blocks take the indexes in turn.</summary>
    public void Write(Vector4* vertices, VertexAttributes attributes, uint* indexes, ReadOnlySpan<Block> blocks)
    {
        var stride = attributes.VectorsPerVertex * sizeof(Vector4);
        var arrays = new VertexArrays { Positions = Describe(vertices), Present = attributes };
        for (var rest = attributes; rest != VertexAttributes.None; rest = rest.WithoutFirst) arrays.Attributes[rest.FirstNumber] = Describe(++vertices);

        feeder.Start(&arrays, attributes, values: null);
        foreach (var block in blocks)
        {
            feeder.Draw(new ElementRange(block.Mode, indexes, sizeof(uint), block.Count));
            indexes += block.Count;
        }

        builder.Flush();

        VertexArray Describe(Vector4* first) => new((byte*)first, stride, ComponentType.Float, size: 4, isNormalized: false);
    }

    public void Take(VertexBatch* batch) => Recorded.DisplayListsDrawMesh.Append(recorder, recorder.List.AddMesh(batch));

    public void Dispose()
    {
        feeder.Dispose();
        builder.Dispose();
    }

    public record struct Block(PrimitiveMode Mode, int Count);
}
