using OpenGL32.Raster;
using OpenGL32.Textures;

namespace OpenGL32.Core.Textures;

/// <summary>A value for each target of each unit.</summary>
[InlineArray(BindingSlots.Count)]
internal struct PerBinding<T>
{
    private T first;
}

internal static class BindingSlots
{
    public const int Count = GlLimits.TextureUnits * TextureTarget.Shapes;

    public static int Of(int unit, TextureShape shape) => unit * TextureTarget.Shapes + (int)shape;

    public static TextureShape ShapeOf(int slot) => (TextureShape)(slot % TextureTarget.Shapes);
}

/// <summary>A context's default textures, and the texture that is bound to each target of each unit.</summary>
internal sealed class TextureBindings
{
    private PerBinding<Texture> bound;

    public TextureBindings()
    {
        for (var shape = 0; shape < Defaults.Length; shape++) Defaults[shape] = new Texture(0, (TextureShape)shape);
        for (var slot = 0; slot < BindingSlots.Count; slot++)
        {
            bound[slot] = DefaultOf(slot);
            bound[slot].References++;
        }
    }

    public Texture[] Defaults { get; } = new Texture[TextureTarget.Shapes];

    public Texture this[int slot] => bound[slot];

    public Texture this[int unit, TextureShape shape] => bound[BindingSlots.Of(unit, shape)];

    public Texture DefaultOf(int slot) => Defaults[(int)BindingSlots.ShapeOf(slot)];

    /// <summary>Null stands for the default texture. Gives the one that was bound, whose reference the caller must release.</summary>
    public Texture Exchange(int slot, Texture? texture)
    {
        var old = bound[slot];
        bound[slot] = texture ?? DefaultOf(slot);
        bound[slot].References++;
        return old;
    }
}
