using OpenGL32.Textures.Residency;

namespace OpenGL32.Textures;

/// <summary>Puts pixels into a texture's levels once the arguments are checked. The caller holds the store's lock.</summary>
public sealed unsafe class TextureWriter(Renderer renderer)
{
    private readonly TexelFiller filler = new(renderer);

    /// <summary>Replaces a level. Texels that the source does not give are zero, so that a picture never depends on old memory.</summary>
    public void Specify(TextureMemory memory, Texture texture, int level, in TextureImage image, in TexelSource source)
    {
        var generates = level == 0 && texture.Parameters.GeneratesMipmap;
        var replaced = generates ? (2 << image.SmallerLevels) - 1 : 1 << level;
        var layout = texture.Layout;
        // A new first level is a new picture, about to be drawn: it competes for residency again.
        var staysInPlace = layout.Specify(level, image, generates) && (texture.IsResident || level > 0);
        using var view = staysInPlace
            ? memory.Edit(texture, image.Bytes, ~replaced, renderer)
            : memory.Reshape(texture, layout, ~replaced, renderer);

        texture.Layout = layout;
        texture.IsReady = false;
        texture.StaleLevels |= replaced;
        texture.HasGeneratedLevels = generates;
        memory.Report.Counts.Uploads++;
        if (staysInPlace && texture.Block is not null) layout.WriteLevelTable(view.Memory);
        if (image.Bytes == 0) return;

        ref readonly var placed = ref texture.Layout[level];
        if (source.Area != image.Bounds) Clear(placed, view.Memory);
        filler.Fill(placed, view.Memory, source);
        Finish(texture, level, view.Memory, image.Bounds, generates);
    }

    public void Change(TextureMemory memory, Texture texture, int level, in TexelSource source)
    {
        var image = texture.Layout[level];
        var generates = level == 0 && texture.Parameters.GeneratesMipmap;
        var kept = source.Area == image.Bounds ? ~(1 << level) : Texture.AllLevels;

        // Generation may have been switched on after the level was given: then the smaller levels are made whole.
        var layout = texture.Layout;
        var isNewMipmap = generates && !texture.HasGeneratedLevels;
        if (isNewMipmap) kept &= ~((2 << image.SmallerLevels) - 2);
        var staysInPlace = !isNewMipmap || layout.Specify(0, image, withSmallerLevels: true);
        using var view = staysInPlace
            ? memory.Edit(texture, (long)source.Area.Width * source.Area.Height * sizeof(uint), kept, renderer)
            : memory.Reshape(texture, layout, kept, renderer);

        texture.HasGeneratedLevels = generates;
        memory.Report.Counts.Uploads++;
        if (isNewMipmap)
        {
            texture.Layout = layout;
            if (staysInPlace && texture.Block is not null) layout.WriteLevelTable(view.Memory);
        }

        ref readonly var placed = ref texture.Layout[level];
        if (kept != Texture.AllLevels) (texture.StaleLevels, texture.IsReady) = (texture.StaleLevels | ~kept, false);
        Aprons.CopyBorder(placed, view.Memory, intoApron: true);
        filler.Fill(placed, view.Memory, source);
        Finish(texture, level, view.Memory, isNewMipmap ? image.Bounds : source.Area, generates);
    }

    private static void Clear(in TextureImage image, byte* memory)
    {
        var texel = InternalFormats.ToTexel(InternalFormats.BaseOf(image.InternalFormat)).Apply(0);
        new Span<uint>(image.Texel(memory, -1, -1), image.Count).Fill(texel);
        if (image.IsPaletted) NativeMemory.Clear(image.PaletteIndex(memory, -1, -1), (nuint)image.Count * sizeof(ushort));
    }

    /// <summary>Carries a change on to the border, the apron and, if they are generated, the smaller levels.</summary>
    private static void Finish(Texture texture, int level, byte* memory, PixelRect changed, bool generates)
    {
        var last = generates ? texture.Layout[0].SmallerLevels : level;
        for (; level <= last; level++)
        {
            ref readonly var image = ref texture.Layout[level];
            var reduced = changed;
            if (level < last)
            {
                Aprons.CopyBorder(texture.Layout[level + 1], memory, intoApron: true);
                reduced = Mipmaps.Reduce(memory, image, texture.Layout[level + 1], changed);
            }

            Aprons.CopyBorder(image, memory, intoApron: false);
            if (image.BorderX > 0 || image.IsPaletted) (texture.StaleLevels, texture.IsReady) = (texture.StaleLevels | 1 << level, false);
            else if ((texture.StaleLevels & 1 << level) == 0) texture.Aprons.Update(image, memory, changed.Bottom, changed.Top);
            changed = reduced;
        }
    }
}
