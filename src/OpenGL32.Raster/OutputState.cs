namespace OpenGL32.Raster;

/// <summary>A blend factor. An odd value is one minus the even value before it.</summary>
public enum BlendFactor : byte
{
    Zero,
    One,
    SourceColor,
    OneMinusSourceColor,
    SourceAlpha,
    OneMinusSourceAlpha,
    DestinationColor,
    OneMinusDestinationColor,
    DestinationAlpha,
    OneMinusDestinationAlpha,
    ConstantColor,
    OneMinusConstantColor,
    ConstantAlpha,
    OneMinusConstantAlpha,
    SourceAlphaSaturate,
}

public enum BlendEquation : byte
{
    Add,
    Subtract,
    ReverseSubtract,
    Minimum,
    Maximum,
}

/// <summary>How the colour channels, or alpha, are blended. The factors of a minimum or a maximum must be one.</summary>
public readonly record struct BlendFunction(BlendFactor Source, BlendFactor Destination, BlendEquation Equation = BlendEquation.Add)
{
    public static BlendFunction Replace => new(BlendFactor.One, BlendFactor.Zero);
}

/// <summary>A logic op's truth table: the cases in which a bit is set.</summary>
[Flags]
public enum LogicOperation : byte
{
    Clear = 0,
    Both = 1,
    SourceOnly = 2,
    DestinationOnly = 4,
    Neither = 8,
    Copy = Both | SourceOnly,
}

/// <summary>How a fragment's colour reaches the buffer: blend, dither, logic op and write mask, in that order.</summary>
public struct OutputState
{
    /// <summary>The bits of a pixel that may change.</summary>
    public uint WriteMask;

    /// <summary>Each channel's largest value in the surface's own depth, laid out like a pixel. All ones for a full-depth surface.</summary>
    public uint Levels;

    /// <summary>The colour of the constant factors, as a pixel.</summary>
    public uint BlendColor;
    public BlendFunction Color, Alpha;
    public LogicOperation Logic;
    public bool Dither;

    internal readonly bool IsShallow => Levels != uint.MaxValue;

    internal readonly bool Blends => Color != BlendFunction.Replace || Alpha != BlendFunction.Replace;

    /// <summary>Whether anything happens to a colour after blending.</summary>
    internal readonly bool HasExtras => Logic != LogicOperation.Copy || WriteMask != uint.MaxValue || IsShallow;
}
