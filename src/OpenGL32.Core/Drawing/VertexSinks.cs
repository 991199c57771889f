using OpenGL32.Core.Lists;

namespace OpenGL32.Core.Drawing;

/// <summary>Takes the per-vertex commands, to execute or to record them.</summary>
internal interface IVertexSink
{
    void Vertex(Vector4 position);

    /// <summary>Sets the attribute with a bit's number.</summary>
    void Set(int number, Vector4 value);
}

internal readonly struct ToContext(VertexInput input, CurrentValues values) : IVertexSink
{
    public void Vertex(Vector4 position) => input.Vertex(position.X, position.Y, position.Z, position.W);

    public void Set(int number, Vector4 value) => values.Set(number, value);
}

internal readonly struct ToList(ListRecorder recorder) : IVertexSink
{
    public void Vertex(Vector4 position) => Recorded.VertexInputVertex.Append(recorder, position.X, position.Y, position.Z, position.W);

    public void Set(int number, Vector4 value) => Recorded.CurrentValuesSet.Append(recorder, number, value);
}
