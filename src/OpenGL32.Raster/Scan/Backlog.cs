using OpenGL32.Raster.Stages;

namespace OpenGL32.Raster.Scan;

/// <summary>What a draw state allows a <see cref="Backlog"/> to do with its fragments.</summary>
internal enum Deferral : byte
{
    /// <summary>It is drawn at once, after all that waits.</summary>
    None,

    /// <summary>It is drawn at once, and touches no colour.</summary>
    Aside,

    /// <summary>It is drawn at once, and hides what waits under it.</summary>
    HidesAtOnce,

    /// <summary>It may wait, and needs what is under it.</summary>
    Waits,

    /// <summary>It may wait, and hides what is under it.</summary>
    Hides,
}

/// <summary>Groups of one band that have passed their tests and wait to be shaded, so that the pixels which later ones hide never are.</summary>
/// <remarks>
/// Only the heads of groups are kept. A pass from the last to the first notes which pixels are final, and takes those out of every
/// earlier group. What is left is shaded in its order, so the picture is the same as without a backlog.
/// </remarks>
internal unsafe struct Backlog
{
    /// <summary>A narrower target has too little in a band to repay the memory.</summary>
    public const int NarrowestTarget = 128;

    private const int Capacity = 12 * 1024;
    private const int MostRuns = 1024;
    private const int MapBytes = 32 * 1024;

    /// <summary>What it costs to keep a group, in the instructions of <see cref="DrawState.ShadingCost"/>.</summary>
    private const int KeepingCost = 24;

    /// <summary>The instructions that the present band has saved, less those that it has spent.</summary>
    public int Gain;

    private Head* heads, next;
    private Run* runs;
    private int runCount;
    private uint* color;

    /// <summary>A bit for each final pixel, in a byte for each group, by a quarter of the group's offset in the band. It is zero between passes.</summary>
    private byte* map;
    private int mapBytes, firstPixel;

    /// <summary>Returns null if there is no memory. Free it with <see cref="NativeMemory.Free"/>.</summary>
    public static Backlog* TryAllocate()
    {
        try
        {
            var headBytes = (Capacity + FragmentBatch.MostGroups + 1) * sizeof(Head);
            var backlog = (Backlog*)NativeMemory.AllocZeroed((nuint)(sizeof(Backlog) + MostRuns * sizeof(Run) + MapBytes + headBytes));
            backlog->runs = (Run*)(backlog + 1);
            backlog->map = (byte*)(backlog->runs + MostRuns);
            backlog->heads = (Head*)((nint)(backlog->map + MapBytes + sizeof(Head) - 1) & -sizeof(Head));
            return backlog;
        }
        catch (OutOfMemoryException)
        {
            return null;
        }
    }

    public static Deferral Plan(DrawState* state)
    {
        if (state->Color is null) return Deferral.Aside;
        if (state->HasSamples || state->SecondColor is not null || state->SampleCounter is not null) return Deferral.None;

        var replaces = !state->Output.Blends && state->Output.Logic == LogicOperation.Copy && state->Output.WriteMask == uint.MaxValue;
        if (state->StagedTests != StagedTests.None) return replaces ? Deferral.HidesAtOnce : Deferral.None;
        return replaces && !state->HasAlphaTest && !state->IsMasked ? Deferral.Hides : Deferral.Waits;
    }

    /// <summary>Starts on the batch's band. Returns false if that is too large.</summary>
    public bool Begin(FragmentBatch* batch)
    {
        var rows = batch->EndRow - batch->FirstRow + 1;
        firstPixel = (int)batch->Stride * (batch->Stride < 0 ? batch->EndRow : batch->FirstRow);
        mapBytes = rows * Math.Abs((int)batch->Stride) / GroupLanes.Width;
        next = heads;
        runCount = Gain = 0;
        return mapBytes <= MapBytes;
    }

    /// <summary>Before the primitives of the batch's state are scanned: makes them wait, or draws what they must come after.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Open(FragmentBatch* batch)
    {
        var state = batch->State;
        if (state->Deferral == Deferral.Aside) return;
        if (runCount != 0 && (state->Deferral == Deferral.None || state->Color != color)) Shade(batch);

        color = state->Color;
        if (state->Deferral >= Deferral.Waits) batch->CollectHeads((Group*)next, (Group*)(heads + Capacity));
    }

    /// <summary>Takes or draws what the batch has collected since <see cref="Open"/>.</summary>
    public void Close(FragmentBatch* batch)
    {
        if (batch->State->Deferral >= Deferral.Waits)
        {
            Add((Head*)batch->Next, batch->State, batch->Traits);
        }
        else
        {
            FragmentPipeline.Draw(batch);
            if (batch->State->Deferral == Deferral.HidesAtOnce && runCount != 0) AddDrawn(batch);
        }

        batch->Empty();
        if (next >= heads + Capacity || runCount == MostRuns) Shade(batch);
    }

    /// <summary>Draws all that waits. The batch is empty before and after.</summary>
    public void Shade(FragmentBatch* batch)
    {
        if (runCount == 0) return;

        var state = batch->State;
        var survivors = DropHidden();
        for (var run = runs; run < runs + runCount; survivors = run++->End)
        {
            batch->State = run->State;
            for (var head = survivors; head < run->End;)
            {
                var group = batch->First;
                for (var limit = batch->Limit; head < run->End && group < limit; group++) *(Head*)group = *head++;
                batch->Next = group;
                batch->Traits = run->Traits;
                FragmentPipeline.Draw(batch);
            }
        }

        batch->State = state;
        batch->Empty();
        next = heads;
        runCount = 0;
    }

    /// <summary>Moves the heads that are still seen up to a place, and returns the first of them.</summary>
    [MethodImpl(NoInlining)]
    private static Head* Sift(Head* first, Head* end, Head* kept, byte* finals, int hiding)
    {
        while (end-- > first)
        {
            var final = finals + (end->Pixel >> 2);
            int hidden = *final, mask = end->Mask;
            *final = (byte)(hidden | (mask & hiding));
            mask &= ~hidden;
            kept[-1] = *end;
            kept[-1].Mask = mask;
            kept = (Head*)((byte*)kept - (uint)((mask + GroupLanes.FullMask) >> GroupLanes.Size) * (nuint)sizeof(Head));
        }

        return kept;
    }

    private void Add(Head* end, DrawState* state, PrimitiveTraits traits)
    {
        if (end == next) return;

        runs[runCount++] = new Run { State = state, End = end, Traits = traits };
        next = end;
    }

    private void AddDrawn(FragmentBatch* batch)
    {
        var head = next;
        for (Group* group = batch->First, end = batch->Next; group < end; group++) *head++ = *(Head*)group;
        Add(head, state: null, PrimitiveTraits.None);
    }

    /// <summary>Returns the first head that is left. Each run then ends where the next one's begin.</summary>
    private Head* DropHidden()
    {
        Gain -= (int)(next - heads) * KeepingCost;
        var kept = next;
        for (var run = runs + runCount - 1; run >= runs; run--)
        {
            Head* first = run == runs ? heads : run[-1].End, end = run->End;
            var hides = run->State is null || run->State->Deferral == Deferral.Hides;
            run->End = kept;
            var survivors = Sift(first, end, kept, map - (firstPixel >> 2), hides ? GroupLanes.FullMask : 0);
            if (run->State is null) continue;

            Gain += (int)(end - first - (kept - survivors)) * run->State->ShadingCost(run->Traits);
            kept = survivors;
        }

        new Span<byte>(map, mapBytes).Clear();
        return kept;
    }

    /// <summary>The start of a <see cref="Group"/>.</summary>
    [StructLayout(LayoutKind.Explicit, Size = Group.HeadBytes)]
    private struct Head
    {
        [FieldOffset(8)] public int Pixel;
        [FieldOffset(12)] public int Mask;
    }

    /// <summary>Heads that share a state, or have none because they are drawn already.</summary>
    private struct Run
    {
        public DrawState* State;
        public Head* End;
        public PrimitiveTraits Traits;
    }
}

/// <summary>Whether a backlog has lately paid in one band. Where it has not, it is only tried now and then.</summary>
internal struct BacklogRecord
{
    private const int TurnsBetweenTries = 16;

    private int gain, turns;

    public bool TakeTurn() => gain >= 0 || ++turns % TurnsBetweenTries == 0;

    public void Note(int latest) => gain = gain / 2 + latest / 2;
}
