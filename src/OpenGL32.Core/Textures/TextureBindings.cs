using OpenGL32.Textures;

namespace OpenGL32.Core.Textures;

/// <summary>A texture for each target of each unit.</summary>
[InlineArray(Count)]
internal struct TextureBindings
{
    public const int Targets = 2;
    public const int Count = GlLimits.TextureUnits * Targets;

    private Texture first;

    public static bool IsTarget(GlEnum target) => target is GlEnum.Texture1D or GlEnum.Texture2D;

    public static bool IsProxy(GlEnum target) => target is GlEnum.ProxyTexture1D or GlEnum.ProxyTexture2D;

    /// <summary>0 for one dimension and 1 for two, of a target or its proxy.</summary>
    public static int IndexOf(GlEnum target) => target is GlEnum.Texture2D or GlEnum.ProxyTexture2D ? 1 : 0;

    public static int SlotOf(int unit, GlEnum target) => unit * Targets + IndexOf(target);
}

/// <summary>What GL_TEXTURE_BIT saves of the texture objects. It keeps none of them alive.</summary>
public sealed class TextureSnapshot
{
    internal TextureBindings Bindings;

    internal TextureParameters[] Parameters { get; } = new TextureParameters[TextureBindings.Count];

    internal TextureStore? Store { get; set; }
}
