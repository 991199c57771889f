using OpenGL32.Core.Pixels;
using OpenGL32.Core.Rendering;
using OpenGL32.Core.State;
using OpenGL32.Core.Surfaces;
using OpenGL32.Raster;
using OpenGL32.Textures;
using OpenGL32.Textures.Residency;

namespace OpenGL32.Core.Textures;

/// <summary>A context's texture bindings, and its way to the store that it shares.</summary>
public sealed class TextureSystem : IDisposable
{
    private const int GenericTextureSize = 1024;

    private readonly ErrorState errors;
    private readonly FixedState state;
    private readonly Pipeline pipeline;
    private readonly Texture[] defaults = [new(0, GlEnum.Texture1D), new(0, GlEnum.Texture2D)];
    private TextureBindings bindings;

    /// <summary>The block that each unit draws with.</summary>
    private PerUnit<TextureBlock?> held;

    public TextureSystem(ErrorState errors, FixedState state, Drawables drawables, Pipeline pipeline, PixelSystem pixels)
    {
        (this.errors, this.state, this.pipeline) = (errors, state, pipeline);
        for (var slot = 0; slot < TextureBindings.Count; slot++) (bindings[slot] = defaults[slot % TextureBindings.Targets]).References++;
        Writer = new TextureWriter(Renderer);
        Objects = new TextureObjects(errors, state, pipeline, this);
        Images = new TextureImages(errors, drawables, pixels, this);
        ImageQueries = new TextureImageQueries(errors, pixels, this);
        Palettes = new TexturePalettes(errors, state, pixels, this);
    }

    public static int MaxSize => Settings.Current.GenericProfile ? GenericTextureSize : GlLimits.TextureSize;

    public TextureObjects Objects { get; }

    public TextureImages Images { get; }

    public TextureImageQueries ImageQueries { get; }

    public TexturePalettes Palettes { get; }

    /// <summary>Whether there are no named textures.</summary>
    public bool IsEmpty
    {
        get
        {
            lock (Store.Gate) return Store.IsEmpty;
        }
    }

    internal TextureStore Store { get; private set; } = new();

    internal TextureWriter Writer { get; }

    internal Renderer Renderer => pipeline.Renderer;

    /// <summary>Joins the other context's store. The default textures stay this context's own, and come along.</summary>
    public void ShareWith(TextureSystem other)
    {
        var (old, store) = (Store, other.Store);
        if (old == store) return;

        lock (old.Gate)
        {
            // A texture whose name is deleted may still be bound.
            for (var slot = 0; slot < TextureBindings.Count; slot++) Bind(slot, null);
            lock (store.Gate)
            {
                foreach (var texture in defaults) store.Memory.Adopt(texture, old.Memory);
                if (old.Contexts == 1) old.Memory.Blocks.MoveTo(store.Memory.Blocks);
                store.Join();
            }

            old.Leave(null);
            Store = store;
        }
    }

    /// <summary>
    /// Makes the texture bound to a unit's target resident and describes it for drawing. False if it is incomplete.
    /// The memory stays as it is for all drawing that is queued until the unit's next <see cref="Acquire"/> or <see cref="Release"/>.
    /// </summary>
    /// <param name="unit">The texture unit.</param>
    /// <param name="target">Texture1D or Texture2D.</param>
    /// <param name="sampler">How to sample it.</param>
    /// <param name="baseFormat">Alpha, Luminance, LuminanceAlpha, Intensity, Rgb or Rgba.</param>
    public bool Acquire(int unit, GlEnum target, out Sampler sampler, out GlEnum baseFormat)
    {
        var texture = bindings[TextureBindings.SlotOf(unit, target)];
        lock (Store.Gate)
        {
            LetGo(unit);
            var isComplete = texture.IsReady || Prepare(texture, unit);
            (sampler, baseFormat) = (texture.Sampler, texture.BaseFormat);
            if (!isComplete) return false;

            (held[unit] = texture.Block!).Holders++;
            Store.Memory.Touch(texture);
            return true;
        }
    }

    /// <summary>The unit draws with no texture from now on.</summary>
    public void Release(int unit)
    {
        if (held[unit] is null) return;
        lock (Store.Gate) LetGo(unit);
    }

    /// <summary>Called at each swap and glFinish. The next draw looks at its textures anew, and so sees other contexts' changes.</summary>
    public void EndFrame()
    {
        if (IsProcessExiting) return;
        using (BeginChange()) Store.Memory.EndFrame();
    }

    /// <summary>Answers a glGet name about bindings or palettes. False if it is none of them.</summary>
    public bool TryGet(GlEnum name, GlResult result)
    {
        switch (name)
        {
            case GlEnum.TextureBinding1D: result.Add(Bound(GlEnum.Texture1D).Name); return true;
            case GlEnum.TextureBinding2D: result.Add(Bound(GlEnum.Texture2D).Name); return true;
            case GlEnum.MaxTextureSize: result.Add(MaxSize); return true;
            default: return false;
        }
    }

    /// <summary>Saves every unit's bindings and their parameters, for GL_TEXTURE_BIT, reusing the snapshot if one is given.</summary>
    public TextureSnapshot Save(TextureSnapshot? reused)
    {
        var snapshot = reused ?? new TextureSnapshot();
        lock (Store.Gate)
        {
            (snapshot.Store, snapshot.Bindings) = (Store, bindings);
            for (var slot = 0; slot < TextureBindings.Count; slot++) snapshot.Parameters[slot] = bindings[slot].Parameters;
        }

        return snapshot;
    }

    /// <summary>
    /// Restores a snapshot, which may come from another context. A texture that was deleted meanwhile leaves the default bound.
    /// </summary>
    public void Restore(TextureSnapshot snapshot)
    {
        using var change = BeginChange();
        for (var slot = 0; slot < TextureBindings.Count; slot++)
        {
            var saved = snapshot.Bindings[slot];
            var texture = saved.Name == 0 ? defaults[slot % TextureBindings.Targets] : Store.Find(saved.Name);
            if (saved.Name != 0 && snapshot.Store != Store) texture ??= Store.Create(saved.Name, saved.Target);
            else if (saved.Name != 0 && texture != saved) texture = null;

            if (texture?.Target != saved.Target) texture = null;
            Bind(slot, texture);
            if (texture is not null) SetParameters(texture, snapshot.Parameters[slot]);
        }
    }

    /// <summary>The context's drawing is finished by now.</summary>
    public void Dispose()
    {
        if (IsProcessExiting) return;
        lock (Store.Gate)
        {
            for (var unit = 0; unit < GlLimits.TextureUnits; unit++) LetGo(unit);
            for (var slot = 0; slot < TextureBindings.Count; slot++) Bind(slot, null);
            foreach (var texture in defaults) Store.Memory.Discard(texture, Renderer);
            Store.Leave(Renderer);
        }
    }

    /// <summary>The texture that commands on a target of the active unit work on.</summary>
    internal Texture Bound(GlEnum target) => bindings[TextureBindings.SlotOf(state.ActiveTexture, target)];

    /// <summary>Sends batched drawing on, lets go of every block, and takes the store's lock until the result is disposed.</summary>
    internal Lock.Scope BeginChange()
    {
        pipeline.BeforeChange(StateGroup.Textures);
        lock (Store.Gate)
        {
            for (var unit = 0; unit < GlLimits.TextureUnits; unit++) LetGo(unit);
        }

        return Store.Gate.EnterScope();
    }

    /// <summary>Null stands for the default texture.</summary>
    internal void Bind(int slot, Texture? texture)
    {
        var old = bindings[slot];
        (bindings[slot] = texture ?? defaults[slot % TextureBindings.Targets]).References++;
        Store.Release(old, GlContext.Current?.Textures == this ? Renderer : null);
    }

    internal void Unbind(Texture texture)
    {
        for (var slot = 0; slot < TextureBindings.Count; slot++)
        {
            if (bindings[slot] == texture) Bind(slot, null);
        }
    }

    internal void SetParameters(Texture texture, in TextureParameters parameters)
    {
        if (!texture.Parameters.SamplesAs(parameters)) texture.IsReady = false;
        texture.Parameters = parameters;
        Store.Memory.SetPriority(texture, parameters.Priority);
    }

    /// <summary>A thread that the system has ended may hold the store's lock.</summary>
    private static bool IsProcessExiting => Workers.ProcessIsExiting?.Invoke() == true;

    private void LetGo(int unit)
    {
        if (held[unit] is not { } block) return;
        block.LetGo(Renderer);
        held[unit] = null;
        if (block.IsOrphaned) Store.Memory.Blocks.Return(block, Renderer);
    }

    private bool Prepare(Texture texture, int unit)
    {
        var palette = texture.Layout[0].IsPaletted ? Palettes.InUseBy(texture) : null;
        if (!texture.IsComplete || (texture.Layout[0].IsPaletted && palette is not { Texels.Length: > 0 })) return false;

        try
        {
            if (texture.Block is null) Reload(texture, unit);
            if (texture.Requires(palette))
            {
                Store.Memory.MakeExclusive(texture, palette is null ? 0 : texture.Layout.Bytes, Texture.AllLevels, Renderer);
                texture.Derive(palette);
            }
        }
        catch (OutOfMemoryException)
        {
            errors.OutOfMemory("there is no memory to draw with a texture");
            return false;
        }

        texture.DescribeSampler();
        // Which palette applies depends on the context, so a paletted texture is looked at for every draw.
        texture.IsReady = palette is null;
        return true;
    }

    private void Reload(Texture texture, int reloadingUnit)
    {
        var drawn = default(PerUnit<Texture?>);
        for (var unit = 0; unit < GlLimits.TextureUnits; unit++)
        {
            var target = state.Enables.TextureTarget(unit);
            drawn[unit] = target == GlEnum.None ? null : bindings[TextureBindings.SlotOf(unit, target)];
            // Units are acquired in order, so the later ones still hold the blocks of the draw before.
            if (unit > reloadingUnit) LetGo(unit);
        }

        if (!Store.Memory.Reload(texture, drawn, Renderer)) errors.OutOfMemory("there is no backing to evict textures to");
    }

    [InlineArray(GlLimits.TextureUnits)]
    private struct PerUnit<T>
    {
        private T first;
    }
}
