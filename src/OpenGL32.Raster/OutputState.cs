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
    SourceAlphaSaturate,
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
    public BlendFactor Source, Destination;
    public LogicOperation Logic;
    public bool Dither;

    internal readonly bool IsShallow => Levels != uint.MaxValue;

    internal readonly bool Blends => Source != BlendFactor.One || Destination != BlendFactor.Zero;

    /// <summary>Whether anything happens to a colour after blending.</summary>
    internal readonly bool HasExtras => Logic != LogicOperation.Copy || WriteMask != uint.MaxValue || IsShallow;
}
