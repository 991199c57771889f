namespace OpenGL32.Textures.Residency;

/// <summary>
/// The resident textures, lowest priority first and, among equals, least recently used first. It is a binary heap that drawing never
/// touches: a use only stamps the texture, and the heap learns of it when that texture comes to the top.
/// </summary>
public sealed class EvictionQueue
{
    private readonly List<Texture> heap = [];

    /// <summary>Makes sure that the next <see cref="Add"/> cannot run out of memory.</summary>
    public void Reserve() => heap.EnsureCapacity(heap.Count + 1);

    public void Add(Texture texture)
    {
        heap.Add(texture);
        texture.Place.Index = heap.Count - 1;
        Update(texture);
    }

    public void Remove(Texture texture)
    {
        var last = heap[^1];
        heap.RemoveAt(heap.Count - 1);
        if (last != texture) Sift(last, texture.Place.Index);
    }

    /// <summary>Follows a change of priority.</summary>
    public void Update(Texture texture)
    {
        (texture.Place.Priority, texture.Place.Use) = (texture.Parameters.Priority, texture.LastUse);
        Sift(texture, texture.Place.Index);
    }

    /// <summary>The texture that goes next, or null.</summary>
    public Texture? First()
    {
        while (heap.Count > 0 && heap[0].Place.Use != heap[0].LastUse) Update(heap[0]);
        return heap.Count > 0 ? heap[0] : null;
    }

    private static bool Precedes(Texture one, Texture other) =>
        one.Place.Priority != other.Place.Priority ? one.Place.Priority < other.Place.Priority : one.Place.Use < other.Place.Use;

    private void Sift(Texture texture, int index)
    {
        for (; index > 0 && Precedes(texture, heap[(index - 1) / 2]); index = (index - 1) / 2) Put(heap[(index - 1) / 2], index);

        for (var child = 2 * index + 1; child < heap.Count; index = child, child = 2 * index + 1)
        {
            if (child + 1 < heap.Count && Precedes(heap[child + 1], heap[child])) child++;
            if (!Precedes(heap[child], texture)) break;
            Put(heap[child], index);
        }

        Put(texture, index);
    }

    private void Put(Texture texture, int index)
    {
        heap[index] = texture;
        texture.Place.Index = index;
    }

    /// <summary>Where a texture is in the heap, and the key that put it there.</summary>
    public struct Place
    {
        public int Index;
        public float Priority;
        public long Use;
    }
}
