namespace OpenGL32.Wgl.Formats;

/// <summary>The pixel formats on offer. Among formats that suit a request equally, the earliest is chosen.</summary>
internal sealed class FormatTable
{
    private const FormatFlags DoubleWindow = FormatFlags.DrawToWindow | FormatFlags.DoubleBuffer | FormatFlags.SwapCopy;
    private const FormatFlags Bitmap = FormatFlags.DrawToBitmap | FormatFlags.SupportGdi;
    private const FormatFlags SingleWindow = Bitmap | FormatFlags.DrawToWindow;
    private const int Multisamples = 4;

    private static readonly ColorKind[] Kinds = [ColorKind.Rgb, ColorKind.Rgba, ColorKind.Index];
    private static readonly (bool Stencil, bool Accum)[] Extras = [(true, true), (true, false), (false, true), (false, false)];

    private readonly List<PixelFormat> formats = [];

    private FormatTable(Profile profile)
    {
        if (profile == Profile.Generic) AddGenericFormats();
        else AddFullFormats();

        Plain = [.. formats];
        if (profile != Profile.Full) return;

        // A surface's samples know nothing of GDI's drawing.
        AddRgbFormats(DoubleWindow | FormatFlags.SupportComposition, Multisamples);
        AddRgbFormats(FormatFlags.DrawToWindow, Multisamples);
    }

    public static FormatTable Current { get; } = new(Settings.Current.Profile);

    public IReadOnlyList<PixelFormat> All => formats;

    /// <summary>The formats without multisampling, from which ChoosePixelFormat chooses. The others come after them.</summary>
    public IReadOnlyList<PixelFormat> Plain { get; }

    public PixelFormat? Find(int number) => number >= 1 && number <= formats.Count ? formats[number - 1] : null;

    // Window formats set neither GENERIC flag, since Quake 3 and GLFW refuse those. Quake 3 reads at most 256 formats.
    private void AddFullFormats()
    {
        ReadOnlySpan<byte> depths = [24, 32, 16];
        foreach (var flags in (ReadOnlySpan<FormatFlags>)[DoubleWindow | FormatFlags.SupportComposition, SingleWindow])
        {
            AddRgbFormats(flags);

            // GLUT skips colour-index formats of 24 bits or more.
            foreach (var depth in depths) Add(flags, ColorLayout.Bits8, ColorKind.Index, depth);
        }

        AddBitmapFormats([ColorLayout.Bits24, ColorLayout.Bits555, ColorLayout.Bits565, ColorLayout.Bits8, ColorLayout.Bits4], depths);
    }

    // The 36 formats of Microsoft's renderer on a 32-bit desktop, in its order.
    private void AddGenericFormats()
    {
        ReadOnlySpan<byte> depths = [32, 16];
        foreach (var kind in Kinds)
        {
            foreach (var depth in depths) Add(SingleWindow | FormatFlags.GenericFormat, ColorLayout.Bits32, kind, depth);
            foreach (var depth in depths) Add(DoubleWindow | FormatFlags.GenericFormat, ColorLayout.Bits32, kind, depth);
        }

        AddBitmapFormats([ColorLayout.Bits24, ColorLayout.Bits555, ColorLayout.Bits8, ColorLayout.Bits4], depths);
    }

    // Stencil and accumulation come first: GDI Generic always has them, so programs use them without asking.
    private void AddRgbFormats(FormatFlags flags, int samples = 0)
    {
        foreach (var depth in (ReadOnlySpan<byte>)[24, 32, 16, 0])
        {
            foreach (var kind in (ReadOnlySpan<ColorKind>)[ColorKind.Rgb, ColorKind.Rgba])
            {
                foreach (var (hasStencil, hasAccum) in Extras)
                    formats.Add(new PixelFormat(formats.Count + 1, flags, ColorLayout.Bits32, kind, depth, hasStencil, hasAccum) { Samples = samples });
            }
        }
    }

    private void AddBitmapFormats(ReadOnlySpan<ColorLayout> layouts, ReadOnlySpan<byte> depths)
    {
        foreach (var layout in layouts)
        {
            foreach (var kind in Kinds)
            {
                foreach (var depth in depths) Add(Bitmap | FormatFlags.GenericFormat, layout, kind, depth);
            }
        }
    }

    private void Add(FormatFlags flags, ColorLayout layout, ColorKind kind, byte depth) =>
        formats.Add(new PixelFormat(formats.Count + 1, flags, layout, kind, depth, hasStencil: true, hasAccum: true));
}
