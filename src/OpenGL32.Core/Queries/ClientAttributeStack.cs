using OpenGL32.Core.Pixels;
using OpenGL32.Core.State;

namespace OpenGL32.Core.Queries;

/// <summary>GL 1.1, 6.1.8: the stack of the client's attribute groups.</summary>
public sealed class ClientAttributeStack(GlContext context)
{
    private Level[]? levels;

    public int Depth { get; private set; }

    [GlCommand("glPushClientAttrib")]
    public void Push(uint mask)
    {
        if (Depth == GlLimits.AttributeStackDepth) { context.Errors.Raise(GlEnum.StackOverflow, "the attribute stack is full"); return; }

        levels ??= new Level[GlLimits.AttributeStackDepth];
        levels[Depth++] = new Level { Mask = mask, PixelStore = context.Pixels.Store, Arrays = context.State.Arrays.State };
    }

    [GlCommand("glPopClientAttrib")]
    public void Pop()
    {
        if (Depth == 0) { context.Errors.Raise(GlEnum.StackUnderflow, "the attribute stack is empty"); return; }

        ref readonly var level = ref levels![--Depth];
        if ((level.Mask & (uint)GlEnum.ClientPixelStoreBit) != 0) context.Pixels.Store = level.PixelStore;
        if ((level.Mask & (uint)GlEnum.ClientVertexArrayBit) != 0) context.State.Arrays.Restore(level.Arrays);
    }

    private struct Level
    {
        public uint Mask;
        public PixelStoreState PixelStore;
        public ClientArrayState Arrays;
    }
}
