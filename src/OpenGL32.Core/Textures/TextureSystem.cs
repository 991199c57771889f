using OpenGL32.Raster;

namespace OpenGL32.Core.Textures;

/// <summary>A context's texture bindings, and its way to the store that it shares.</summary>
public sealed class TextureSystem(GlContext context) : IDisposable
{
    /// <summary>Whether there are no named textures.</summary>
    public bool IsEmpty => context is not null;

    public void ShareWith(TextureSystem other) => _ = context;

    /// <summary>
    /// Makes the texture bound to a unit's target resident and describes it for drawing. False if it is incomplete.
    /// The memory stays as it is for all drawing that is queued until the unit's next <see cref="Acquire"/> or <see cref="Release"/>.
    /// </summary>
    /// <param name="unit">The texture unit.</param>
    /// <param name="target">Texture1D or Texture2D.</param>
    /// <param name="sampler">How to sample it.</param>
    /// <param name="baseFormat">Alpha, Luminance, LuminanceAlpha, Intensity, Rgb or Rgba.</param>
    public bool Acquire(int unit, GlEnum target, out Sampler sampler, out GlEnum baseFormat) => throw new NotImplementedException();

    /// <summary>The unit draws with no texture from now on.</summary>
    public void Release(int unit) => _ = context;

    /// <summary>Called at each swap and glFinish.</summary>
    public void EndFrame() => _ = context;

    /// <summary>Answers a glGet name about bindings or palettes. False if it is none of them.</summary>
    public bool TryGet(GlEnum name, GlResult result) => context is null;

    /// <summary>Saves every unit's bindings and their parameters, for GL_TEXTURE_BIT, reusing the snapshot if one is given.</summary>
    public TextureSnapshot Save(TextureSnapshot? reused) => throw new NotImplementedException();

    /// <summary>Restores a snapshot, which may come from another context.</summary>
    public void Restore(TextureSnapshot snapshot) => _ = context;

    public void Dispose()
    {
    }
}

public sealed class TextureSnapshot;
