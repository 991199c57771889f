namespace OpenGL32.Textures.Residency;

/// <summary>
/// Blocks that no texture has any more. They stay until queued drawing is done with them, and a little longer, so that a texture
/// that changes in every frame cycles through warm memory. The store's lock guards it.
/// </summary>
/// <param name="limit">The most bytes to keep. Beyond it, the caller waits for its renderer.</param>
public sealed class BlockPool(long limit)
{
    private const int MostBlocks = 256;

    /// <summary>After this many frames without a taker, the blocks go back to the system.</summary>
    private const int KeptFrames = 64;

    /// <summary>Oldest first.</summary>
    private readonly List<TextureBlock> spares = [];

    /// <summary>Blocks without memory, so that a stream of differing sizes makes no garbage.</summary>
    private readonly List<TextureBlock> shells = [];
    private long bytes;

    /// <summary>How many have memory, in use or spare.</summary>
    private int blocks;
    private int unusedFrames;

    public long Limit => limit;

    /// <summary>An idle block of exactly this size.</summary>
    public TextureBlock Rent(int size, Renderer? renderer)
    {
        unusedFrames = 0;
        var oldest = -1;
        for (var index = spares.Count - 1; index >= 0; index--)
        {
            if (spares[index].Bytes != size) continue;
            if (spares[index].IsIdle) return Take(index, renderer);
            if (spares[index].IsIdleButFor(renderer)) oldest = index;
        }

        if (oldest >= 0 && (bytes + size > limit || spares.Count >= MostBlocks)) return Take(oldest, renderer);

        // Giving a block back must not need memory, so the lists have room for all that there are.
        spares.EnsureCapacity(blocks + 1);
        shells.EnsureCapacity(Math.Min(blocks + shells.Count + 1, MostBlocks));

        var block = shells.Count > 0 ? shells[^1] : new TextureBlock();
        if (shells.Count > 0) shells.RemoveAt(shells.Count - 1);
        try
        {
            block.Allocate(size);
        }
        catch (OutOfMemoryException)
        {
            Shrink(0, renderer);
            block.Allocate(size);
        }

        blocks++;
        return block;
    }

    /// <summary>Takes a block from its texture. If a unit still holds it, that unit calls again when it lets go.</summary>
    public void Return(TextureBlock block, Renderer? renderer)
    {
        block.IsOrphaned = block.Holders > 0;
        if (block.IsOrphaned) return;

        spares.Add(block);
        bytes += block.Bytes;
        // One block too large to keep must not drive the others out.
        if (block.Bytes > limit && block.IsIdleButFor(renderer)) Free(spares.Count - 1, renderer);
        Shrink(limit, renderer);
    }

    public void EndFrame()
    {
        if (++unusedFrames >= KeptFrames) Shrink(0, null);
    }

    /// <summary>Frees the oldest blocks, but for those that another context's drawing still reads.</summary>
    public void Shrink(long keptBytes, Renderer? renderer)
    {
        for (var index = 0; index < spares.Count && (bytes > keptBytes || spares.Count > MostBlocks);)
        {
            if (spares[index].IsIdleButFor(renderer)) Free(index, renderer);
            else index++;
        }
    }

    /// <summary>Hands over the blocks that queued drawing still reads, and frees the rest.</summary>
    public void MoveTo(BlockPool other)
    {
        Shrink(0, null);
        other.blocks += blocks;
        other.spares.EnsureCapacity(other.blocks);
        foreach (var block in spares) other.Return(block, null);
        spares.Clear();
        bytes = 0;
    }

    private void Free(int index, Renderer? renderer)
    {
        var block = Take(index, renderer);
        block.Free();
        blocks--;
        if (shells.Count < MostBlocks) shells.Add(block);
    }

    private TextureBlock Take(int index, Renderer? renderer)
    {
        var block = spares[index];
        block.WaitFor(renderer);
        spares.RemoveAt(index);
        bytes -= block.Bytes;
        return block;
    }
}
