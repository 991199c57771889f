using OpenGL32.Core.Lists;
using OpenGL32.Core.Rendering;
using OpenGL32.Core.State;
using OpenGL32.Raster;
using OpenGL32.Textures;

namespace OpenGL32.Core.Textures;

/// <summary>The commands on texture objects as wholes: their names, residency and mipmaps (GL 1.5, 3.8.12).</summary>
public sealed unsafe class TextureObjects(ErrorState errors, TextureSelector selector, Pipeline pipeline, TextureSystem textures)
{
    private TextureStore Store => textures.Store;

    [GlCommand("glGenTextures{,EXT}")]
    public void Generate(int count, uint* names)
    {
        if (!CheckArray(count, names)) return;
        lock (Store.Gate) Store.Generate(new Span<uint>(names, count));
    }

    [GlCommand("glDeleteTextures{,EXT}")]
    public void Delete(int count, uint* names)
    {
        if (!CheckArray(count, names)) return;

        foreach (var name in new Span<uint>(names, count))
        {
            var texture = Find(name);
            if (texture is not null) textures.Attachments.OnDelete(texture);

            using var change = textures.BeginChange();
            if (texture is not null) Unbind(texture);
            Store.Delete(name, textures.Renderer);
        }
    }

    [GlCommand("glIsTexture{,EXT}")]
    public bool IsTexture(uint name) => Find(name) is not null;

    [GlCommand("glBindTexture{,EXT}", Listable = true)]
    public void Bind(GlEnum targetName, uint name)
    {
        if (TextureTarget.Of(targetName) is not { IsBindable: true } target)
        {
            errors.InvalidEnum("no texture can be bound to the target", targetName);
            return;
        }

        // Where others share the store, binding again is how a program asks to see their changes.
        if (textures.Bound(target.Shape).Name == name && (name == 0 || !Store.WasShared)) return;

        pipeline.BeforeChange(StateGroup.Textures);
        using var scope = Store.Gate.EnterScope();
        var texture = name == 0 ? null : Store.Find(name) ?? Store.Create(name, target.Shape);
        if (texture is not null && texture.Shape != target.Shape) errors.InvalidOperation("the texture was first bound to another target", name);
        else textures.Bind(BindingSlots.Of(selector.Unit, target.Shape), texture);
    }

    [GlCommand("glAreTexturesResident{,EXT}")]
    public bool AreResident(int count, uint* names, byte* residences)
    {
        if (!CheckArray(count, names)) return false;

        var allAreResident = true;
        using var scope = Store.Gate.EnterScope();
        foreach (var name in new Span<uint>(names, count))
        {
            if (Store.Find(name) is not { } texture)
            {
                errors.InvalidValue("an element is 0 or names no texture", name);
                return false;
            }

            allAreResident &= texture.IsResident;
        }

        if (allAreResident || !CheckArray(count, residences)) return allAreResident;
        for (var index = 0; index < count; index++) residences[index] = Store.Find(names[index])!.IsResident ? (byte)1 : (byte)0;
        return false;
    }

    [GlCommand("glPrioritizeTextures{,EXT}", Listable = true, Capture = nameof(CapturePriorities))]
    public void Prioritize(int count, uint* names, float* priorities)
    {
        if (!CheckArray(count, names) || !CheckArray(count, priorities)) return;

        using var scope = Store.Gate.EnterScope();
        for (var index = 0; index < count; index++)
        {
            if (Store.Find(names[index]) is { } texture) Store.Memory.SetPriority(texture, Arguments.Saturate(priorities[index]));
        }
    }

    [GlCommand("glGenerateMipmap{,EXT}")]
    public void GenerateMipmap(GlEnum name)
    {
        if (TextureTarget.Of(name) is not { IsBindable: true, Shape: not TextureShape.Rectangle } target)
        {
            errors.InvalidEnum("the target has no mipmaps", name);
            return;
        }

        var texture = textures.Access(target.Shape);
        using var change = textures.BeginChange();
        if (texture.HasBaseImage && texture.HasLevelsUpTo(texture.Parameters.BaseLevel)) textures.Writer.GenerateMipmap(Store.Memory, texture);
        else if (target.Shape == TextureShape.Cube) errors.InvalidOperation("the faces of the cube map are not alike", texture.Name);
    }

    [GlState]
    internal bool TryGet(GlEnum name, GlResult result)
    {
        switch (name)
        {
            case GlEnum.TextureBinding1D: result.Add(textures.Bound(TextureShape.Line).Name); return true;
            case GlEnum.TextureBinding2D: result.Add(textures.Bound(TextureShape.Plane).Name); return true;
            case GlEnum.TextureBinding3D: result.Add(textures.Bound(TextureShape.Volume).Name); return true;
            case GlEnum.TextureBindingCubeMap: result.Add(textures.Bound(TextureShape.Cube).Name); return true;
            case GlEnum.TextureBindingRectangle: result.Add(textures.Bound(TextureShape.Rectangle).Name); return true;
            case GlEnum.MaxTextureSize: result.Add(TextureTarget.MaxSizeOf(TextureShape.Plane)); return true;
            case GlEnum.Max3DTextureSize: result.Add(TextureTarget.MaxSizeOf(TextureShape.Volume)); return true;
            case GlEnum.MaxCubeMapTextureSize: result.Add(TextureTarget.MaxSizeOf(TextureShape.Cube)); return true;
            case GlEnum.MaxRectangleTextureSize: result.Add(TextureTarget.MaxSizeOf(TextureShape.Rectangle)); return true;
            default: return false;
        }
    }

    internal static void CapturePriorities(ListRecorder recorder, int count, ref uint* names, ref float* priorities)
    {
        if (count <= 0 || names is null || priorities is null)
        {
            names = null;
            return;
        }

        var copy = (uint*)recorder.Allocate((long)count * (sizeof(uint) + sizeof(float)));
        new Span<uint>(names, count).CopyTo(new Span<uint>(copy, count));
        new Span<float>(priorities, count).CopyTo(new Span<float>(copy + count, count));
        names = copy;
        priorities = (float*)(copy + count);
    }

    private Texture? Find(uint name)
    {
        lock (Store.Gate) return Store.Find(name);
    }

    private void Unbind(Texture texture)
    {
        for (var unit = 0; unit < GlLimits.TextureUnits; unit++)
        {
            if (textures.Bindings[unit, texture.Shape] == texture) textures.Bind(BindingSlots.Of(unit, texture.Shape), null);
        }
    }

    private bool CheckArray(int count, void* array)
    {
        if (count == 0 || (count > 0 && array is not null)) return true;
        errors.InvalidValue(count < 0 ? "the count is negative" : "an array is null", count);
        return false;
    }
}
