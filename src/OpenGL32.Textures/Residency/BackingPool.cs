namespace OpenGL32.Textures.Residency;

/// <summary>
/// Carves the backing of evicted textures out of few sections. A section serves one class of sizes, and each new section of a class
/// is as large as all before it, up to a limit. The store's lock guards it.
/// </summary>
public sealed class BackingPool(Func<int, Section> createSection)
{
    private const int SmallestSection = 256 << 10;
    private const int LargestSection = 64 << 20;

    /// <summary>Sixteen classes to each doubling of size, so a slot wastes at most a sixteenth.</summary>
    private const int ClassBits = 4;

    private readonly List<SizeClass> classes = [];

    /// <exception cref="OutOfMemoryException">The system has no more backing.</exception>
    public BackingSlot Allocate(int bytes)
    {
        var step = 1 << Math.Max(BitOperations.Log2((uint)bytes) - ClassBits, ClassBits);
        var sizeClass = ClassOf((bytes + step - 1) & -step);
        if (sizeClass.WithRoom.Count == 0) Grow(sizeClass);
        return sizeClass.WithRoom[^1].Take();
    }

    private SizeClass ClassOf(int slotBytes)
    {
        foreach (var each in classes)
        {
            if (each.SlotBytes == slotBytes) return each;
        }

        classes.Add(new SizeClass(slotBytes));
        return classes[^1];
    }

    private void Grow(SizeClass sizeClass)
    {
        var wanted = (int)Math.Clamp((long)sizeClass.Slots * sizeClass.SlotBytes, SmallestSection, LargestSection);
        // Freeing a slot must not need memory, so the list has room for every section.
        sizeClass.WithRoom.EnsureCapacity(sizeClass.Sections + 1);

        // When the system is nearly out, a smaller section may still be had.
        for (var slots = Math.Max(wanted / sizeClass.SlotBytes, 1); ; slots /= 2)
        {
            try
            {
                sizeClass.WithRoom.Add(new Slab(sizeClass, slots, createSection));
                sizeClass.Slots += slots;
                sizeClass.Sections++;
                return;
            }
            catch (OutOfMemoryException) when (slots > 1)
            {
            }
        }
    }

    public sealed class SizeClass(int slotBytes)
    {
        public int SlotBytes => slotBytes;

        public int Slots { get; set; }

        public int Sections { get; set; }

        public List<Slab> WithRoom { get; } = [];
    }

    /// <summary>A section cut into equal slots. It goes back to the system with its last slot.</summary>
    public sealed class Slab
    {
        private readonly SizeClass sizeClass;
        private readonly int[] freeOffsets;
        private int free;

        public Slab(SizeClass sizeClass, int slots, Func<int, Section> createSection)
        {
            this.sizeClass = sizeClass;
            freeOffsets = new int[slots];
            for (; free < slots; free++) freeOffsets[free] = (slots - 1 - free) * sizeClass.SlotBytes;
            Section = createSection(slots * sizeClass.SlotBytes);
        }

        public Section Section { get; }

        public BackingSlot Take()
        {
            if (--free == 0) sizeClass.WithRoom.Remove(this);
            return new BackingSlot(this, freeOffsets[free]);
        }

        public void Give(int offset)
        {
            if (free == 0) sizeClass.WithRoom.Add(this);
            freeOffsets[free++] = offset;
            if (free < freeOffsets.Length) return;

            sizeClass.WithRoom.Remove(this);
            sizeClass.Slots -= free;
            sizeClass.Sections--;
            Section.Dispose();
        }
    }
}

/// <summary>One texture's place in a section. The default value is none.</summary>
public readonly unsafe struct BackingSlot(BackingPool.Slab? slab, int offset)
{
    public bool Exists => slab is not null;

    public Section.View Map(int bytes) => slab!.Section.Map(offset, bytes);

    public void Read(TextureBlock block, int bytes) => slab!.Section.Read(offset, block.Memory, bytes);

    public void Write(TextureBlock block, int bytes) => slab!.Section.Write(offset, block.Memory, bytes);

    public void Free() => slab?.Give(offset);
}
