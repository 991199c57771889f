namespace OpenGL32.Textures.Residency;

/// <summary>The memory of a resident texture, and the drawing that may still read it.</summary>
public sealed unsafe class TextureBlock
{
    /// <summary>How many texture units draw with it now, in all contexts.</summary>
    public int Holders;

    /// <summary>Whether its texture has moved on, so that the last holder gives it back to the pool.</summary>
    public bool IsOrphaned;

    private Use use;

    /// <summary>The uses of further contexts: only shared textures have any.</summary>
    private Use[] otherUses = [];

    public byte* Memory { get; private set; }

    public int Bytes { get; private set; }

    public bool IsIdle => IsIdleButFor(null);

    public void Allocate(int bytes)
    {
        Memory = (byte*)NativeMemory.Alloc((nuint)bytes + TextureLevel.Overread);
        Bytes = bytes;
    }

    public void Free()
    {
        NativeMemory.Free(Memory);
        Memory = null;
    }

    /// <summary>A unit stops drawing with the block. What its renderer has queued so far may still read it.</summary>
    public void LetGo(Renderer renderer)
    {
        ref var entry = ref use.Renderer == renderer || use.IsOver ? ref use : ref OtherUse(renderer);
        entry = new Use(renderer, renderer.Fence);
        Holders--;
    }

    /// <summary>Whether waiting for this renderer would make the block idle. A thread can wait only for its own.</summary>
    public bool IsIdleButFor(Renderer? renderer)
    {
        var isIdle = Holders == 0 && (use.Renderer == renderer || use.IsOver);
        foreach (var other in otherUses) isIdle &= other.Renderer == renderer || other.IsOver;
        return isIdle;
    }

    public void WaitFor(Renderer? renderer)
    {
        use.WaitIfOn(renderer);
        foreach (var other in otherUses) other.WaitIfOn(renderer);
    }

    private ref Use OtherUse(Renderer renderer)
    {
        foreach (ref var other in otherUses.AsSpan())
        {
            if (other.Renderer == renderer || other.IsOver) return ref other;
        }

        Array.Resize(ref otherUses, otherUses.Length + 1);
        return ref otherUses[^1];
    }

    private readonly struct Use(Renderer? renderer, long fence)
    {
        public Renderer? Renderer => renderer;

        public bool IsOver => renderer is null || renderer.HasPassed(fence);

        public void WaitIfOn(Renderer? own)
        {
            if (renderer == own && !IsOver) own!.WaitFor(fence);
        }
    }
}
