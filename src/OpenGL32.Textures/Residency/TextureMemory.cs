namespace OpenGL32.Textures.Residency;

/// <summary>
/// Decides which of a store's textures are resident, and moves them. The store's lock guards it.
/// </summary>
/// <remarks>
/// Residency is bookkeeping that never looks at the rasterizer's progress, so it follows from the calls alone. Progress decides only
/// when the <see cref="BlockPool"/> may reuse a block, and whether a change is made in place or in a copy.
/// Each method takes the calling context's renderer, the only one that it may wait for.
/// </remarks>
/// <param name="budget">The most bytes to keep resident; 0 for no limit.</param>
/// <param name="backing">Where evicted textures go.</param>
public sealed unsafe class TextureMemory(long budget, BackingPool backing)
{
    /// <summary>Blocks up to this size are copied sooner than the rasterizer is waited for.</summary>
    private const int CheapCopyBytes = 256 << 10;

    /// <summary>A change is small if it is less than this part of the block.</summary>
    private const int SmallChangeRatio = 8;

    private const int LeastSpareBytes = 1 << 20;
    private const int MostSpareBytes = 32 << 20;

    private readonly EvictionQueue queue = new();
    private readonly List<Texture> passedOver = [];
    private long clock;
    private long clockAtFrameStart;

    public BlockPool Blocks { get; } = new(budget == 0 ? MostSpareBytes : Math.Clamp(budget / 8, LeastSpareBytes, MostSpareBytes));

    public ResidencyReport Report { get; } = new(budget);

    public long ResidentBytes { get; private set; }

    /// <summary>Gives the memory to read. An evicted texture stays so.</summary>
    public static Section.View Open(Texture texture) =>
        texture.Block is { } block ? Section.View.Of(block) : texture.Backing.Exists ? texture.Backing.Map(texture.Layout.StoredBytes) : default;

    public void Touch(Texture texture) => texture.LastUse = ++clock;

    public void SetPriority(Texture texture, float priority)
    {
        texture.Parameters.Priority = priority;
        texture.ParameterVersion++;
        if (texture.Block is not null) queue.Update(texture);
    }

    /// <summary>Gives the memory to change. An evicted texture is changed where it is.</summary>
    /// <param name="texture">It has images.</param>
    /// <param name="changedBytes">About how much will be written.</param>
    /// <param name="replaced">The images that are about to be replaced whole.</param>
    /// <param name="renderer">The caller's.</param>
    public Section.View Edit(Texture texture, long changedBytes, ImageSet replaced, Renderer? renderer)
    {
        if (texture.Block is null) return Open(texture);

        MakeExclusive(texture, changedBytes, replaced, renderer);
        DropBacking(texture);
        Touch(texture);
        return Open(texture);
    }

    /// <summary>
    /// Gives a texture new memory of another layout, to write its new levels to. It is resident if evicting textures of no higher
    /// priority makes room. If this throws, the texture is as it was.
    /// </summary>
    public Section.View Reshape(Texture texture, TextureLayout layout, ImageSet replaced, Renderer? renderer)
    {
        var bytes = layout.Bytes;
        TextureBlock? block = null;
        BackingSlot slot = default;
        Section.View view = default;
        queue.Reserve();
        try
        {
            var growth = bytes - (texture.Block?.Bytes ?? 0);
            var priority = texture.Pins > 0 ? float.MaxValue : texture.Parameters.Priority;
            var fits = budget == 0 || (bytes <= budget && MakeRoom(growth, texture, priority, [], renderer));
            var isResident = fits || texture.Pins > 0;
            if (bytes > 0 && isResident) view = Section.View.Of(block = Blocks.Rent(bytes, renderer));
            else if (bytes > 0) view = (slot = backing.Allocate(layout.StoredBytes)).Map(layout.StoredBytes);

            using var old = Open(texture);
            CopyImages(texture.Layout, old.Memory, layout, view.Memory, replaced, withDerived: false);
        }
        catch (OutOfMemoryException)
        {
            view.Dispose();
            slot.Free();
            if (block is not null) Blocks.Return(block, renderer);
            throw;
        }

        Discard(texture, renderer);
        texture.Layout.CopyFrom(layout);
        texture.MarkStale(Texture.AllLevels);
        texture.Backing = slot;
        if (block is not null) Admit(texture, block);
        if (slot.Exists) (Report.Counts.Evictions, Report.Counts.WriteOuts) = (Report.Counts.Evictions + 1, Report.Counts.WriteOuts + 1);
        return view;
    }

    /// <summary>
    /// Brings an evicted texture back for drawing, whatever its priority. Returns false if it had to exceed the budget because there
    /// was no backing for the textures that should have made room.
    /// </summary>
    /// <param name="texture">It is evicted.</param>
    /// <param name="drawn">The textures of the same draw, which stay.</param>
    /// <param name="renderer">The caller's.</param>
    public bool Reload(Texture texture, ReadOnlySpan<Texture?> drawn, Renderer? renderer)
    {
        var bytes = texture.Layout.Bytes;
        var hadBacking = true;
        queue.Reserve();
        try
        {
            MakeRoom(bytes, texture, float.MaxValue, drawn, renderer);
        }
        catch (OutOfMemoryException)
        {
            hadBacking = false;
            MakeRoom(bytes, texture, float.MaxValue, drawn, renderer, onlyIfBacked: true);
        }

        var block = Blocks.Rent(bytes, renderer);
        try
        {
            texture.Backing.Read(block, texture.Layout.StoredBytes);
        }
        catch (OutOfMemoryException)
        {
            Blocks.Return(block, renderer);
            throw;
        }

        // What is derived is made in the block alone, so the backing has none of it, or older aprons.
        texture.MarkStale(Texture.AllLevels);
        Admit(texture, block);
        Report.Counts.Reloads++;
        return hadBacking;
    }

    /// <summary>Makes sure that no drawing reads a resident texture's block: by waiting, or by moving the texture to another.</summary>
    public void MakeExclusive(Texture texture, long changedBytes, ImageSet replaced, Renderer? renderer)
    {
        var block = texture.Block!;
        if (block.IsIdle) return;

        var isWorthWaiting = block.Bytes > Blocks.Limit || (block.Bytes > CheapCopyBytes && changedBytes * SmallChangeRatio < block.Bytes);
        if (isWorthWaiting && block.IsIdleButFor(renderer))
        {
            block.WaitFor(renderer);
            return;
        }

        var copy = Blocks.Rent(block.Bytes, renderer);
        CopyImages(texture.Layout, block.Memory, texture.Layout, copy.Memory, replaced, withDerived: true);
        texture.Layout.WriteLevelTable(copy.Memory);
        (texture.Block, texture.IsReady) = (copy, false);
        Blocks.Return(block, renderer);
    }

    /// <summary>Leaves a texture without images, memory and backing.</summary>
    public void Empty(Texture texture, Renderer? renderer)
    {
        Discard(texture, renderer);
        texture.Layout.Clear();
        texture.Generated = default;
        texture.Lender = null;
        texture.Version++;
    }

    /// <summary>Takes over a texture from another store.</summary>
    public void Adopt(Texture texture, TextureMemory from)
    {
        queue.Reserve();
        if (texture.Block is null && texture.Backing.Exists) from.Reload(texture, [], null);
        DropBacking(texture);
        if (texture.Block is not null) Enter(texture, from.Expel(texture));
    }

    public void EndFrame()
    {
        if (clock == clockAtFrameStart) return;
        clockAtFrameStart = clock;
        Report.EndFrame();
        Blocks.EndFrame();
    }

    private static void CopyImages(TextureLayout from, byte* source, TextureLayout to, byte* destination, ImageSet omitted, bool withDerived)
    {
        for (var face = 0; face < from.Faces; face++)
        {
            for (var level = 0; level < TextureLayout.Levels; level++)
            {
                ref readonly var image = ref from[face, level];
                if (omitted.Contains(face, level) || image.InternalFormat == GlEnum.None) continue;

                NativeMemory.Copy(source + image.StoredOffset, destination + to[face, level].StoredOffset, (nuint)image.StoredBytes);
                if (withDerived) NativeMemory.Copy(image.Texels(source), to[face, level].Texels(destination), (nuint)image.DerivedBytes);
            }
        }
    }

    private static void DropBacking(Texture texture)
    {
        texture.Backing.Free();
        texture.Backing = default;
    }

    private void Discard(Texture texture, Renderer? renderer)
    {
        if (texture.Block is not null) Blocks.Return(Expel(texture), renderer);
        DropBacking(texture);
    }

    /// <summary>Evicts in the policy's order until the bytes fit, or until only textures of a higher priority are left.</summary>
    private bool MakeRoom(
        long bytes, Texture wanted, float priority, ReadOnlySpan<Texture?> drawn, Renderer? renderer, bool onlyIfBacked = false)
    {
        try
        {
            // A texture that was drawn although it exceeds the whole budget must go, whatever its priority, once another needs room.
            while (ResidentBytes + bytes > budget && queue.First() is { } victim
                && (victim.Parameters.Priority <= priority || ResidentBytes > budget))
            {
                var stays = victim == wanted || victim.Pins > 0 || victim.Block!.Holders > 0 || (onlyIfBacked && !victim.Backing.Exists);
                foreach (var other in drawn) stays |= victim == other;
                if (!stays)
                {
                    Evict(victim, renderer);
                    continue;
                }

                passedOver.Add(victim);
                queue.Remove(victim);
            }
        }
        finally
        {
            foreach (var texture in passedOver) queue.Add(texture);
            passedOver.Clear();
        }

        return ResidentBytes + bytes <= budget;
    }

    private void Evict(Texture texture, Renderer? renderer)
    {
        if (!texture.Backing.Exists)
        {
            texture.Backing = backing.Allocate(texture.Layout.StoredBytes);
            try
            {
                texture.Backing.Write(texture.Block!, texture.Layout.StoredBytes);
            }
            catch (OutOfMemoryException)
            {
                DropBacking(texture);
                throw;
            }

            Report.Counts.WriteOuts++;
        }

        Blocks.Return(Expel(texture), renderer);
        Report.Counts.Evictions++;
    }

    /// <summary>Makes a block that nothing draws with a texture's own.</summary>
    private void Admit(Texture texture, TextureBlock block)
    {
        texture.Layout.WriteLevelTable(block.Memory);
        Enter(texture, block);
    }

    private void Enter(Texture texture, TextureBlock block)
    {
        texture.Block = block;
        Touch(texture);
        queue.Add(texture);
        ResidentBytes += block.Bytes;
        Report.Counts.PeakBytes = Math.Max(Report.Counts.PeakBytes, ResidentBytes);
    }

    private TextureBlock Expel(Texture texture)
    {
        var block = texture.Block!;
        queue.Remove(texture);
        ResidentBytes -= block.Bytes;
        (texture.Block, texture.IsReady) = (null, false);
        return block;
    }
}
