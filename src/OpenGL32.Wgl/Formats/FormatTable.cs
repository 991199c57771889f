namespace OpenGL32.Wgl.Formats;

/// <summary>The pixel formats on offer. Among formats that suit a request equally, the earliest is chosen.</summary>
internal sealed class FormatTable
{
    private const FormatFlags DoubleWindow = FormatFlags.DrawToWindow | FormatFlags.DoubleBuffer | FormatFlags.SwapCopy;
    private const FormatFlags Bitmap = FormatFlags.DrawToBitmap | FormatFlags.SupportGdi;
    private const FormatFlags SingleWindow = Bitmap | FormatFlags.DrawToWindow;

    private static readonly ColorKind[] Kinds = [ColorKind.Rgb, ColorKind.Rgba, ColorKind.Index];

    private readonly List<PixelFormat> formats = [];

    private FormatTable(bool generic)
    {
        if (generic) AddGenericFormats();
        else AddFullFormats();
    }

    public static FormatTable Current { get; } = new(Settings.Current.GenericProfile);

    public IReadOnlyList<PixelFormat> All => formats;

    public PixelFormat? Find(int number) => number >= 1 && number <= formats.Count ? formats[number - 1] : null;

    // Window formats set neither GENERIC flag, since Quake 3 and GLFW refuse those. Quake 3 reads at most 256 formats.
    private void AddFullFormats()
    {
        ReadOnlySpan<byte> depths = [24, 32, 16];
        foreach (var flags in (ReadOnlySpan<FormatFlags>)[DoubleWindow | FormatFlags.SupportComposition, SingleWindow])
        {
            foreach (var depth in (ReadOnlySpan<byte>)[24, 32, 16, 0])
            {
                AddWithAndWithoutExtras(flags, ColorKind.Rgb, depth);
                AddWithAndWithoutExtras(flags, ColorKind.Rgba, depth);
            }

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
    private void AddWithAndWithoutExtras(FormatFlags flags, ColorKind kind, byte depth)
    {
        foreach (var hasStencil in (ReadOnlySpan<bool>)[true, false])
        {
            Add(flags, ColorLayout.Bits32, kind, depth, hasStencil, hasAccum: true);
            Add(flags, ColorLayout.Bits32, kind, depth, hasStencil, hasAccum: false);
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

    private void Add(FormatFlags flags, ColorLayout layout, ColorKind kind, byte depth, bool hasStencil = true, bool hasAccum = true) =>
        formats.Add(new PixelFormat(formats.Count + 1, flags, layout, kind, depth, hasStencil, hasAccum));
}
