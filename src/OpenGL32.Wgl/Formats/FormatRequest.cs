using System.Numerics;

namespace OpenGL32.Wgl.Formats;

/// <summary>What a program asks of ChoosePixelFormat. Every request gets the nearest format; a size of zero accepts any.</summary>
internal sealed class FormatRequest
{
    private const int UsualGreenBits = 5;
    private const int MostBits = 32;
    private const int PackedDepthBits = 24;

    private readonly PixelFormatDescriptor wanted;
    private readonly FormatFlags target;
    private readonly int colorBits;
    private readonly int greenBits = UsualGreenBits;

    public FormatRequest(PixelFormatDescriptor wanted, nint dc)
    {
        this.wanted = wanted;
        colorBits = wanted.ColorBits;
        target = wanted.Flags & (FormatFlags.DrawToWindow | FormatFlags.DrawToBitmap);
        if (target is not (FormatFlags.DrawToWindow or FormatFlags.DrawToBitmap))
            target = Gdi32.GetObjectType(dc) == Gdi32.ObjectMemoryDC ? FormatFlags.DrawToBitmap : FormatFlags.DrawToWindow;

        if (!BitmapDescription.TryGetSelected(dc, out var bitmap)) return;
        if (colorBits == 0) colorBits = bitmap.BitsPerPixel;
        if (bitmap.GreenMask != 0) greenBits = BitOperations.PopCount(bitmap.GreenMask);
    }

    public PixelFormat ChooseFrom(IReadOnlyList<PixelFormat> formats)
    {
        var best = formats[0];
        foreach (var format in formats)
        {
            if (Distance(format.Descriptor) < Distance(best.Descriptor)) best = format;
        }

        return best;
    }

    /// <summary>Drivers keep a stencil with 24 bits of depth, and programs that ask for less have come to rely on those.</summary>
    public static int UsualDepthFor(int depthBits, int stencilBits) =>
        stencilBits > 0 && depthBits > 0 && !Settings.Current.GenericProfile ? Math.Max(depthBits, PackedDepthBits) : depthBits;

    /// <summary>Too few bits is worse than any excess.</summary>
    public static int SizeDistance(int asked, int offered) =>
        asked == 0 ? 0 : offered >= asked ? offered - asked : Math.Min(MostBits + asked - offered, byte.MaxValue);

    private static int Lacks(int asked, int offered) => asked > 0 && offered == 0 ? 1 : 0;

    private static int OneIf(bool condition) => condition ? 1 : 0;

    /// <summary>One byte for each criterion, the weightiest first.</summary>
    private ulong Distance(PixelFormatDescriptor offered)
    {
        var wantsDouble = wanted.Has(FormatFlags.DoubleBuffer);
        var wrongBuffering = wanted.Has(FormatFlags.DoubleBufferDontCare)
            ? wanted.Has(FormatFlags.SupportGdi) && !offered.Has(FormatFlags.SupportGdi)
            : wantsDouble != offered.Has(FormatFlags.DoubleBuffer);
        var wantsDepth = wanted.DepthBits > 0 || !wanted.Has(FormatFlags.DepthDontCare);
        var wantedAccum = wanted.AccumBits | wanted.AccumRedBits | wanted.AccumGreenBits | wanted.AccumBlueBits;
        var missingBuffers = Lacks(OneIf(wantsDepth), offered.DepthBits) + Lacks(wanted.StencilBits, offered.StencilBits)
            + Lacks(wanted.AlphaBits, offered.AlphaBits) + Lacks(wantedAccum, offered.AccumBits);

        ReadOnlySpan<int> criteria =
        [
            OneIf(!offered.Has(target)),
            OneIf(wanted.IsColorIndex != offered.IsColorIndex),
            OneIf(wrongBuffering),
            missingBuffers,
            SizeDistance(colorBits, offered.ColorBits),
            OneIf(offered.ColorBits == 16 && offered.GreenBits != greenBits),
            wantsDepth ? SizeDistance(UsualDepthFor(wanted.DepthBits, wanted.StencilBits), offered.DepthBits) : offered.DepthBits,
        ];
        ulong distance = 0;
        foreach (var criterion in criteria) distance = distance << 8 | (uint)criterion;
        return distance;
    }
}
