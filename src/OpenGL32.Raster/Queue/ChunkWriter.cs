namespace OpenGL32.Raster.Queue;

/// <summary>Appends records to the open chunk, lists them in their bands, and decides when the workers get the chunk.</summary>
internal sealed unsafe class ChunkWriter(BandQueue queue)
{
    /// <summary>The work, in pixels, that repays handing a chunk to an idle worker.</summary>
    private const int WorthSharing = 48 * 1024;

    /// <summary>What a primitive costs before its first pixel, in pixels.</summary>
    private const int PrimitiveCost = 48;

    private Chunk* chunk;
    private byte* next;
    private byte* end;
    private DrawState* state;
    private int stateBytes;
    private bool stateIsQueued;
    private ushort statePlace;
    private int bandShift;
    private int work;

    public bool IsOpen => chunk is not null;

    /// <summary>The state of the primitives to come. It is copied when the first of them arrives.</summary>
    public void SetState(DrawState* newState)
    {
        state = newState;
        stateIsQueued = false;
        var used = state->HasPolygonStipple ? sizeof(DrawState) : (int)((byte*)((TextureUnit*)&state->Units + state->UnitCount) - (byte*)state);
        stateBytes = RoundUp(used);
    }

    /// <summary>Room for a primitive, with its state filled in. The size is a multiple of <see cref="Chunk.Unit"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public Primitive* BeginPrimitive(int bytes)
    {
        if (!stateIsQueued || end - next < bytes) QueueState(bytes);
        var primitive = (Primitive*)next;
        next += bytes;
        primitive->State = statePlace;
        return primitive;
    }

    public void* Begin(int bytes)
    {
        bytes = Math.Max(RoundUp(bytes), Chunk.SmallestRecord);
        MakeRoom(bytes);
        next += bytes;
        return next - bytes;
    }

    /// <summary>Lists the finished record in the bands of its rows.</summary>
    [MethodImpl(AggressiveInlining)]
    public void End(void* record, int bottom, int top, int width)
    {
        var open = chunk;
        var place = (ushort)((nuint)((byte*)record - open->Records) / Chunk.Unit);
        var band = bottom >> bandShift;
        var last = (top - 1) >> bandShift;
        do
        {
            Chunk.List(open, band)[open->Counts[band]++] = place;
        }
        while (++band <= last);

        work += (top - bottom) * width + PrimitiveCost;
        if (work >= WorthSharing) OfferToWorkers();
    }

    public void Publish()
    {
        if (chunk is null) return;
        chunk = null;
        next = end = null;
        stateIsQueued = false;
        queue.Publish();
        // Little work is done sooner by the caller, when it comes to wait, than by a thread that must be woken first.
        Workers.Announce(wake: work >= WorthSharing);
        work = 0;
    }

    public static int RoundUp(int bytes) => (bytes + Chunk.Unit - 1) & -Chunk.Unit;

    [MethodImpl(NoInlining)]
    private void OfferToWorkers()
    {
        work = WorthSharing;
        if (Workers.AnyIsIdle) Publish();
    }

    [MethodImpl(NoInlining)]
    private void QueueState(int bytesToFollow)
    {
        MakeRoom(stateBytes + bytesToFollow);
        for (var offset = 0; offset < stateBytes; offset += Chunk.Unit) Vector128.Load((byte*)state + offset).Store(next + offset);
        statePlace = (ushort)((nuint)(next - chunk->Records) / Chunk.Unit);
        next += stateBytes;
        stateIsQueued = true;
    }

    private void MakeRoom(int bytes)
    {
        if (end - next >= bytes) return;
        Publish();
        chunk = queue.Open();
        next = chunk->Records;
        end = next + Chunk.RecordBytes;
        bandShift = queue.BandShift;
    }
}
