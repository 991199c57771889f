using OpenGL32.Core.Rendering;
using OpenGL32.Core.State;

namespace OpenGL32.Core.Feedback;

/// <summary>GL 1.1, 5.3: writes primitives to the program's buffer.</summary>
public sealed unsafe class FeedbackWriter(StateChanges changes, ErrorState errors, bool isIndex)
{
    internal ResultBuffer<float> Buffer;

    [GlState(GlEnum.FeedbackBufferType)]
    public GlEnum Type { get; private set; } = GlEnum.Gl2D;

    [GlState(GlEnum.FeedbackBufferSize)]
    public int BufferSize => Buffer.Size;

    internal bool IsActive { get; set; }

    [GlCommand("glFeedbackBuffer")]
    public void SetBuffer(int size, GlEnum type, float* buffer)
    {
        if (type is < GlEnum.Gl2D or > GlEnum.Gl4DColorTexture) { errors.InvalidEnum("the type is unknown", type); return; }
        if (size < 0) { errors.InvalidValue("the size is negative", size); return; }
        if (IsActive) { errors.InvalidOperation("the buffer is in use"); return; }

        Buffer = new ResultBuffer<float>(buffer, size);
        Type = type;
    }

    [GlCommand("glPassThrough", Listable = true)]
    public void PassThrough(float marker)
    {
        if (!IsActive) return;

        changes.Before(StateGroup.None);
        Buffer.Add((float)GlEnum.PassThroughToken);
        Buffer.Add(marker);
    }

    internal void Write(GlEnum token, ReadOnlySpan<FeedbackVertex> vertices)
    {
        Buffer.Add((float)token);
        if (token == GlEnum.PolygonToken) Buffer.Add(vertices.Length);
        foreach (ref readonly var vertex in vertices) Write(vertex);
    }

    /// <summary>Ends a run of feedback, and gives the number of values, or -1 if they did not fit.</summary>
    internal int Finish()
    {
        var result = Buffer.HasOverflowed ? -1 : Buffer.Written;
        Buffer.Rewind();
        return result;
    }

    private void Write(in FeedbackVertex vertex)
    {
        Write(vertex.Window, Type switch { GlEnum.Gl2D => 2, GlEnum.Gl4DColorTexture => 4, _ => 3 });
        if (Type < GlEnum.Gl3DColor) return;

        if (isIndex) Buffer.Add(vertex.Index);
        else Write(vertex.Color);
        if (Type != GlEnum.Gl3DColor) Write(vertex.TextureCoordinates);
    }

    private void Write(Vector4 values, int count = 4)
    {
        for (var index = 0; index < count; index++) Buffer.Add(values[index]);
    }
}
