using OpenGL32.Textures.Residency;

namespace OpenGL32.Textures;

/// <summary>
/// Puts pixels into a texture's images once the arguments are checked. The caller holds the store's lock. All memory is obtained before
/// the first change, so a call that throws leaves the texture as it was.
/// </summary>
public sealed unsafe class TextureWriter(Renderer? renderer)
{
    private readonly TexelFiller filler = new(renderer);
    private readonly PlaneRows reductions = new();

    /// <summary>The layout that a texture is about to get.</summary>
    private readonly TextureLayout plan = new(TextureLayout.CubeFaces);

    /// <summary>Replaces an image. Texels that the source does not give are zero, so that a picture never depends on old memory.</summary>
    public void Specify(TextureMemory memory, Texture texture, int face, int level, in TextureImage image, in TexelSource source)
    {
        var last = LastFollowingLevel(texture, level, image);
        var replaced = ImageSet.Of(face, level, last);
        using var workspace = new Workspace(image, last > level);
        plan.CopyFrom(texture.Layout);

        // Images that were lent by a surface go together.
        if (texture.Lender is not null)
        {
            plan.Clear();
            replaced = new ImageSet(~0, Texture.AllLevels);
        }

        // A new first level is a new picture, about to be drawn: it competes for residency again.
        var staysInPlace = plan.Specify(face, level, last, image) && (texture.IsResident || level > 0) && texture.Lender is null;
        using var view = OpenAsPlanned(memory, texture, staysInPlace, image.StoredBytes, replaced);
        texture.Lender = null;
        NoteGenerated(texture, face, level, last);
        if (image.Bounds.IsEmpty) return;

        ref readonly var placed = ref texture.Layout[face, level];
        if (source.Box != image.Bounds) Clear(placed, view.Memory);
        filler.Fill(placed, view.Memory, source);
        Finish(texture, face, level, last, view.Memory, image.Bounds, workspace);
    }

    /// <summary>Changes a part of an image. Drawing into it generates no mipmap, whatever the texture's parameter says.</summary>
    public void Change(TextureMemory memory, Texture texture, int face, int level, in TexelSource source, bool isDrawing = false)
    {
        var image = texture.Layout[face, level];
        var last = isDrawing ? level : LastFollowingLevel(texture, level, image);
        var changedBytes = source.Box.Count * sizeof(uint);
        var isWhole = source.Box == image.Bounds && !(isDrawing && image.BaseFormat == GlEnum.DepthStencil);

        // Generation may have been switched on after the level was given: then the smaller levels are made whole.
        var isNewMipmap = last > level && (image.IsCompressed || !IsGenerated(texture, face, level, last));
        var replaced = ImageSet.Of(face, isWhole ? level : level + 1, isNewMipmap ? last : level);
        using var workspace = new Workspace(image, last > level);
        if (isNewMipmap) plan.CopyFrom(texture.Layout);
        using var view = isNewMipmap
            ? OpenAsPlanned(memory, texture, plan.Specify(face, level, last, image), changedBytes, replaced)
            : Open(memory, texture, changedBytes, replaced);
        NoteGenerated(texture, face, level, last);

        ref readonly var placed = ref texture.Layout[face, level];
        Aprons.CopyBorder(placed, view.Memory, intoApron: true);
        filler.Fill(placed, view.Memory, source);
        Finish(texture, face, level, last, view.Memory, isNewMipmap ? image.Bounds : source.Box, workspace);
    }

    /// <summary>Replaces the levels below the base level, whose faces must be alike, by its reductions.</summary>
    public void GenerateMipmap(TextureMemory memory, Texture texture)
    {
        var image = texture.BaseImage;
        var (first, last) = (texture.Parameters.BaseLevel, texture.LastLevelBelow(image));
        if (last == first) return;

        using var workspace = new Workspace(image, generates: true);
        plan.CopyFrom(texture.Layout);
        var staysInPlace = true;
        for (var face = 0; face < plan.Faces; face++) staysInPlace &= plan.Specify(face, first + 1, last, image.Halved);

        var replaced = new ImageSet(~0, ImageSet.LevelsFrom(first + 1, last));
        using var view = OpenAsPlanned(memory, texture, staysInPlace, texture.Layout.Bytes, replaced);
        for (var face = 0; face < plan.Faces; face++)
        {
            NoteGenerated(texture, face, first, last);
            Aprons.CopyBorder(texture.Layout[face, first], view.Memory, intoApron: true);
            Finish(texture, face, first, last, view.Memory, image.Bounds, workspace);
        }
    }

    /// <summary>The last level that a change to this one is carried on to.</summary>
    private static int LastFollowingLevel(Texture texture, int level, in TextureImage image) =>
        texture.Parameters.GeneratesMipmap && level == texture.Parameters.BaseLevel && texture.Shape != TextureShape.Rectangle
            ? texture.LastLevelBelow(image)
            : level;

    private static bool IsGenerated(Texture texture, int face, int first, int last) =>
        texture.Generated.Levels == ImageSet.LevelsFrom(first, last) && texture.Generated.Contains(face, first);

    private static void NoteGenerated(Texture texture, int face, int first, int last)
    {
        var (faces, levels) = texture.Generated;
        var generated = ImageSet.Of(face, first, last);
        texture.Generated = last == first ? new ImageSet(faces & ~generated.Faces, levels)
            : levels == generated.Levels ? new ImageSet(faces | generated.Faces, levels)
            : generated;
    }

    private static void Clear(in TextureImage image, byte* memory)
    {
        if (image.HasDerivedTexels) NativeMemory.Clear(memory + image.StoredOffset, (nuint)image.StoredBytes);
        else new Span<uint>(image.Texels(memory), image.Count).Fill(InternalFormats.ToTexel(image.BaseFormat).Apply(0));
    }

    private static void NoteChange(TextureMemory memory, Texture texture, ImageSet replaced)
    {
        if (replaced.Levels != 0) texture.MarkStale(replaced.Levels);
        texture.Version++;
        memory.Report.Counts.Uploads++;
    }

    private Section.View Open(TextureMemory memory, Texture texture, long changedBytes, ImageSet replaced)
    {
        var view = memory.Edit(texture, changedBytes, replaced, renderer);
        NoteChange(memory, texture, replaced);
        return view;
    }

    private Section.View OpenAsPlanned(TextureMemory memory, Texture texture, bool staysInPlace, long changedBytes, ImageSet replaced)
    {
        var view = staysInPlace ? memory.Edit(texture, changedBytes, replaced, renderer) : memory.Reshape(texture, plan, replaced, renderer);
        NoteChange(memory, texture, replaced);
        if (!staysInPlace) return view;

        texture.Layout.CopyFrom(plan);
        if (texture.Block is not null) plan.WriteLevelTable(view.Memory);
        return view;
    }

    /// <summary>Carries a change on to the border, to what is derived, and to the smaller levels up to the last.</summary>
    private void Finish(Texture texture, int face, int level, int last, byte* memory, TexelBox changed, in Workspace workspace)
    {
        if (workspace.Memory is not null)
        {
            ReduceCompressed(texture.Layout, face, level, last, memory, workspace);
            last = level;
        }

        for (; level <= last; level++)
        {
            ref readonly var image = ref texture.Layout[face, level];
            var reduced = changed;
            if (level < last)
            {
                ref readonly var next = ref texture.Layout[face, level + 1];
                Aprons.CopyBorder(next, memory, intoApron: true);
                reduced = Mipmaps.Reduce(memory, image, next, changed);
            }

            Aprons.CopyBorder(image, memory, intoApron: false);
            texture.Follow(face, level, memory, changed);
            changed = reduced;
        }
    }

    /// <summary>Each level is reduced from the one before as it was before compression, so that the losses do not add up.</summary>
    private void ReduceCompressed(TextureLayout layout, int face, int first, int last, byte* memory, in Workspace workspace)
    {
        var source = workspace.First;
        CompressedImages.Decode(layout[face, first], memory, source.Bounds.Area, source.Texel(workspace.Memory, 0, 0));
        for (var level = first + 1; level <= last; level++)
        {
            var target = source.Halved with { TexelOffset = source.TexelOffset == 0 ? workspace.First.StoredBytes : 0 };
            Mipmaps.Reduce(workspace.Memory, source, target, source.Bounds);

            var rows = reductions.Of(new Planes(target.Pitch, target.Texel(workspace.Memory, 0, 0)), ByteSwizzle.Identity);
            filler.Fill(layout[face, level], memory, new TexelSource(target.Bounds, rows));
            source = target;
        }
    }

    /// <summary>Room for two levels of plain texels, if a compressed image is to be reduced.</summary>
    private readonly struct Workspace : IDisposable
    {
        public Workspace(in TextureImage image, bool generates)
        {
            if (!generates || !image.IsCompressed) return;

            First = new TextureImage(TextureShape.Plane, GlEnum.Rgba, image.Width, image.Height);
            Memory = (byte*)NativeMemory.Alloc((nuint)(First.StoredBytes + First.Halved.StoredBytes));
        }

        public TextureImage First { get; }

        public byte* Memory { get; }

        public void Dispose()
        {
            if (Memory is not null) NativeMemory.Free(Memory);
        }
    }
}
