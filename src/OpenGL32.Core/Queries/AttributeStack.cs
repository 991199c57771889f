namespace OpenGL32.Core.Queries;

/// <summary>GL 1.1, 6.1.8: the stack of the server's attribute groups.</summary>
public sealed class AttributeStack(GlContext context)
{
    // A level is made when it is first reached, and reused.
    private readonly AttributeSnapshot?[] levels = new AttributeSnapshot?[GlLimits.AttributeStackDepth];

    [GlState(GlEnum.AttribStackDepth)]
    public int Depth { get; private set; }

    [GlCommand("glPushAttrib", Listable = true)]
    public void Push(uint mask)
    {
        if (Depth == levels.Length) { context.Errors.Raise(GlEnum.StackOverflow, "the attribute stack is full"); return; }

        (levels[Depth] ??= new AttributeSnapshot()).Save(context, mask);
        Depth++;
    }

    [GlCommand("glPopAttrib", Listable = true)]
    public void Pop()
    {
        if (Depth == 0) context.Errors.Raise(GlEnum.StackUnderflow, "the attribute stack is empty");
        else levels[--Depth]!.Restore(context);
    }
}
