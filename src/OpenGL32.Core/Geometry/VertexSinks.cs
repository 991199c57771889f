using OpenGL32.Core.Lists;

namespace OpenGL32.Core.Geometry;

/// <summary>Takes the per-vertex commands, to execute or to record them.</summary>
internal interface IVertexSink
{
    void Vertex(Vector4 position);

    void Color(Vector4 color);

    void Normal(Vector4 normal);

    void TexCoord(int unit, Vector4 coordinates);

    void Index(float index);

    void EdgeFlag(bool isBoundary);
}

internal readonly struct ToContext(VertexInput input) : IVertexSink
{
    public void Vertex(Vector4 position) => input.Vertex(position.X, position.Y, position.Z, position.W);

    public void Color(Vector4 color) => input.Current.Color = color;

    public void Normal(Vector4 normal) => input.Current.Normal = normal with { W = 0 };

    public void TexCoord(int unit, Vector4 coordinates) => input.Current.TextureCoordinates[unit] = coordinates;

    public void Index(float index) => input.Index(index);

    public void EdgeFlag(bool isBoundary) => input.EdgeFlag(isBoundary);
}

internal readonly struct ToList(ListRecorder recorder) : IVertexSink
{
    public void Vertex(Vector4 position) => Recorded.VertexInputVertex.Append(recorder, position.X, position.Y, position.Z, position.W);

    public void Color(Vector4 color) => Recorded.VertexInputColor.Append(recorder, color.X, color.Y, color.Z, color.W);

    public void Normal(Vector4 normal) => Recorded.VertexInputNormal.Append(recorder, normal.X, normal.Y, normal.Z);

    public void TexCoord(int unit, Vector4 coordinates) =>
        Recorded.VertexInputMultiTexCoord.Append(recorder, GlEnum.Texture0 + (uint)unit, coordinates.X, coordinates.Y, coordinates.Z, coordinates.W);

    public void Index(float index) => Recorded.VertexInputIndex.Append(recorder, index);

    public void EdgeFlag(bool isBoundary) => Recorded.VertexInputEdgeFlag.Append(recorder, isBoundary);
}
