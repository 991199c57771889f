namespace OpenGL32.Core.Geometry;

public sealed class VertexInput(GlContext context)
{
    /// <summary>May be written at any time: batched vertices have their own copies.</summary>
    public CurrentAttributes Current = CurrentAttributes.Initial;

    [GlCommand("glBegin", Listable = true)]
    public void Begin(GlEnum mode) => context.InsideBeginEnd = true;

    [GlCommand("glEnd", Listable = true, InBeginEnd = true)]
    public void End() => context.InsideBeginEnd = false;

    [GlCommand("glVertex{2,3,4}{s,i,f,d}{,v}", Listable = true, PerVertex = true)]
    public void Vertex(float x, float y, float z = 0, float w = 1) => _ = context;

    [GlCommand("glColor{3,4}{b,s,i,f,d,ub,us,ui}{,v}", Listable = true, PerVertex = true, Normalized = true)]
    public void Color(float red, float green, float blue, float alpha = 1) => Current.Color = new Vector4(red, green, blue, alpha);
}
