namespace OpenGL32.Unix;

/// <summary>Gives objects opaque handles. None is used twice, so a stale or made-up handle finds nothing.</summary>
internal sealed class HandleTable<T> where T : class
{
    // Handles stand in for pointers, and some bindings reject one that is small or odd.
    private const int FirstHandle = 0x10000;
    private const int Spacing = 16;

    private readonly Lock gate = new();
    private readonly Dictionary<nint, T> items = [];
    private nint next = FirstHandle;

    public nint Add(T item)
    {
        lock (gate)
        {
            next += Spacing;
            items.Add(next, item);
            return next;
        }
    }

    public T? Find(nint handle)
    {
        lock (gate) return items.GetValueOrDefault(handle);
    }

    public T? Remove(nint handle)
    {
        lock (gate) return items.Remove(handle, out var item) ? item : null;
    }
}
