using OpenGL32.Textures;

namespace OpenGL32.Core.Textures;

/// <summary>What GL_TEXTURE_BIT saves of the texture objects. It keeps none of their memory alive.</summary>
public sealed class TextureSnapshot
{
    internal PerBinding<SavedBinding> Bindings;

    internal TextureStore? Store { get; set; }
}

internal struct SavedBinding
{
    public Texture Texture;
    public long Version;
    public TextureParameters Parameters;

    /// <summary>Whether this is the texture, with the parameters that it has now.</summary>
    public readonly bool Describes(Texture texture) => texture == Texture && texture.ParameterVersion == Version;
}

/// <summary>Saves and restores every unit's bindings and their parameters. Programs do so around each object, and seldom change any.</summary>
public sealed class TextureAttributes(TextureSystem textures)
{
    [GlAttributeGroup(GlEnum.TextureBit, Restore = nameof(Restore))]
    public TextureSnapshot Save(TextureSnapshot? reused)
    {
        var snapshot = reused ?? new TextureSnapshot();
        snapshot.Store = textures.Store;
        if (IsCurrent(snapshot)) return snapshot;

        using var scope = textures.Store.Gate.EnterScope();
        for (var slot = 0; slot < BindingSlots.Count; slot++)
        {
            var texture = textures.Bindings[slot];
            if (snapshot.Bindings[slot].Describes(texture)) continue;

            snapshot.Bindings[slot] = new SavedBinding { Texture = texture, Version = texture.ParameterVersion, Parameters = texture.Parameters };
        }

        return snapshot;
    }

    /// <summary>The snapshot may come from another context. A texture that was deleted meanwhile leaves the default bound.</summary>
    public void Restore(TextureSnapshot snapshot)
    {
        if (IsCurrent(snapshot)) return;

        using var change = textures.BeginChange();
        for (var slot = 0; slot < BindingSlots.Count; slot++)
        {
            ref readonly var saved = ref snapshot.Bindings[slot];
            if (saved.Describes(textures.Bindings[slot])) continue;

            var texture = saved.Texture.Name == 0 ? textures.Bindings.DefaultOf(slot) : Find(saved.Texture, snapshot.Store);
            textures.Bind(slot, texture);
            if (texture is not null && !saved.Describes(texture)) textures.SetParameters(texture, saved.Parameters);
        }
    }

    private bool IsCurrent(TextureSnapshot snapshot)
    {
        var bindings = textures.Bindings;
        for (var slot = 0; slot < BindingSlots.Count; slot++)
        {
            if (!snapshot.Bindings[slot].Describes(bindings[slot])) return false;
        }

        return true;
    }

    /// <summary>In another store, a saved texture stands for its name.</summary>
    private Texture? Find(Texture saved, TextureStore? origin)
    {
        var found = textures.Store.Find(saved.Name);
        if (origin == textures.Store) return found == saved ? found : null;

        found ??= textures.Store.Create(saved.Name, saved.Shape);
        return found.Shape == saved.Shape ? found : null;
    }
}
