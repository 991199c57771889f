using OpenGL32.Raster.Queue;
using OpenGL32.Raster.Scan;
using OpenGL32.Raster.Setup;

namespace OpenGL32.Raster.Stages;

/// <summary>
/// One thread's pixel groups on their way through the stages. They share a draw state but come from any number of primitives, so small
/// triangles still make long loops. Stages visit them in order, which keeps overlapping groups right.
/// </summary>
[StructLayout(LayoutKind.Sequential)]
internal unsafe struct FragmentBatch
{
    public const int CacheLine = 64;
    public const int MostGroups = Capacity + Overrun;

    /// <summary>The groups that make a batch worth running. Their working values fit the first-level cache.</summary>
    private const int Capacity = 48;

    /// <summary>A tile is emitted whole, even into an almost full batch.</summary>
    private const int Overrun = Tiles.Groups;

    private const int StepBytes = 8;

    public TestLanes Tests;
    public LevelSelection Levels;
    public Spans Spans;
    public TileOffsets Tile;
    public Group* First, Next, Limit;
    public DrawState* State;

    /// <summary>The state's colour buffer, while the stages run.</summary>
    public int* Colors;
    public nint Stride;
    public int Width, FirstRow, EndRow;

    /// <summary>Null if the band is drawn without one.</summary>
    public Backlog* Backlog;

    /// <summary>For each mask, how far <see cref="Next"/> moves on after a group: nowhere if the mask is empty.</summary>
    private fixed byte steps[GroupLanes.FullMask + 1];

    /// <summary>Those of all the batch's primitives together. They only ever select a shortcut with the same result.</summary>
    public PrimitiveTraits Traits;

    public readonly nint Count => (nint)(Next - First);

    /// <summary>
    /// Whether a primitive seems to have many groups in a row, so that stages gain by keeping its values in registers. Stages are bound by
    /// their loads, but the end of each run is a wrong guess of a branch. On x86 there are too few registers.
    /// </summary>
    public readonly bool HasLongRuns
    {
        [MethodImpl(AggressiveInlining)]
        get
        {
            const int run = 12;
            return nint.Size == sizeof(long) && Next > First + 2 * run
                && (First[run].Primitive == First->Primitive || First[run].Primitive == First[2 * run].Primitive);
        }
    }

    /// <summary>Free it with <see cref="NativeMemory.AlignedFree"/>.</summary>
    public static FragmentBatch* Allocate()
    {
        var headerBytes = (sizeof(FragmentBatch) + CacheLine - 1) & -CacheLine;
        // The second array of groups holds their TextureExtras.
        var batch = (FragmentBatch*)NativeMemory.AlignedAlloc((nuint)(headerBytes + 2 * MostGroups * sizeof(Group)), CacheLine);
        batch->First = (Group*)((byte*)batch + headerBytes);
        batch->steps[GroupLanes.FullMask] = 0;
        batch->Stride = 0;
        return batch;
    }

    public void Begin(int width, int stride, int firstRow, int endRow)
    {
        if (stride != Stride) Tile.Set(stride);
        (Width, Stride, FirstRow, EndRow) = (width, stride, firstRow, endRow);
        Empty();
    }

    /// <summary>The scanners' next groups go into the batch itself.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Empty()
    {
        Next = First;
        Limit = First + Capacity;
        Traits = PrimitiveTraits.None;
    }

    /// <summary>The scanners' next groups go elsewhere, with nothing but their heads.</summary>
    [MethodImpl(AggressiveInlining)]
    public void CollectHeads(Group* next, Group* limit)
    {
        Next = next;
        Limit = limit;
    }

    /// <summary>Call before scanning. Groups lie side by side in the batch, and heads elsewhere.</summary>
    [MethodImpl(AggressiveInlining)]
    public void SetStep()
    {
        var step = (byte)((Limit == First + Capacity ? sizeof(Group) : Group.HeadBytes) / StepBytes);
        if (steps[GroupLanes.FullMask] == step) return;

        for (nint mask = 0; mask <= GroupLanes.FullMask; mask += Vector<byte>.Count) new Vector<byte>(step).StoreUnsafe(ref steps[mask]);
        steps[0] = 0;
    }

    /// <summary>Writes a group's head, and returns the place for the next. It has no branch: along an edge nobody could predict one.</summary>
    [MethodImpl(AggressiveInlining)]
    public Group* Emit(Group* group, Primitive* primitive, Vector128<float> place, int pixel, int mask)
    {
        Sse.StoreLow((float*)group, place);
        group->Pixel = pixel;
        group->Mask = mask;
        group->Primitive = primitive;
        return (Group*)((byte*)group + (nuint)steps[(uint)mask] * StepBytes);
    }
}
