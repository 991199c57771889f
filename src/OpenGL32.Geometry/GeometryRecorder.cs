namespace OpenGL32.Geometry;

/// <summary>The submitting thread's side of geometry: it records each draw, with a snapshot of the state, for any thread to run.</summary>
/// <remarks>A job gets a copy of a part of the state only when it has none yet, or the part has changed. Selection and feedback run at once.</remarks>
public sealed unsafe class GeometryRecorder : IDisposable
{
    /// <summary>So many elements of arrays that are read in place make one command. It is a whole number of every kind of primitive.</summary>
    private const int ElementsPerCommand = 3 * VertexBatch.Capacity / 2;

    private readonly JobRecorder jobs;
    private readonly DrawState* drawState;
    private readonly GeometryRunner runner;
    private readonly IPrimitiveReceiver receiver;

    /// <summary>It points to the open job's copies.</summary>
    private GeometryState queued;
    private GeometryParts stale = GeometryParts.All;
    private long job = -1;

    /// <summary>The renderer's sources must be <see cref="GeometryRunner"/>s.</summary>
    public GeometryRecorder(Renderer renderer, IPrimitiveReceiver receiver)
    {
        jobs = renderer.Recorder;
        drawState = renderer.State;
        runner = (GeometryRunner)renderer.Source;
        this.receiver = receiver;
        Settings = (GeometrySettings*)NativeMemory.AllocZeroed((nuint)(sizeof(GeometrySettings) + JobRecorder.Alignment));
    }

    /// <summary>Change them in place, then call <see cref="Changed"/> or <see cref="PlanChanged"/>.</summary>
    public GeometrySettings* Settings { get; }

    /// <summary>What a draw reads of a vertex.</summary>
    public VertexAttributes Reads => Settings->Plan.Reads;

    /// <summary>Whether <see cref="DrawInPlace"/> takes a kind of primitive. Those that return to their first vertex cannot be cut up unread.</summary>
    public bool CanDrawInPlace(PrimitiveMode mode) =>
        Settings->Plan.Destination == Destination.Rasterizer && !new PrimitiveRun { Mode = mode }.SharesFirstVertex;

    public void Changed(GeometryParts parts) => stale |= parts;

    /// <summary>Call after a change of the plan, the primitives, the lighting or the coordinates.</summary>
    public void PlanChanged() => Settings->Plan.Complete(Settings);

    /// <summary>Copies and draws a batch. What its vertices lack has the current values.</summary>
    public void Draw(VertexBatch* batch, ref CurrentAttributes current)
    {
        if (Settings->Plan.Destination != Destination.Rasterizer)
        {
            Report(new GeometryCommand { Batch = batch }, batch->Attributes, ref current);
            return;
        }

        var bytes = batch->Bytes;
        MakeRoom(bytes + sizeof(VertexBatch));
        var copy = (VertexBatch*)jobs.Allocate(sizeof(VertexBatch));
        *copy = batch->CopyTo((byte*)jobs.Allocate(bytes));
        Begin(batch->Attributes, batch->Runs->Continues && NeedsCarry(batch->Runs->Mode), ref current)->Batch = copy;
        End(batch->PrimitiveCount);
    }

    /// <summary>Draws a <see cref="Mesh"/> where it lies.</summary>
    public void Draw(SharedMemory* memory, ref CurrentAttributes current)
    {
        var mesh = Mesh.In(memory);
        var batch = &mesh->Batch;
        if (Settings->Plan.Destination != Destination.Rasterizer)
        {
            Report(new GeometryCommand { Mesh = mesh }, batch->Attributes, ref current);
            return;
        }

        MakeRoom(0);
        jobs.Hold(memory);
        Begin(batch->Attributes, batch->Runs->Continues && NeedsCarry(batch->Runs->Mode), ref current)->Mesh = mesh;
        End(batch->PrimitiveCount);
    }

    /// <summary>Draws from arrays and indexes that lie in the given memory. The arrays are only those that a draw reads.</summary>
    public void DrawInPlace(in VertexArrays arrays, in ElementRange range, ReadOnlySpan<nint> memory, bool copiesIndexes, ref CurrentAttributes current)
    {
        var shared = range.Mode switch { PrimitiveMode.LineStrip => 1, PrimitiveMode.TriangleStrip or PrimitiveMode.QuadStrip => 2, _ => 0 };
        for (long start = 0; start + shared < range.Count; start += ElementsPerCommand)
        {
            var part = range.Part((int)start, (int)Math.Min(ElementsPerCommand + shared, range.Count - start));
            var indexBytes = copiesIndexes ? part.Count * part.IndexBytes : 0;
            MakeRoom(sizeof(ArrayDraw) + indexBytes + JobRecorder.Alignment);
            foreach (var held in memory) jobs.Hold((SharedMemory*)held);
            var draw = (ArrayDraw*)jobs.Allocate(sizeof(ArrayDraw));
            draw->Arrays = arrays;
            draw->Range = indexBytes == 0 ? part : part.CopyTo((byte*)jobs.Allocate(indexBytes));
            Begin(arrays.Present, part.Continues && NeedsCarry(part.Mode), ref current)->Arrays = draw;
            End(PrimitiveRun.PrimitivesOf(part.Mode, part.Count));
        }
    }

    /// <summary>Computes a raster position, at once.</summary>
    public void Locate(Vector4 position, VertexPlan plan, ref CurrentAttributes current, ref RasterPositionState result)
    {
        plan.Destination = Destination.Feedback;
        plan.UnitCount = DrawState.TextureUnits;
        for (byte unit = 0; unit < DrawState.TextureUnits; unit++) plan.Sources[unit] = unit;
        plan.Complete(Settings);

        var state = Unqueued(plan);
        var constants = stackalloc Vector4[CurrentAttributes.Count];
        current.CopyTo(constants, plan.Reads);
        runner.Locate(&state, position, constants, ref result);
    }

    public void Dispose() => NativeMemory.Free(Settings);

    private GeometryState Unqueued(VertexPlan plan) => new()
    {
        ModelView = &Settings->ModelView,
        View = &Settings->View,
        Primitives = &Settings->Primitives,
        ClipPlanes = &Settings->ClipPlanes,
        Lighting = &Settings->Lighting,
        Materials = &Settings->Materials,
        Coordinates = &Settings->Coordinates,
        Plan = plan,
    };

    [MethodImpl(NoInlining)]
    private void Report(GeometryCommand command, VertexAttributes present, ref CurrentAttributes current)
    {
        var constants = stackalloc Vector4[CurrentAttributes.Count];
        current.CopyTo(constants, Reads & ~present);
        command.State = Unqueued(Settings->Plan);
        command.Constants = constants;
        runner.Report(&command, receiver);
    }

    private bool NeedsCarry(PrimitiveMode mode) =>
        mode == PrimitiveMode.Polygon || (mode is PrimitiveMode.LineStrip or PrimitiveMode.LineLoop && drawState->LineStippleFactor != 0);

    [MethodImpl(AggressiveInlining)]
    private void MakeRoom(int bytes)
    {
        const int roundedPieces = 12;
        jobs.MakeRoom(bytes + sizeof(GeometrySettings) + sizeof(CurrentAttributes) + sizeof(GeometryCommand) + roundedPieces * JobRecorder.Alignment);
    }

    [MethodImpl(AggressiveInlining)]
    private GeometryCommand* Begin(VertexAttributes present, bool needsCarry, ref CurrentAttributes current)
    {
        if (job != jobs.JobNumber) (job, stale) = (jobs.JobNumber, GeometryParts.All);
        if ((stale & Settings->Plan.Parts) != GeometryParts.None) Store(stale & Settings->Plan.Parts);

        var missing = Reads & ~present;
        var constants = (Vector4*)jobs.Allocate((missing.VectorsPerVertex - 1) * sizeof(Vector4));
        current.CopyTo(constants, missing);

        var command = (GeometryCommand*)jobs.BeginGeometry(sizeof(GeometryCommand), needsCarry);
        *command = new GeometryCommand { State = queued, Constants = constants };
        command->State.Plan = Settings->Plan;
        return command;
    }

    [MethodImpl(AggressiveInlining)]
    private void End(int primitives)
    {
        const int edges = 3;
        var expected = Settings->Primitives.OnlyFills ? primitives : edges * primitives;
        jobs.EndGeometry(Settings->Primitives.Culls ? (expected + 1) / 2 : expected);
    }

    private void Store(GeometryParts parts)
    {
        var settings = Settings;
        if ((parts & GeometryParts.ModelView) != 0) queued.ModelView = Copy(&settings->ModelView, sizeof(Matrix4));
        if ((parts & GeometryParts.View) != 0) queued.View = Copy(&settings->View, sizeof(ViewState));
        if ((parts & GeometryParts.Primitives) != 0) queued.Primitives = Copy(&settings->Primitives, sizeof(PrimitiveState));
        if ((parts & GeometryParts.ClipPlanes) != 0) queued.ClipPlanes = Copy(&settings->ClipPlanes, sizeof(ClipPlaneSet));
        if ((parts & GeometryParts.Lighting) != 0) queued.Lighting = Copy(&settings->Lighting, settings->Lighting.UsedBytes);
        if ((parts & GeometryParts.Materials) != 0) queued.Materials = Copy(&settings->Materials, sizeof(MaterialPair));
        if ((parts & GeometryParts.Coordinates) != 0) queued.Coordinates = Copy(&settings->Coordinates, settings->Coordinates.UsedBytes);
        stale &= ~parts;
    }

    [MethodImpl(AggressiveInlining)]
    private T* Copy<T>(T* part, int bytes) where T : unmanaged => (T*)jobs.Store(part, bytes);
}
