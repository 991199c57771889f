using OpenGL32.Core.Pixels;
using OpenGL32.Core.Rendering;
using OpenGL32.Core.State;
using OpenGL32.Core.Textures;

namespace OpenGL32.Core.Queries;

/// <summary>The declarations for the state of textures and pixels, which belong beside that state.</summary>
[GlCapability(GlEnum.Texture1D, GlEnum.TextureBit, StateGroup.Textures, PerUnit = true)]
[GlCapability(GlEnum.Texture2D, GlEnum.TextureBit, StateGroup.Textures, PerUnit = true)]
[GlCapability(GlEnum.Texture3D, GlEnum.TextureBit, StateGroup.Textures, PerUnit = true)]
[GlCapability(GlEnum.TextureCubeMap, GlEnum.TextureBit, StateGroup.Textures, PerUnit = true)]
[GlCapability(GlEnum.TextureRectangle, GlEnum.TextureBit, StateGroup.Textures, PerUnit = true)]
[GlCapability(GlEnum.SharedTexturePalette, GlEnum.TextureBit, StateGroup.Textures)]
public sealed class TextureDeclarations(GlContext context)
{
    [GlAttributeGroup(GlEnum.TextureBit, StateGroup.Textures)]
    public ref TextureEnvironmentSet Environments => ref context.State.TextureEnvironments.State;

    [GlAttributeGroup(GlEnum.PixelModeBit)]
    public ref PixelModeState PixelModes => ref context.Pixels.Modes;

    [GlAttributeGroup(GlEnum.ClientPixelStoreBit, Client = true)]
    public ref PixelStoreState PixelStore => ref context.Pixels.Store;

    [GlAttributeGroup(GlEnum.TextureBit, Restore = nameof(Restore))]
    public TextureSnapshot Save(TextureSnapshot? reused) => context.Textures.Save(reused);

    public void Restore(TextureSnapshot saved) => context.Textures.Restore(saved);

    [GlState]
    public bool TryGet(GlEnum name, GlResult result) => context.Textures.TryGet(name, result) || context.Pixels.TryGet(name, result);
}
