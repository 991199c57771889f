namespace OpenGL32.Core.State;

/// <summary>GL 1.5, 2.11.2: which texture unit the server's commands concern.</summary>
public sealed class TextureSelector(ErrorState errors)
{
    [GlAttributeGroup(GlEnum.TextureBit)]
    public int Unit;

    [GlState(GlEnum.ActiveTexture)]
    internal GlEnum Name => GlEnum.Texture0 + (uint)Unit;

    [GlCommand("glActiveTexture{,ARB}", Listable = true)]
    public void Choose(GlEnum texture)
    {
        if (texture.IsAmong(GlEnum.Texture0, GlLimits.TextureUnits, out var unit) && Profiles.Offers(texture)) Unit = unit;
        else errors.InvalidEnum("there is no such texture unit", texture);
    }
}
