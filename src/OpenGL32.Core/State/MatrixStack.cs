using OpenGL32.Core.Rendering;

namespace OpenGL32.Core.State;

/// <summary>One of the stacks of GL 1.1, 2.10.2.</summary>
public sealed class MatrixStack(StateChanges changes, ErrorState errors, int capacity, StateGroup group)
{
    private readonly Matrix4[] below = new Matrix4[capacity - 1];
    private Matrix4 top = Matrix4.Identity;
    private int pushed;

    public ref readonly Matrix4 Top => ref top;

    public int Depth => pushed + 1;

    public void Load(in Matrix4 matrix)
    {
        if (top.IsSameAs(matrix)) return;

        changes.Before(group);
        top = matrix;
    }

    public void Multiply(in Matrix4 matrix) => Load(top.Multiply(matrix));

    public void Push()
    {
        if (pushed == below.Length) errors.Raise(GlEnum.StackOverflow, "the matrix stack is full");
        else below[pushed++] = top;
    }

    public void Pop()
    {
        if (pushed == 0) errors.Raise(GlEnum.StackUnderflow, "no matrix was pushed");
        else Load(below[--pushed]);
    }
}
