namespace OpenGL32.Core.Lists;

/// <summary>The display lists of the contexts that share them, on any threads.</summary>
internal sealed class ListSpace
{
    private readonly Lock gate = new();
    private readonly NameRanges names = new();
    private readonly Dictionary<uint, DisplayList> lists = [];
    private int contexts = 1;
    private volatile int version;

    /// <summary>Changes whenever a list is replaced or deleted.</summary>
    public int Version => version;

    public bool IsEmpty
    {
        get { lock (gate) return names.IsEmpty; }
    }

    public ListSpace Join()
    {
        Interlocked.Increment(ref contexts);
        return this;
    }

    public void Leave()
    {
        if (Interlocked.Decrement(ref contexts) == 0) Delete(0, NameRanges.NameLimit);
    }

    public bool Contains(uint name)
    {
        lock (gate) return names.Contains(name);
    }

    /// <summary>The first of a range of new, empty lists, or 0.</summary>
    public uint Reserve(int count)
    {
        lock (gate)
        {
            var first = names.FindFree(count);
            if (first != 0) names.Add(first, first + count);
            return (uint)first;
        }
    }

    /// <summary>The list, which the caller must release; null if it is empty or does not exist.</summary>
    public DisplayList? Retain(uint name)
    {
        lock (gate)
        {
            if (lists.TryGetValue(name, out var list)) list.Retain();
            return list;
        }
    }

    public void Define(uint name, DisplayList list)
    {
        lock (gate)
        {
            lists.EnsureCapacity(lists.Count + 1);
            names.Add(name, name + 1L);
            ref var entry = ref CollectionsMarshal.GetValueRefOrAddDefault(lists, name, out _);
            if (entry is not null) version++;
            entry?.Release();
            entry = list;
        }
    }

    public void Delete(long start, long end)
    {
        lock (gate)
        {
            names.Remove(start, end);
            if (end - start <= lists.Count)
            {
                for (var name = start; name < end; name++) Remove((uint)name);
                return;
            }

            foreach (var name in lists.Keys)
            {
                if (name >= start && name < end) Remove(name);
            }
        }
    }

    private void Remove(uint name)
    {
        if (!lists.Remove(name, out var list)) return;

        version++;
        list.Release();
    }
}
