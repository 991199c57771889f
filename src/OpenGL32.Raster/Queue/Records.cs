namespace OpenGL32.Raster.Queue;

/// <summary>The first byte of every record.</summary>
internal enum RecordKind : byte
{
    /// <summary>A triangle that is uncut by the bounds, and small enough for 16-bit edge tests over its whole box.</summary>
    SmallTriangle,

    /// <summary>The same, when multisampling.</summary>
    SampledTriangle,
    Triangle,

    /// <summary>An upright quad. It fills its box, with the values of the triangle of three of its corners.</summary>
    UprightQuad,
    ShortLine,
    Line,

    /// <summary>The whole box: a point or an image.</summary>
    Rectangle,
    Dots,
    Clear,
    Copy,
    RowJob,
}

/// <summary>What every record starts with: its kind, and the box of the pixels that it may touch.</summary>
[StructLayout(LayoutKind.Explicit, Size = Job.Unit)]
internal struct RecordHead(RecordKind kind, PixelRect box)
{
    [FieldOffset(0)] public RecordKind Kind = kind;

    /// <summary>Where the draw state is, if the kind has one.</summary>
    [FieldOffset(2)] public ushort State;
    [FieldOffset(4)] public short Left = (short)box.Left;
    [FieldOffset(6)] public short Bottom = (short)box.Bottom;
    [FieldOffset(8)] public short Right = (short)box.Right;
    [FieldOffset(10)] public short Top = (short)box.Top;

    public readonly int Pixels => (Right - Left) * (Top - Bottom);
}

/// <summary>
/// A primitive, set up for drawing. The fragment stages read it in place. Positions are in subpixels from the origin, which is the
/// first vertex. A value is <c>Base + Weight1 * First + Weight2 * Second</c>, with the perspective-correct weights of the other two
/// vertices; so set-up is two subtractions an attribute, and a constant stays exactly constant.
/// </summary>
[StructLayout(LayoutKind.Explicit, Size = 112)]
internal unsafe struct Primitive
{
    /// <summary>The largest box of a small triangle or a short line. It fits two tiles across, and its positions fit 16 bits.</summary>
    public const int SmallWidth = 29, SmallHeight = 96;

    /// <summary>The fraction bits of <see cref="ColorBase"/>.</summary>
    public const int ColorFraction = 5;

    [FieldOffset(0)] public RecordKind Kind;
    [FieldOffset(1)] public PrimitiveTraits Traits;

    /// <summary>Where the draw state is, in units from the start of the job's input.</summary>
    [FieldOffset(2)] public ushort State;
    [FieldOffset(4)] public short Left;
    [FieldOffset(6)] public short Bottom;
    [FieldOffset(8)] public short Right;
    [FieldOffset(10)] public short Top;

    /// <summary>A small triangle has its <see cref="Setup.WideEdges"/> in place of the ways to its other vertices.</summary>
    [FieldOffset(12)] public int SumLimit;
    [FieldOffset(32)] public int FirstNormal;
    [FieldOffset(36)] public int SecondNormal;
    [FieldOffset(40)] public int FirstLimit;
    [FieldOffset(44)] public int SecondLimit;

    /// <summary>A line's stipple counter at the pixel that holds its origin.</summary>
    [FieldOffset(12)] public int StippleCounter;

    /// <summary>A point's width in pixels.</summary>
    [FieldOffset(12)] public float PointSize;

    /// <summary>From the centre of pixel (0, 0).</summary>
    [FieldOffset(16)] public int OriginX;
    [FieldOffset(20)] public int OriginY;
    [FieldOffset(24)] public float Depth;
    [FieldOffset(28)] public float InverseW;

    [FieldOffset(32)] public int FirstX;
    [FieldOffset(36)] public int FirstY;
    [FieldOffset(40)] public int SecondX;
    [FieldOffset(44)] public int SecondY;

    /// <summary>A line's extent along its minor axis, in pixels.</summary>
    [FieldOffset(40)] public int Thickness;

    /// <summary>A smooth line's pixels for each subpixel, divided by its length in subpixels.</summary>
    [FieldOffset(44)] public float LineScale;

    /// <summary>An image's pixels, padded to whole groups.</summary>
    [FieldOffset(32)] public byte* Image;
    [FieldOffset(40)] public int ImagePitch;

    // Slopes of each weight's numerator, of their common denominator, and of depth.
    [FieldOffset(48)] public float Weight1X;
    [FieldOffset(52)] public float Weight1Y;
    [FieldOffset(56)] public float Weight2X;
    [FieldOffset(60)] public float Weight2Y;
    [FieldOffset(64)] public float DepthX;
    [FieldOffset(68)] public float DepthY;
    [FieldOffset(72)] public float InverseWX;
    [FieldOffset(76)] public float InverseWY;

    [FieldOffset(80)] public ChannelPairs ColorFirst;
    [FieldOffset(88)] public ChannelPairs ColorSecond;

    /// <summary>With half a step added, so that a shift rounds it.</summary>
    [FieldOffset(96)] public ChannelPairs ColorBase;

    /// <summary>For a small triangle whose box fits one of the <see cref="Setup.Tiles"/>, the groups that it may touch. Otherwise 0.</summary>
    [FieldOffset(104)] public uint Groups;

    public readonly bool FillsBox => Kind is RecordKind.UprightQuad or RecordKind.Rectangle;

    public readonly bool HasSmallBox => Right - Left <= SmallWidth && Top - Bottom <= SmallHeight;

    /// <summary>The planes of the texture units follow the record. <see cref="VertexLayout"/> places the others.</summary>
    [MethodImpl(AggressiveInlining)]
    public static AttributePlane* Attributes(Primitive* primitive) => (AttributePlane*)(primitive + 1);

    [MethodImpl(AggressiveInlining)]
    public static TPlane* PlaneAt<TPlane>(Primitive* primitive, nint offset) where TPlane : unmanaged => (TPlane*)((byte*)primitive + offset);
}

internal struct ChannelPairs
{
    public uint BlueRed, GreenAlpha;
}

internal unsafe struct AttributePlane
{
    public const int S = 0, T = 1, R = 2, Q = 3;
    public const int Red = 0, Green = 1, Blue = 2;

    public fixed float Base[4];
    public fixed float First[4];
    public fixed float Second[4];
}

[StructLayout(LayoutKind.Sequential, Size = Job.Unit)]
internal struct ScalarPlane
{
    public float Base, First, Second;
}

/// <summary>The dots follow it, in the order in which they were drawn. All lie in one band.</summary>
[StructLayout(LayoutKind.Explicit, Size = Job.Unit)]
internal struct DotsRecord
{
    [FieldOffset(12)] public int Count;
}

/// <summary>A fragment that is finished but for its depth test.</summary>
[StructLayout(LayoutKind.Sequential)]
internal readonly struct Dot
{
    /// <summary>In pixels of a large primitive.</summary>
    public const int Cost = 4;

    public readonly ushort Column, Row;
    public readonly int Depth;
    public readonly uint Color;
}

[StructLayout(LayoutKind.Sequential)]
internal struct ClearRecord
{
    public RecordHead Head;
    public ClearValues Values;
}

[StructLayout(LayoutKind.Sequential)]
internal unsafe struct CopyRecord
{
    public RecordHead Head;
    public uint* Source, Destination;
}
