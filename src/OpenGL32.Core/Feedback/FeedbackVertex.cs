namespace OpenGL32.Core.Feedback;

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
