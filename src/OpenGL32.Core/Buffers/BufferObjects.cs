using OpenGL32.Core.Pixels;
using OpenGL32.Core.State;
using OpenGL32.Raster;

namespace OpenGL32.Core.Buffers;

/// <summary>GL 1.5, 2.9. None of its commands is compiled into a list.</summary>
/// <remarks>A large draw reads its buffers later, where they lie. A command that changes one waits for that, but never for the rasterizer.</remarks>
public sealed unsafe class BufferObjects(ErrorState errors, ClientArrays arrays, PixelStore pixelStore, Renderer renderer) : IDisposable
{
    internal BufferSpace Space { get; private set; } = new();

    /// <summary>False until a buffer is bound, which lets drawing from plain arrays skip all of this.</summary>
    internal bool WereUsed { get; private set; }

    internal bool IsEmpty => Space.Names.IsEmpty;

    private static ReadOnlySpan<GlEnum> Targets => [GlEnum.ArrayBuffer, GlEnum.ElementArrayBuffer, GlEnum.PixelPackBuffer, GlEnum.PixelUnpackBuffer];

    private ref ClientArrayState Arrays => ref arrays.State;

    [GlCommand("glGenBuffers{,ARB}")]
    public void Generate(int count, uint* names)
    {
        lock (Space.Gate) Space.Names.Generate(count, names, errors);
    }

    [GlCommand("glDeleteBuffers{,ARB}")]
    public void Delete(int count, uint* names)
    {
        if (count < 0) { errors.InvalidValue("the count is negative", count); return; }

        using var access = Space.Gate.EnterScope();
        foreach (var name in new ReadOnlySpan<uint>(names, count))
        {
            Space.Names.Remove(name, name + 1L);
            if (!Space.Objects.Remove(name, out var buffer)) continue;

            buffer.WaitUntilRead(renderer);
            buffer.Free();
            foreach (var target in Targets)
            {
                if (Binding(target) == name) Binding(target) = 0;
            }

            // What was an offset must not turn into an address.
            foreach (ref var array in Arrays.All)
            {
                if (array.Buffer == name) array.Describe(array.Size, array.Type, array.Stride, array.Count);
            }
        }
    }

    [GlCommand("glIsBuffer{,ARB}")]
    public bool IsBuffer(uint name)
    {
        lock (Space.Gate) return Space.Objects.ContainsKey(name);
    }

    [GlCommand("glBindBuffer{,ARB}")]
    public void Bind(GlEnum target, uint name)
    {
        if (!CheckTarget(target)) return;

        using var access = Space.Gate.EnterScope();
        if (name != 0 && !Space.Objects.ContainsKey(name))
        {
            Space.Names.Add(name, name + 1L);
            Space.Objects.Add(name, new BufferObject());
        }

        WereUsed |= name != 0;
        Binding(target) = name;
    }

    [GlCommand("glBufferData{,ARB}")]
    public void SetData(GlEnum target, nint size, void* data, GlEnum usage)
    {
        // The usages are three runs of draw, read and copy, with one number unused after each.
        var isUsage = usage is >= GlEnum.StreamDraw and <= GlEnum.DynamicCopy && (usage - GlEnum.StreamDraw) % 4 != 3;
        if (size < 0) { errors.InvalidValue("the size is negative", (long)size); return; }
        if (!isUsage) { errors.InvalidEnum("the usage is unknown", usage); return; }

        using var access = Space.Gate.EnterScope();
        if (Bound(target) is not { } buffer) return;

        // Waiting bounds the memory that replaced contents can keep.
        buffer.WaitUntilRead(renderer);
        buffer.Replace(size, data, usage);
    }

    [GlCommand("glBufferSubData{,ARB}")]
    public void Write(GlEnum target, nint offset, nint size, void* data)
    {
        using var access = Space.Gate.EnterScope();
        if (Range(target, offset, size, data) is not { } buffer) return;

        buffer.MakeWritable(renderer);
        NativeMemory.Copy(data, buffer.Data + offset, (nuint)size);
    }

    [GlCommand("glGetBufferSubData{,ARB}")]
    public void Read(GlEnum target, nint offset, nint size, void* data)
    {
        using var access = Space.Gate.EnterScope();
        if (Range(target, offset, size, data) is { } buffer) NativeMemory.Copy(buffer.Data + offset, data, (nuint)size);
    }

    [GlCommand("glMapBuffer{,ARB}")]
    public void* Map(GlEnum target, GlEnum access)
    {
        if (access is < GlEnum.ReadOnly or > GlEnum.ReadWrite) { errors.InvalidEnum("the access is unknown", access); return null; }

        using var held = Space.Gate.EnterScope();
        if (Unmapped(target) is not { } buffer) return null;

        buffer.MakeWritable(renderer);
        (buffer.IsMapped, buffer.Access) = (true, access);
        return buffer.Data;
    }

    [GlCommand("glUnmapBuffer{,ARB}")]
    public bool Unmap(GlEnum target)
    {
        using var access = Space.Gate.EnterScope();
        if (Bound(target) is not { } buffer) return false;
        if (!buffer.IsMapped) { errors.InvalidOperation("the buffer is not mapped"); return false; }

        buffer.IsMapped = false;
        return true;
    }

    [GlCommand("glGetBufferParameteriv{,ARB}")]
    public void GetParameter(GlEnum target, GlEnum name, int* value)
    {
        using var access = Space.Gate.EnterScope();
        if (Bound(target) is not { } buffer) return;
        switch (name)
        {
            case GlEnum.BufferSize: *value = int.CreateSaturating(buffer.Size); break;
            case GlEnum.BufferUsage: *value = (int)buffer.Usage; break;
            case GlEnum.BufferAccess: *value = (int)buffer.Access; break;
            case GlEnum.BufferMapped: *value = buffer.IsMapped ? 1 : 0; break;
            default: errors.InvalidEnum("the name is not a parameter of a buffer", name); break;
        }
    }

    [GlCommand("glGetBufferPointerv{,ARB}")]
    public void GetPointer(GlEnum target, GlEnum name, void** pointer)
    {
        if (name != GlEnum.BufferMapPointer) { errors.InvalidEnum("there is no such pointer", name); return; }

        using var access = Space.Gate.EnterScope();
        if (Bound(target) is { } buffer) *pointer = buffer.IsMapped ? buffer.Data : null;
    }

    public void Dispose() => Space.Leave();

    internal void ShareWith(BufferObjects other)
    {
        Space.Leave();
        Space = other.Space.Join();
    }

    private static bool IsTarget(GlEnum target) => MemoryMarshal.Cast<GlEnum, uint>(Targets).Contains((uint)target);

    private ref uint Binding(GlEnum target)
    {
        if (target == GlEnum.PixelPackBuffer) return ref pixelStore.Pack.Buffer;
        if (target == GlEnum.PixelUnpackBuffer) return ref pixelStore.Unpack.Buffer;
        return ref target == GlEnum.ArrayBuffer ? ref Arrays.ArrayBuffer : ref Arrays.ElementBuffer;
    }

    private bool CheckTarget(GlEnum target)
    {
        if (IsTarget(target) && Profiles.Offers(target)) return true;
        errors.InvalidEnum("the target is unknown", target);
        return false;
    }

    private BufferObject? Bound(GlEnum target)
    {
        if (!CheckTarget(target)) return null;
        if (!Space.Objects.TryGetValue(Binding(target), out var buffer)) errors.InvalidOperation("no buffer is bound", target);
        return buffer;
    }

    private BufferObject? Unmapped(GlEnum target)
    {
        var buffer = Bound(target);
        if (buffer is not { IsMapped: true }) return buffer;
        errors.InvalidOperation("the buffer is mapped");
        return null;
    }

    private BufferObject? Range(GlEnum target, nint offset, nint size, void* data)
    {
        if (Unmapped(target) is not { } buffer) return null;
        if (size < 0 || !buffer.Holds((nuint)offset, (ulong)size)) errors.InvalidValue("the range is not inside the buffer", (long)offset, (long)size);
        else if (data is null && size > 0) errors.InvalidValue("the data is null");
        else return buffer;
        return null;
    }
}
