using OpenGL32.Raster;
using OpenGL32.Textures;

namespace OpenGL32.Core.Textures;

/// <summary>What the name of a target stands for: a kind of texture, one face of it, or its proxy.</summary>
internal readonly record struct TextureTarget(GlEnum Name, TextureShape Shape, bool IsProxy = false)
{
    public const int Shapes = (int)TextureShape.Cube + 1;

    private const int GenericSize = 1024;

    /// <summary>0 for all but the later faces of a cube map.</summary>
    public int Face => IsFace ? (int)(Name - GlEnum.TextureCubeMapPositiveX) : 0;

    /// <summary>Whether textures are bound to it.</summary>
    public bool IsBindable => !IsProxy && !IsFace;

    /// <summary>Whether it names one image of each level.</summary>
    public bool HasImages => Name != GlEnum.TextureCubeMap;

    public int Dimensions => Shape switch { TextureShape.Line => 1, TextureShape.Volume => 3, _ => 2 };

    public bool CanBeCompressed => Shape is TextureShape.Plane or TextureShape.Cube;

    public int LastLevel => Shape == TextureShape.Rectangle ? 0 : BitOperations.Log2((uint)MaxSizeOf(Shape));

    private bool IsFace => Name is >= GlEnum.TextureCubeMapPositiveX and <= GlEnum.TextureCubeMapNegativeZ;

    /// <summary>Null for a name that is none, or that the profile does not offer.</summary>
    [MethodImpl(AggressiveInlining)]
    public static TextureTarget? Of(GlEnum name) => name == GlEnum.Texture2D ? new TextureTarget(name, TextureShape.Plane) : OfRarer(name);

    public static int MaxSizeOf(TextureShape shape) => shape switch
    {
        TextureShape.Volume => GlLimits.VolumeTextureSize,
        TextureShape.Cube => GlLimits.CubeMapSize,
        _ => Settings.Current.GenericProfile ? GenericSize : GlLimits.TextureSize,
    };

    /// <summary>The longest side that an image may have, without its border; 0 if there is no such level.</summary>
    public int MaxSizeAt(int level) => (uint)level <= LastLevel ? MaxSizeOf(Shape) >> level : 0;

    /// <summary>Its place in a table with a proxy image for each shape and level.</summary>
    public int ProxyIndex(int level) => (int)Shape * TextureLayout.Levels + level;

    private static TextureTarget? OfRarer(GlEnum name) => (Profiles.Offers(name) ? name : GlEnum.None) switch
    {
        GlEnum.Texture1D => new(name, TextureShape.Line),
        GlEnum.Texture3D => new(name, TextureShape.Volume),
        GlEnum.TextureRectangle => new(name, TextureShape.Rectangle),
        GlEnum.TextureCubeMap or (>= GlEnum.TextureCubeMapPositiveX and <= GlEnum.TextureCubeMapNegativeZ) => new(name, TextureShape.Cube),
        GlEnum.ProxyTexture1D => new(name, TextureShape.Line, IsProxy: true),
        GlEnum.ProxyTexture2D => new(name, TextureShape.Plane, IsProxy: true),
        GlEnum.ProxyTexture3D => new(name, TextureShape.Volume, IsProxy: true),
        GlEnum.ProxyTextureRectangle => new(name, TextureShape.Rectangle, IsProxy: true),
        GlEnum.ProxyTextureCubeMap => new(name, TextureShape.Cube, IsProxy: true),
        _ => null,
    };
}
