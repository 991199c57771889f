using OpenGL32.Core.Pixels;
using OpenGL32.Core.Rendering;
using OpenGL32.Core.State;
using OpenGL32.Raster;
using OpenGL32.Textures;

namespace OpenGL32.Core.Textures;

/// <summary>The components that work on a context's textures, and their way to the store that it shares.</summary>
[GlCapability(GlEnum.Texture1D, GlEnum.TextureBit, StateGroup.Textures, PerUnit = true)]
[GlCapability(GlEnum.Texture2D, GlEnum.TextureBit, StateGroup.Textures, PerUnit = true)]
[GlCapability(GlEnum.Texture3D, GlEnum.TextureBit, StateGroup.Textures, PerUnit = true)]
[GlCapability(GlEnum.TextureCubeMap, GlEnum.TextureBit, StateGroup.Textures, PerUnit = true)]
[GlCapability(GlEnum.TextureRectangle, GlEnum.TextureBit, StateGroup.Textures, PerUnit = true)]
public sealed class TextureSystem : IDisposable
{
    private readonly TextureSelector selector;
    private readonly Pipeline pipeline;

    public TextureSystem(ErrorState errors, FixedState state, Pipeline pipeline, PixelSystem pixels)
    {
        this.pipeline = pipeline;
        selector = state.TextureSelector;
        Writer = new TextureWriter(Renderer);
        Drawn = new DrawnTextures(errors, state.Enables, Renderer, this);

        var checks = new ImageChecks(errors);
        Objects = new TextureObjects(errors, state.TextureSelector, pipeline, this);
        Parameters = new ParameterCommands(errors, pipeline, this);
        Attachments = new TextureAttachments(this);
        Attributes = new TextureAttributes(this);
        Images = new TextureImages(checks, pixels, this);
        Copies = new TextureCopies(errors, checks, pixels.FramebufferRows, this);
        Compressed = new CompressedTextures(errors, checks, pixels.Client, this);
        ImageQueries = new TextureImageQueries(errors, checks, pixels, this);
        Palettes = new TexturePalettes(errors, state.Enables, pixels, this);
    }

    public TextureObjects Objects { get; }

    public ParameterCommands Parameters { get; }

    public TextureAttachments Attachments { get; }

    public TextureAttributes Attributes { get; }

    public TextureImages Images { get; }

    public TextureCopies Copies { get; }

    public CompressedTextures Compressed { get; }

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

    internal TextureBindings Bindings { get; } = new();

    internal DrawnTextures Drawn { get; }

    internal TextureWriter Writer { get; }

    internal Renderer Renderer => pipeline.Renderer;

    /// <summary>The renderer, if this thread is the one that may wait for it.</summary>
    internal Renderer? OwnRenderer => GlContext.Current?.Textures == this ? Renderer : null;

    /// <summary>A thread that the system has ended may hold the store's lock.</summary>
    private static bool IsProcessExiting => Workers.ProcessIsExiting?.Invoke() == true;

    /// <summary>Joins the other context's store. The default textures stay this context's own, and come along.</summary>
    public void ShareWith(TextureSystem other)
    {
        var (old, store) = (Store, other.Store);
        if (old == store) return;

        lock (old.Gate)
        {
            // A texture whose name is deleted may still be bound.
            for (var slot = 0; slot < BindingSlots.Count; slot++) Bind(slot, null);
            lock (store.Gate)
            {
                foreach (var texture in Bindings.Defaults) store.Memory.Adopt(texture, old.Memory);
                if (old.Contexts == 1) old.Memory.Blocks.MoveTo(store.Memory.Blocks);
                store.Join();
            }

            old.Leave(null);
            Store = store;
        }
    }

    /// <summary>Called at each swap and glFinish. The next draw looks at its textures anew, and so sees other contexts' changes.</summary>
    public void EndFrame()
    {
        if (IsProcessExiting) return;
        using (BeginChange()) Store.Memory.EndFrame();
    }

    /// <summary>The context's drawing is finished by now.</summary>
    public void Dispose()
    {
        if (IsProcessExiting) return;
        lock (Store.Gate)
        {
            Drawn.LetGoOfAll();
            for (var slot = 0; slot < BindingSlots.Count; slot++) Bind(slot, null);
            foreach (var texture in Bindings.Defaults) Store.Memory.Empty(texture, Renderer);
            Store.Leave(Renderer);
        }
    }

    /// <summary>The texture that commands on a target of the active unit work on.</summary>
    internal Texture Bound(TextureShape shape) => Bindings[selector.Unit, shape];

    /// <summary>The same, for a command that is about to read or change its images, and that holds no lock yet.</summary>
    internal Texture Access(TextureShape shape)
    {
        var texture = Bound(shape);
        Attachments.OnAccess(texture);
        return texture;
    }

    /// <summary>Sends batched drawing on, lets go of every block, and takes the store's lock until the result is disposed.</summary>
    internal Lock.Scope BeginChange()
    {
        pipeline.BeforeChange(StateGroup.Textures);
        lock (Store.Gate) Drawn.LetGoOfAll();
        return Store.Gate.EnterScope();
    }

    /// <summary>Null stands for the default texture.</summary>
    internal void Bind(int slot, Texture? texture) => Store.Release(Bindings.Exchange(slot, texture), OwnRenderer);

    internal void SetParameters(Texture texture, in TextureParameters parameters)
    {
        if (!texture.Parameters.SamplesAs(parameters)) texture.IsReady = false;
        texture.Parameters = parameters;
        Store.Memory.SetPriority(texture, parameters.Priority);
    }

    /// <summary>Replaces an image of the bound texture.</summary>
    internal void Specify(TextureTarget target, int level, in TextureImage image, in TexelSource source)
    {
        using var change = BeginChange();
        Writer.Specify(Store.Memory, Bound(target.Shape), target.Face, level, image, source);
    }

    /// <summary>Changes a part of an image of the bound texture, within <see cref="BeginChange"/>.</summary>
    internal void Change(TextureTarget target, int level, in TexelSource source) =>
        Writer.Change(Store.Memory, Bound(target.Shape), target.Face, level, source);
}
