using OpenGL32.Pixels;
using OpenGL32.Textures;
using OpenGL32.Textures.Residency;

namespace OpenGL32.Core.Textures;

/// <summary>An image as a framebuffer object sees it: without its border, and with sizes of 0 if it is undefined.</summary>
public readonly record struct AttachedImage(int Width, int Height, int Depth, GlEnum BaseFormat, GlEnum InternalFormat, bool IsCompressed);

/// <summary>
/// What framebuffer objects need of textures. A texture's rows have aprons and a pitch of their own, so drawing goes to other planes,
/// and a slice is copied in and out. Each method takes the store's lock itself.
/// </summary>
public sealed unsafe class TextureAttachments(TextureSystem textures)
{
    private readonly PlaneRows rows = new();

    /// <summary>Raised outside the store's lock before a command reads or changes a texture's images, and again after a copy.</summary>
    public event Action<Texture>? Accessing;

    /// <summary>Raised outside the store's lock before a texture's name is deleted.</summary>
    public event Action<Texture>? Deleting;

    private TextureStore Store => textures.Store;

    /// <summary>The texture of a name, if there is one. It lives on until <see cref="Release"/>, even if the name is deleted.</summary>
    public Texture? Hold(uint name)
    {
        using var scope = Store.Gate.EnterScope();
        var texture = Store.Find(name);
        if (texture is not null) texture.References++;
        return texture;
    }

    public void Release(Texture texture)
    {
        lock (Store.Gate) Store.Release(texture, textures.OwnRenderer);
    }

    /// <summary>Makes a texture resident, and keeps it so, and alive, until <see cref="Unpin"/>. If this throws, it is not pinned.</summary>
    public void Pin(Texture texture)
    {
        using var change = textures.BeginChange();
        if (!texture.IsResident) Store.Memory.Reload(texture, [], textures.Renderer);
        Store.Memory.Touch(texture);
        texture.Pins++;
        texture.References++;
    }

    public void Unpin(Texture texture)
    {
        using var scope = Store.Gate.EnterScope();
        texture.Pins--;
        Store.Release(texture, textures.OwnRenderer);
    }

    public AttachedImage Describe(Texture texture, int face, int level)
    {
        using var scope = Store.Gate.EnterScope();
        ref readonly var image = ref texture.Layout[face, level];
        return new AttachedImage(image.Width, image.Height, image.Depth, image.BaseFormat, image.InternalFormat, image.IsCompressed);
    }

    /// <summary>It changes with every change to an image.</summary>
    public long Version(Texture texture)
    {
        lock (Store.Gate) return texture.Version;
    }

    /// <summary>Copies a slice to those of the planes that are not null. Nothing happens if the image has another size or kind by now.</summary>
    public void Load(Texture texture, int face, int level, int slice, int width, int height, in Planes planes)
    {
        using var scope = Store.Gate.EnterScope();
        ref readonly var image = ref texture.Layout[face, level];
        if (!Fits(image, slice, width, height, planes)) return;

        using var view = TextureMemory.Open(texture);
        var toColors = InternalFormats.FromTexel(image.BaseFormat);
        for (var y = 0; y < height; y++)
        {
            var texels = image.Texel(view.Memory, 0, y, slice);
            var row = y * planes.Stride;
            if (planes.Colors is not null) toColors.Expand((byte*)texels, sizeof(uint), planes.Colors + row, width);
            if (planes.Depths is not null) DepthStencil.DepthOnly.Expand((byte*)texels, sizeof(uint), (uint*)planes.Depths + row, width);
            if (planes.Stencils is not null) DepthStencil.StencilOnly.Contract(texels, planes.Stencils + row, sizeof(byte), width);
        }
    }

    /// <summary>The reverse of <see cref="Load"/>. All drawing on the planes must be finished.</summary>
    public void Save(Texture texture, int face, int level, int slice, int width, int height, in Planes planes)
    {
        using var change = textures.BeginChange();
        var image = texture.Layout[face, level];
        if (!Fits(image, slice, width, height, planes)) return;

        var box = TexelBox.FromSize(0, 0, slice, width, height, 1);
        var source = new TexelSource(box, rows.Of(planes, InternalFormats.ToTexel(image.BaseFormat)));
        textures.Writer.Change(Store.Memory, texture, face, level, source, isDrawing: true);
    }

    internal void OnAccess(Texture texture) => Accessing?.Invoke(texture);

    internal void OnDelete(Texture texture) => Deleting?.Invoke(texture);

    private static bool Fits(in TextureImage image, int slice, int width, int height, in Planes planes) =>
        !image.IsNull && image.Width == width && image.Height == height && (uint)slice < (uint)image.Depth
            && !image.HasDerivedTexels && image.HasDepth == (planes.Colors is null);
}
