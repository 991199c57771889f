using OpenGL32.Textures.Residency;

namespace OpenGL32.Textures;

/// <summary>
/// The names and the memory that sharing contexts have in common. Hold <see cref="Gate"/> to use it or any of its textures.
/// </summary>
public sealed class TextureStore
{
    /// <summary>A name that was generated but never bound has no texture yet.</summary>
    private readonly Dictionary<uint, Texture?> names = [];

    /// <summary>Deleted names are given out again, because old programs index small arrays by them.</summary>
    private readonly List<uint> deletedNames = [];
    private uint lastName;

    public Lock Gate { get; } = new();

    public TextureMemory Memory { get; } = new((long)Settings.Current.TextureBudgetMegabytes << 20, new BackingPool(Section.Create));

    public int Contexts { get; private set; } = 1;

    /// <summary>Whether there has ever been a second context. It may be read without the lock.</summary>
    public bool WasShared { get; private set; }

    public bool IsEmpty => names.Count == 0;

    public Texture? Find(uint name) => names.TryGetValue(name, out var texture) ? texture : null;

    public Texture Create(uint name, TextureShape shape) => names[name] = new Texture(name, shape);

    public void Generate(Span<uint> generated)
    {
        // Running out of memory half-way would leave some of the names taken.
        if (names.Capacity - names.Count < generated.Length) names.EnsureCapacity(checked(2 * names.Count + generated.Length));
        foreach (ref var name in generated)
        {
            do
            {
                name = deletedNames.Count > 0 ? deletedNames[^1] : ++lastName;
                if (deletedNames.Count > 0) deletedNames.RemoveAt(deletedNames.Count - 1);
            }
            while (name == 0 || !names.TryAdd(name, null));
        }
    }

    /// <summary>Frees a name. Its texture lives on while another context has it bound.</summary>
    public void Delete(uint name, Renderer renderer)
    {
        if (!names.Remove(name, out var texture)) return;
        if (texture is not null) Release(texture, renderer);
        // A program that binds numbers of its own may delete one again and again.
        if (name <= lastName && deletedNames.Count < lastName) deletedNames.Add(name);
    }

    public void Release(Texture texture, Renderer? renderer)
    {
        if (--texture.References == 0) Memory.Empty(texture, renderer);
    }

    public void Join() => (Contexts, WasShared) = (Contexts + 1, true);

    /// <summary>A context stops sharing. The last one frees everything.</summary>
    public void Leave(Renderer? renderer)
    {
        Memory.Report.Write();
        if (--Contexts > 0) return;

        foreach (var entry in names)
        {
            if (entry.Value is not null) Memory.Empty(entry.Value, renderer);
        }

        names.Clear();
        Memory.Blocks.Shrink(0, renderer);
    }
}
