namespace OpenGL32.Core.Queries;

/// <summary>GL 1.1, 6.1.8: the stack of the client's attribute groups.</summary>
public sealed class ClientAttributeStack(GlContext context)
{
    // A level is made when it is first reached, and reused.
    private readonly (ClientAttributes? Values, uint Mask)[] levels = new (ClientAttributes?, uint)[GlLimits.AttributeStackDepth];

    [GlState(GlEnum.ClientAttribStackDepth)]
    public int Depth { get; private set; }

    [GlCommand("glPushClientAttrib")]
    public void Push(uint mask)
    {
        if (Depth == levels.Length) { context.Errors.Raise(GlEnum.StackOverflow, "the attribute stack is full"); return; }

        ref var level = ref levels[Depth];
        level.Values ??= new ClientAttributes();
        level.Values.Save(context, mask);
        level.Mask = mask;
        Depth++;
    }

    [GlCommand("glPopClientAttrib")]
    public void Pop()
    {
        if (Depth == 0) { context.Errors.Raise(GlEnum.StackUnderflow, "the attribute stack is empty"); return; }

        var (values, mask) = levels[--Depth];
        values!.Restore(context, mask);
    }
}
