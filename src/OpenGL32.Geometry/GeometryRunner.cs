using OpenGL32.Geometry.Primitives;
using OpenGL32.Geometry.Vertices;

namespace OpenGL32.Geometry;

/// <summary>Turns a state and vertices into primitives. Each thread has its own, and it keeps nothing of a context's.</summary>
public sealed unsafe class GeometryRunner : IPrimitiveSource, IBatchSink
{
    private readonly VertexStore* store = VertexStore.Allocate();
    private readonly VertexProcessor processor;
    private readonly PrimitiveAssembler assembler;
    private readonly BatchBuilder builder;
    private readonly ArrayFeeder feeder;
    private GeometryCommand* command;
    private PrimitiveSetup? setup;
    private IPrimitiveReceiver? receiver;

    public GeometryRunner()
    {
        processor = new VertexProcessor(store);
        assembler = new PrimitiveAssembler(store);
        builder = new BatchBuilder(this);
        feeder = new ArrayFeeder(builder);
    }

    public long Carry => assembler.Carry;

    public void BeginJob(long carry)
    {
        processor.ForgetState();
        assembler.Carry = carry;
    }

    public void Produce(void* command, PrimitiveSetup setup)
    {
        if (this.setup != setup) (this.setup, receiver) = (setup, null);
        Run((GeometryCommand*)command);
    }

    public void Dispose()
    {
        feeder.Dispose();
        builder.Dispose();
        VertexStore.Free(store);
    }

    void IBatchSink.Take(VertexBatch* batch) => Draw(batch);

    /// <summary>Runs a command at once, for selection or feedback.</summary>
    internal void Report(GeometryCommand* reported, IPrimitiveReceiver to)
    {
        (setup, receiver) = (null, to);
        processor.ForgetState();
        Run(reported);
    }

    /// <summary>GL 1.5, 2.13. The state's plan is one for feedback, with every texture unit. An invalid position changes nothing else.</summary>
    internal void Locate(GeometryState* state, Vector4 position, Vector4* constants, ref RasterPositionState result)
    {
        var batch = new VertexBatch { Vertices = &position, VertexCount = 1 };
        processor.ForgetState();
        Use(state);
        store->Input.Open(&batch, state->Plan.Reads, constants);
        processor.Process(1);
        result.IsValid = (store->Codes[0] & (int)ClipCodes.ClipVolume) == 0;
        if (!result.IsValid) return;

        var scalars = store->Table.Scalars[0];
        result.Window = PositionTransform.ToPixels(state->View, store->Clip.Get(0));
        result.Distance = state->Plan.Fog == FogSource.Coordinate ? scalars.Fog : Math.Abs(scalars.Fog);
        if (state->Plan.IsIndex) result.Index = scalars.Index;
        else result.Color = store->FeedbackColors[0];
        for (var unit = 0; unit < DrawState.TextureUnits; unit++) result.TextureCoordinates[unit] = *VertexTable.Coordinates(&store->Table, unit);
    }

    private void Use(GeometryState* state)
    {
        store->State = state;
        store->ToClip = state->View->Projection.Multiply(in *state->ModelView);
    }

    private void Run(GeometryCommand* next)
    {
        command = next;
        Use(&next->State);
        if (next->Batch is not null)
        {
            Draw(next->Batch);
        }
        else if (next->Mesh is not null)
        {
            var batch = &next->Mesh->Batch;
            if (!next->Mesh->IsOutside(in store->ToClip)) Draw(batch);
            else if (batch->RunCount > 1 || !batch->Runs->Continues) assembler.Carry = 0;
        }
        else
        {
            feeder.Start(&next->Arrays->Arrays, next->Arrays->Arrays.Present, values: null);
            feeder.Draw(in next->Arrays->Range);
            builder.Flush();
        }
    }

    private void Draw(VertexBatch* batch)
    {
        store->Input.Open(batch, command->State.Plan.Reads, command->Constants);
        var marks = processor.Process(batch->VertexCount);
        setup?.BeginVertices(marks);
        assembler.Assemble(batch, setup, receiver);
    }
}
