namespace OpenGL32.Geometry;

/// <summary>A vertex after clipping, as selection and feedback see it.</summary>
public struct FeedbackVertex
{
    /// <summary>Window x and y in pixels, window z from 0 to 1, and clip w.</summary>
    public Vector4 Window;
    public Vector4 Color;
    public float Index;

    /// <summary>Those of unit 0, not divided by q.</summary>
    public Vector4 TextureCoordinates;
}

/// <summary>Takes clipped and culled primitives in the rasterizer's place.</summary>
public interface IPrimitiveReceiver
{
    void Point(in FeedbackVertex vertex);

    void Line(in FeedbackVertex first, in FeedbackVertex second, bool restartsStipple);

    void Polygon(ReadOnlySpan<FeedbackVertex> vertices);
}
