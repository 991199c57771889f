namespace OpenGL32.Testing.Native;

/// <summary>A device context to draw on.</summary>
internal abstract unsafe class GdiDevice : IDisposable
{
    protected const uint DoubleBuffer = 0x1;
    protected const uint DrawToWindow = 0x4;
    protected const uint DrawToBitmap = 0x8;

    /// <summary>0 if Windows refused to make it.</summary>
    public nint Handle { get; protected init; }

    /// <summary>Null unless it is a bitmap.</summary>
    public uint* Pixels { get; protected init; }

    /// <summary>What a pixel format must be able to do here.</summary>
    public abstract uint FormatFlags { get; }

    public static byte BitsPerPixel(ColorLayout color) => color switch
    {
        ColorLayout.Index8 => 8,
        ColorLayout.Rgb565 => 16,
        _ => 32,
    };

    public abstract void Dispose();
}
