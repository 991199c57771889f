using OpenGL32.Core.Rendering;

namespace OpenGL32.Core.State;

/// <summary>GL 1.1, 2.10.2: the matrix stacks and the commands that work on the chosen one.</summary>
public sealed class Matrices
{
    [GlAttributeGroup(GlEnum.TransformBit)]
    [GlState(GlEnum.MatrixMode)]
    public GlEnum Mode = GlEnum.Modelview;

    private const int Kinds = 3;

    private readonly ErrorState errors;
    private readonly TextureSelector selector;
    private readonly MatrixStack[] textures = new MatrixStack[GlLimits.TextureUnits];

    public Matrices(StateChanges changes, ErrorState errors, TextureSelector selector)
    {
        this.errors = errors;
        this.selector = selector;
        ModelView = new MatrixStack(changes, errors, GlLimits.ModelViewStackDepth, StateGroup.ModelView);
        Projection = new MatrixStack(changes, errors, GlLimits.ProjectionStackDepth, StateGroup.Projection);
        foreach (ref var stack in textures.AsSpan())
            stack = new MatrixStack(changes, errors, GlLimits.TextureStackDepth, StateGroup.TextureCoordinates);
    }

    public MatrixStack ModelView { get; }

    public MatrixStack Projection { get; }

    private MatrixStack Chosen => Mode == GlEnum.Modelview ? ModelView : Mode == GlEnum.Projection ? Projection : textures[selector.Unit];

    public MatrixStack Texture(int unit) => textures[unit];

    [GlCommand("glMatrixMode", Listable = true)]
    public void MatrixMode(GlEnum mode)
    {
        if (mode is GlEnum.Modelview or GlEnum.Projection or GlEnum.Texture) Mode = mode;
        else errors.InvalidEnum("the matrix mode is unknown", mode);
    }

    [GlCommand("glPushMatrix", Listable = true)]
    public void Push() => Chosen.Push();

    [GlCommand("glPopMatrix", Listable = true)]
    public void Pop() => Chosen.Pop();

    [GlCommand("glLoadIdentity", Listable = true)]
    public void LoadIdentity() => Chosen.Load(Matrix4.Identity);

    [GlCommand("glLoadMatrix{f,d}", Listable = true)]
    public void Load(Matrix4 matrix) => Chosen.Load(matrix);

    [GlCommand("glMultMatrix{f,d}", Listable = true)]
    public void Multiply(Matrix4 matrix) => Chosen.Multiply(matrix);

    [GlCommand("glLoadTransposeMatrix{f,d}{,ARB}", Listable = true)]
    public void LoadTransposed(Matrix4 matrix) => Load(matrix.Transpose());

    [GlCommand("glMultTransposeMatrix{f,d}{,ARB}", Listable = true)]
    public void MultiplyTransposed(Matrix4 matrix) => Multiply(matrix.Transpose());

    [GlCommand("glTranslate{f,d}", Listable = true)]
    public void Translate(float x, float y, float z)
    {
        var stack = Chosen;
        stack.Load(stack.Top with { Column3 = stack.Top.Transform(new Vector4(x, y, z, 1)) });
    }

    [GlCommand("glScale{f,d}", Listable = true)]
    public void Scale(float x, float y, float z)
    {
        var stack = Chosen;
        ref readonly var top = ref stack.Top;
        stack.Load(new Matrix4(top.Column0 * x, top.Column1 * y, top.Column2 * z, top.Column3));
    }

    [GlCommand("glRotate{f,d}", Listable = true)]
    public void Rotate(double degrees, double x, double y, double z)
    {
        var length = Math.Sqrt(x * x + y * y + z * z);
        // Programs do pass a zero axis, and expect nothing to happen.
        if (degrees != 0 && length != 0) Chosen.Multiply(Matrix4.Rotation(degrees, x / length, y / length, z / length));
    }

    [GlCommand("glFrustum", Listable = true)]
    public void Frustum(double left, double right, double bottom, double top, double near, double far)
    {
        if (near <= 0 || far <= 0) { errors.InvalidValue("the near and far distances must be positive", near, far); return; }
        double width = right - left, height = top - bottom, depth = far - near;
        if (!HasVolume(width, height, depth)) return;

        Chosen.Multiply(new Matrix4(
            Matrix4.Narrow(2 * near / width, 0, 0, 0),
            Matrix4.Narrow(0, 2 * near / height, 0, 0),
            Matrix4.Narrow((right + left) / width, (top + bottom) / height, -(far + near) / depth, -1),
            Matrix4.Narrow(0, 0, -2 * far * near / depth, 0)));
    }

    [GlCommand("glOrtho", Listable = true)]
    public void Ortho(double left, double right, double bottom, double top, double near, double far)
    {
        double width = right - left, height = top - bottom, depth = far - near;
        if (!HasVolume(width, height, depth)) return;

        Chosen.Multiply(new Matrix4(
            Matrix4.Narrow(2 / width, 0, 0, 0),
            Matrix4.Narrow(0, 2 / height, 0, 0),
            Matrix4.Narrow(0, 0, -2 / depth, 0),
            Matrix4.Narrow(-(right + left) / width, -(top + bottom) / height, -(far + near) / depth, 1)));
    }

    [GlState]
    internal bool TryGet(GlEnum name, GlResult result)
    {
        if (name.IsAmong(GlEnum.ModelviewMatrix, Kinds, out var kind)) result.Add(StackOf(kind).Top);
        else if (name.IsAmong(GlEnum.TransposeModelviewMatrix, Kinds, out kind)) result.Add(StackOf(kind).Top.Transpose());
        else if (name.IsAmong(GlEnum.ModelviewStackDepth, Kinds, out kind)) result.Add(StackOf(kind).Depth);
        else return false;
        return true;
    }

    /// <summary>Each run of names lists the stacks in this order.</summary>
    private MatrixStack StackOf(int kind) => kind == 0 ? ModelView : kind == 1 ? Projection : textures[selector.Unit];

    private bool HasVolume(double width, double height, double depth)
    {
        if (width != 0 && height != 0 && depth != 0) return true;

        errors.Raise(GlEnum.InvalidValue, "the view volume's width, height or depth is 0", width, height, depth);
        return false;
    }
}
