using OpenGL32.Core.Lists;
using OpenGL32.Core.Rendering;
using OpenGL32.Core.State;
using OpenGL32.Textures;

namespace OpenGL32.Core.Textures;

/// <summary>The commands on texture names, parameters and residency (GL 1.1, 3.8.3 and 3.8.8).</summary>
public sealed unsafe class TextureObjects(ErrorState errors, FixedState state, Pipeline pipeline, TextureSystem textures)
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

        using var change = textures.BeginChange();
        foreach (var name in new Span<uint>(names, count))
        {
            if (Store.Find(name) is { } texture) textures.Unbind(texture);
            Store.Delete(name, textures.Renderer);
        }
    }

    [GlCommand("glIsTexture{,EXT}")]
    public bool IsTexture(uint name)
    {
        lock (Store.Gate) return Store.Find(name) is not null;
    }

    [GlCommand("glBindTexture{,EXT}", Listable = true)]
    public void Bind(GlEnum target, uint name)
    {
        if (!CheckTarget(target)) return;
        // Where others share the store, binding again is how a program asks to see their changes.
        if (textures.Bound(target).Name == name && (name == 0 || !Store.WasShared)) return;

        pipeline.BeforeChange(StateGroup.Textures);
        lock (Store.Gate)
        {
            var texture = name == 0 ? null : Store.Find(name) ?? Store.Create(name, target);
            if (texture is not null && texture.Target != target)
                errors.InvalidOperation("the texture was first bound to another target");
            else textures.Bind(TextureBindings.SlotOf(state.ActiveTexture, target), texture);
        }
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
                errors.InvalidValue("an element is 0 or names no texture");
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

    [GlCommand("glTexParameter{f,i}{,v}", Listable = true)]
    public void SetParameter(GlEnum target, GlEnum name, GlValues values)
    {
        if (!CheckTarget(target)) return;

        // Programs set the same filters before every draw. That must not break the batch, and needs no lock to be seen.
        var texture = textures.Bound(target);
        var parameters = texture.Parameters;
        if (!parameters.TrySet(name, values)) { errors.InvalidEnum("the name or its value is not accepted"); return; }
        if (!parameters.SamplesAs(texture.Parameters)) pipeline.BeforeChange(StateGroup.Textures);
        else if (name is not (GlEnum.TexturePriority or GlEnum.GenerateMipmap or LaterNames.TextureWrapR)) return;

        using var scope = Store.Gate.EnterScope();
        parameters = texture.Parameters;
        parameters.TrySet(name, values);
        textures.SetParameters(texture, parameters);
    }

    [GlCommand("glGetTexParameter{f,i}v")]
    public void GetParameter(GlEnum target, GlEnum name, GlResult result)
    {
        if (!CheckTarget(target)) return;

        using var scope = Store.Gate.EnterScope();
        if (name == GlEnum.TextureResident) result.Add(textures.Bound(target).IsResident);
        else if (!textures.Bound(target).Parameters.TryGet(name, result)) errors.InvalidEnum("the name is not a texture parameter");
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

    private bool CheckTarget(GlEnum target)
    {
        if (TextureBindings.IsTarget(target)) return true;
        errors.InvalidEnum("the target is not GL_TEXTURE_1D or GL_TEXTURE_2D");
        return false;
    }

    private bool CheckArray(int count, void* array)
    {
        if (count == 0 || (count > 0 && array is not null)) return true;
        errors.InvalidValue(count < 0 ? "the count is negative" : "an array is null");
        return false;
    }
}
