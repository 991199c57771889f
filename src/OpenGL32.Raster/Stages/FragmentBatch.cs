using OpenGL32.Raster.Queue;
using OpenGL32.Raster.Scan;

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

    /// <summary>A small primitive is emitted whole, even into an almost full batch.</summary>
    private const int Overrun = (Primitive.SmallSize / GroupLanes.Width + 1) * (Primitive.SmallSize / GroupLanes.Height + 1);

    public TestLanes Tests;
    public LevelSelection Levels;
    public Spans Spans;
    public Group* First, Next, Limit;
    public DrawState* State;
    public nint Stride;
    public int Width, FirstRow, EndRow;

    /// <summary>Those of all the batch's primitives together. They only ever select a shortcut with the same result.</summary>
    public PrimitiveTraits Traits;

    public readonly nint Count => (nint)(Next - First);

    /// <summary>Free it with <see cref="NativeMemory.AlignedFree"/>.</summary>
    public static FragmentBatch* Allocate()
    {
        var headerBytes = (sizeof(FragmentBatch) + CacheLine - 1) & -CacheLine;
        // The second array of groups holds their TextureExtras.
        var batch = (FragmentBatch*)NativeMemory.AlignedAlloc((nuint)(headerBytes + 2 * MostGroups * sizeof(Group)), CacheLine);
        batch->First = (Group*)((byte*)batch + headerBytes);
        batch->Limit = batch->First + Capacity;
        return batch;
    }

    public void Begin(int width, int stride, int firstRow, int endRow)
    {
        (Width, Stride, FirstRow, EndRow) = (width, stride, firstRow, endRow);
        Next = First;
        Traits = PrimitiveTraits.None;
    }
}
