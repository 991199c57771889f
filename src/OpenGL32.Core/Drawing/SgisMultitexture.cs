using OpenGL32.Core.State;

namespace OpenGL32.Core.Drawing;

/// <summary>SGIS_multitexture, the forerunner of ARB_multitexture, as GLQuake and Quake 2 use it. It never had a final specification.</summary>
public sealed class SgisMultitexture(ErrorState errors, TextureSelector selector, ClientArrays arrays, CurrentValues values)
{
    [GlState(GlEnum.MaxTexturesSgis)]
    internal const int Units = GlLimits.TextureUnits;

    [GlState(GlEnum.SelectedTextureSgis)]
    internal GlEnum Selected => GlEnum.Texture0Sgis + (uint)selector.Unit;

    /// <summary>It has one selector for the server's commands and the arrays alike.</summary>
    [GlCommand("glSelectTextureSGIS", Listable = true)]
    public void Select(GlEnum target)
    {
        if (!TryFind(target, out var unit)) return;

        selector.Unit = unit;
        arrays.State.ActiveTexture = unit;
    }

    [GlCommand("glMTexCoord{2}{f}{,v}SGIS", Listable = true, PerVertex = true)]
    public void TexCoord(GlEnum target, float s, float t)
    {
        if (TryFind(target, out var unit)) values.MultiTexCoord(GlEnum.Texture0 + (uint)unit, s, t);
    }

    private bool TryFind(GlEnum target, out int unit)
    {
        if (target.IsAmong(GlEnum.Texture0Sgis, Units, out unit)) return true;

        errors.InvalidEnum("there is no such texture unit", target);
        return false;
    }
}
