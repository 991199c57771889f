namespace OpenGL32.Textures;

/// <summary>What is to be put into a part of an image: pixels, or the blocks of a compressed one. The default value gives nothing.</summary>
public readonly unsafe struct TexelSource
{
    private readonly IPixelRows? rows;
    private readonly int shiftX;
    private readonly int shiftY;
    private readonly int rowsPerSlice;

    /// <summary>The box's first texel is pixel (x, y) of the rows, and its slices lie some rows apart there.</summary>
    public TexelSource(TexelBox box, IPixelRows rows, int x = 0, int y = 0, int rowsPerSlice = 0)
    {
        Box = box;
        this.rows = rows;
        this.rowsPerSlice = rowsPerSlice;
        shiftX = x - box.Area.Left;
        shiftY = y - box.Area.Bottom;
    }

    public TexelSource(TexelBox box, byte* blocks)
    {
        Box = box;
        Blocks = blocks;
    }

    public TexelBox Box { get; }

    public byte* Blocks { get; }

    internal void Touch()
    {
        for (var z = 0; z < Box.Depth; z++)
        {
            for (var y = Box.Area.Bottom; y < Box.Area.Top; y++) rows!.Touch(Box.Area.Left + shiftX, y + shiftY + z * rowsPerSlice, Box.Area.Width);
        }
    }

    internal void Read(int x, int y, int z, int count, uint* destination) =>
        rows!.Read(x + shiftX, y + shiftY + (z - Box.Front) * rowsPerSlice, count, destination);
}
