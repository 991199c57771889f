using OpenGL32.Core.State;
using OpenGL32.Raster;
using OpenGL32.Textures;
using OpenGL32.Textures.Residency;

namespace OpenGL32.Core.Textures;

/// <summary>Makes textures ready for drawing, and holds the memory that each unit draws with.</summary>
internal sealed class DrawnTextures(ErrorState errors, Enables enables, Renderer renderer, TextureSystem textures)
{
    private PerUnit<TextureBlock?> held;

    private TextureStore Store => textures.Store;

    /// <summary>
    /// Makes a unit's enabled texture resident and describes it. False if there is none, or if it is incomplete. The memory stays as
    /// it is for all drawing that is queued until the unit's next <see cref="Acquire"/>.
    /// </summary>
    /// <param name="unit">The texture unit.</param>
    /// <param name="lodBias">The unit's own.</param>
    /// <param name="sampler">How to sample the texture.</param>
    /// <param name="baseFormat">Alpha, Luminance, LuminanceAlpha, Intensity, Rgb or Rgba.</param>
    public bool Acquire(int unit, float lodBias, ref Sampler sampler, out GlEnum baseFormat)
    {
        baseFormat = GlEnum.None;
        var texture = EnabledIn(unit);
        if (texture is null && held[unit] is null) return false;

        using var scope = Store.Gate.EnterScope();
        LetGo(unit);
        if (texture is null || !(texture.IsReady || Prepare(texture, unit))) return false;

        sampler = texture.Sampler;
        if (lodBias != 0) sampler.DetailBias = texture.Parameters.DetailBiasWith(lodBias);
        baseFormat = texture.BaseFormat;

        var block = texture.Block!;
        held[unit] = block;
        block.Holders++;
        Store.Memory.Touch(texture);
        return true;
    }

    /// <summary>The caller holds the store's lock.</summary>
    public void LetGoOfAll()
    {
        for (var unit = 0; unit < GlLimits.TextureUnits; unit++) LetGo(unit);
    }

    private Texture? EnabledIn(int unit) => enables.EnabledTexture(unit) is { } shape ? textures.Bindings[unit, shape] : null;

    private void LetGo(int unit)
    {
        if (held[unit] is not { } block) return;

        block.LetGo(renderer);
        held[unit] = null;
        if (block.IsOrphaned) Store.Memory.Blocks.Return(block, renderer);
    }

    private bool Prepare(Texture texture, int unit)
    {
        var isPaletted = texture.BaseImage.IsPaletted;
        var palette = isPaletted ? textures.Palettes.InUseBy(texture) : null;
        if (!texture.IsComplete || (isPaletted && palette is not { Texels.Length: > 0 })) return false;

        try
        {
            if (texture.Block is null) Reload(texture, unit);
            if (texture.Requires(palette))
            {
                Store.Memory.MakeExclusive(texture, isPaletted ? texture.Layout.Bytes : 0, replaced: default, renderer);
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
        texture.IsReady = !isPaletted;
        return true;
    }

    private void Reload(Texture texture, int reloadingUnit)
    {
        var drawn = default(PerUnit<Texture?>);
        for (var unit = 0; unit < GlLimits.TextureUnits; unit++)
        {
            drawn[unit] = EnabledIn(unit);
            // Units are acquired in order, so the later ones still hold the blocks of the draw before.
            if (unit > reloadingUnit) LetGo(unit);
        }

        if (!Store.Memory.Reload(texture, drawn, renderer)) errors.OutOfMemory("there is no backing to evict textures to");
    }

    [InlineArray(GlLimits.TextureUnits)]
    private struct PerUnit<T>
    {
        private T first;
    }
}
