namespace OpenGL32.Raster;

/// <summary>
/// What happens to a stencil value. The bytes, from the lowest, are steps: exclusive or, saturating addition, saturating subtraction,
/// and addition modulo 256.
/// </summary>
public enum StencilOperation : uint
{
    Keep = 0,
    Invert = 0xFF,
    Increment = 0x01_00,
    Decrement = 0x01_00_00,
    Zero = 0xFF_00_00,
    IncrementAndWrap = 0x01_00_00_00,
    DecrementAndWrap = 0xFF_00_00_00,
}

public struct StencilState
{
    public Comparison Test;
    public StencilOperation OnFail, OnDepthFail, OnPass;

    /// <summary>Already masked with <see cref="ValueMask"/>.</summary>
    public byte Reference;
    public byte ValueMask, WriteMask;

    internal readonly bool Writes => WriteMask != 0 && (OnFail | OnDepthFail | OnPass) != StencilOperation.Keep;

    internal readonly bool KeepsFailures => (OnFail | OnDepthFail) == StencilOperation.Keep;

    /// <summary>Whether every fragment passes, and one outcome of the depth test changes the whole value, by anything but inverting it.</summary>
    internal readonly bool OnlyCounts => Test.AlwaysPasses && WriteMask == byte.MaxValue
        && (OnDepthFail == StencilOperation.Keep || OnPass == StencilOperation.Keep) && (OnDepthFail | OnPass) != StencilOperation.Invert;

    public static StencilOperation ReplaceWith(byte value) => StencilOperation.Zero | (StencilOperation)((uint)value << 24);
}
