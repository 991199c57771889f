using System.Numerics;

namespace OpenGL32.NativeTests.Pixels;

/// <summary>An image in the program's memory, addressed and converted as GL 1.1, 3.6.3 words it, with random storage modes.</summary>
internal sealed class ReferenceImage
{
    /// <summary>The channels of each colour format; L is luminance.</summary>
    private static readonly Dictionary<int, string> Formats = new()
    {
        [GL_RED] = "R",
        [GL_GREEN] = "G",
        [GL_BLUE] = "B",
        [GL_ALPHA] = "A",
        [GL_RGB] = "RGB",
        [GL_RGBA] = "RGBA",
        [GL_BGR] = "BGR",
        [GL_BGRA] = "BGRA",
        [GL_LUMINANCE] = "L",
        [GL_LUMINANCE_ALPHA] = "LA",
    };

    /// <summary>The widths of each packed type's components, and whether the first has the lowest bits.</summary>
    private static readonly Dictionary<int, (int[] Bits, bool IsReversed)> PackedTypes = new()
    {
        [GL_UNSIGNED_BYTE_3_3_2] = ([3, 3, 2], false),
        [GL_UNSIGNED_BYTE_2_3_3_REV] = ([3, 3, 2], true),
        [GL_UNSIGNED_SHORT_5_6_5] = ([5, 6, 5], false),
        [GL_UNSIGNED_SHORT_5_6_5_REV] = ([5, 6, 5], true),
        [GL_UNSIGNED_SHORT_4_4_4_4] = ([4, 4, 4, 4], false),
        [GL_UNSIGNED_SHORT_4_4_4_4_REV] = ([4, 4, 4, 4], true),
        [GL_UNSIGNED_SHORT_5_5_5_1] = ([5, 5, 5, 1], false),
        [GL_UNSIGNED_SHORT_1_5_5_5_REV] = ([5, 5, 5, 1], true),
        [GL_UNSIGNED_INT_8_8_8_8] = ([8, 8, 8, 8], false),
        [GL_UNSIGNED_INT_8_8_8_8_REV] = ([8, 8, 8, 8], true),
        [GL_UNSIGNED_INT_10_10_10_2] = ([10, 10, 10, 2], false),
        [GL_UNSIGNED_INT_2_10_10_10_REV] = ([10, 10, 10, 2], true),
    };

    private readonly (int[] Bits, bool IsReversed)? packed;
    private readonly bool swapsBytes;
    private readonly bool lsbFirst;
    private readonly int rowLength;
    private readonly int skipRows;
    private readonly int skipPixels;
    private readonly int alignment;
    private readonly int rowBytes;

    public ReferenceImage(int format, int type, int width, int height, Random random)
    {
        (Format, Type, Width, Height) = (format, type, width, height);
        packed = PackedTypes.TryGetValue(type, out var fields) ? fields : null;
        (swapsBytes, lsbFirst, alignment) = (random.Next(2) == 0, random.Next(2) == 0, 1 << random.Next(4));
        (skipRows, skipPixels) = (random.Next(3), random.Next(2) * random.Next(12));
        rowLength = skipPixels + random.Next(2) == 0 ? 0 : width + skipPixels + random.Next(9);

        var length = rowLength > 0 ? rowLength : width;
        rowBytes = ((type == GL_BITMAP ? (length + 7) / 8 : length * PixelBytes) + alignment - 1) / alignment * alignment;
        Bytes = new byte[(skipRows + height + 1) * rowBytes];
        random.NextBytes(Bytes);
        for (var offset = 0; type == GL_FLOAT && offset < Bytes.Length; offset += sizeof(float))
        {
            var value = Formats.ContainsKey(format) || format == GL_DEPTH_COMPONENT ? random.NextSingle() * 1.4f - 0.2f : random.Next(1000);
            Ordered(BitConverter.GetBytes(value)).CopyTo(Bytes, offset);
        }
    }

    public static string[] PlainTypes { get; } =
        ["GL_UNSIGNED_BYTE", "GL_BYTE", "GL_UNSIGNED_SHORT", "GL_SHORT", "GL_UNSIGNED_INT", "GL_INT", "GL_FLOAT"];

    public static string[] IndexTypes { get; } = [.. PlainTypes, "GL_BITMAP"];

    public static string[] ColorTypes { get; } = [.. PlainTypes, .. PackedTypes.Keys.Select(NameOf)];

    public int Format { get; }

    public int Type { get; }

    public int Width { get; }

    public int Height { get; }

    public byte[] Bytes { get; }

    public string Channels => Formats.GetValueOrDefault(Format, "I");

    public bool IsSigned => Type is GL_BYTE or GL_SHORT or GL_INT;

    public IEnumerable<(int X, int Y)> Positions => Enumerable.Range(0, Width * Height).Select(index => (index % Width, index / Width));

    private int ElementBytes =>
        packed?.Bits.Sum() / 8 ?? Type switch { GL_BYTE or GL_UNSIGNED_BYTE or GL_BITMAP => 1, GL_SHORT or GL_UNSIGNED_SHORT => 2, _ => 4 };

    private int PixelBytes => ElementBytes * (packed is null ? Channels.Length : 1);

    /// <summary>An image for every format that takes a type, in widths that reach each vector loop and its tail.</summary>
    public static IEnumerable<ReferenceImage> OfColors(string typeName)
    {
        var type = Constant(typeName);
        var random = new Random(type);
        var formats = Formats.Keys.Where(format =>
            !PackedTypes.TryGetValue(type, out var fields) || (fields.Bits.Length == Formats[format].Length && format != GL_BGR));
        return formats.SelectMany(format => new[] { 1, 6, 21, 139 }.Select(width => new ReferenceImage(format, type, width, 2, random)));
    }

    public static IEnumerable<ReferenceImage> Of(int format, string typeName)
    {
        var random = new Random(Constant(typeName));
        return new[] { 1, 6, 8, 21, 32, 139 }.Select(width => new ReferenceImage(format, Constant(typeName), width, 3, random));
    }

    /// <summary>Runs a command under this image's storage modes, of packing and unpacking alike.</summary>
    public void Use(Action command)
    {
        glPushClientAttrib(GL_CLIENT_PIXEL_STORE_BIT);
        foreach (var direction in new[] { "GL_PACK_", "GL_UNPACK_" })
        {
            glPixelStorei(Constant(direction + "SWAP_BYTES"), swapsBytes ? 1 : 0);
            glPixelStoref(Constant(direction + "LSB_FIRST"), lsbFirst ? 0.25f : 0);
            glPixelStorei(Constant(direction + "ROW_LENGTH"), rowLength);
            glPixelStorei(Constant(direction + "SKIP_ROWS"), skipRows);
            glPixelStorei(Constant(direction + "SKIP_PIXELS"), skipPixels);
            glPixelStorei(Constant(direction + "ALIGNMENT"), alignment);
        }

        command();
        glPopClientAttrib();
    }

    public void Draw() => Use(() => glDrawPixels<byte>(Width, Height, Format, Type, Bytes));

    public void Read() => Receive(() => glReadPixels<byte>(0, 0, Width, Height, Format, Type, Bytes));

    /// <summary>Runs a command that writes the image, and checks that it writes nothing else.</summary>
    public void Receive(Action command)
    {
        var before = Bytes.ToArray();
        Use(command);
        var changes = before.Zip(Bytes, (old, now) => (byte)(old ^ now)).ToArray();
        foreach (var (x, y) in Positions)
        {
            if (Type == GL_BITMAP) changes[Offset(x, y)] &= (byte)~Bit(x);
            else changes.AsSpan(Offset(x, y), PixelBytes).Clear();
        }

        Assert.That(Array.FindIndex(changes, change => change != 0), Is.EqualTo(-1), $"A byte outside {this} changed.");
    }

    /// <summary>2^n - 1 for a component of n bits.</summary>
    public double Range(int component = 0) => Math.Pow(2, packed?.Bits[component] ?? ElementBytes * 8) - 1;

    /// <summary>The number as it is stored.</summary>
    public double Element(int x, int y, int component = 0)
    {
        if (Type == GL_BITMAP) return (Bytes[Offset(x, y)] & Bit(x)) != 0 ? 1 : 0;

        var bytes = Ordered(Bytes.AsSpan(Offset(x, y) + (packed is null ? component * ElementBytes : 0), ElementBytes).ToArray());
        if (Type == GL_FLOAT) return BitConverter.ToSingle(bytes);

        var value = (long)new BigInteger(bytes, isUnsigned: !IsSigned);
        if (packed is not var (bits, isReversed)) return value;
        return value >> (isReversed ? bits[..component] : bits[(component + 1)..]).Sum() & (long)Range(component);
    }

    /// <summary>Table 2.6.</summary>
    public double Component(int x, int y, int component = 0) =>
        Type == GL_FLOAT
            ? Element(x, y, component)
            : (IsSigned ? 2 * Element(x, y, component) + 1 : Element(x, y, component)) / Range(component);

    /// <summary>Red, green, blue and alpha after the final expansion.</summary>
    public double[] Color(int x, int y)
    {
        double[] color = [0, 0, 0, 1];
        for (var component = 0; component < Channels.Length; component++)
        {
            if (Channels[component] == 'L') color[0] = color[1] = color[2] = Component(x, y, component);
            else color["RGBA".IndexOf(Channels[component])] = Component(x, y, component);
        }

        return color;
    }

    /// <summary>Checks that a component is the nearest that its type has to a value.</summary>
    public void AssertComponent(int x, int y, int component, double expected, double slack = 1e-6)
    {
        var halfStep = Type == GL_FLOAT ? 0 : (IsSigned ? 1 : 0.5) / Range(component);
        var actual = Component(x, y, component);
        if (!(Math.Abs(actual - Math.Clamp(expected, 0, 1)) <= halfStep + slack))
            Assert.Fail($"{this}: ({x}, {y})[{component}] is {actual}, not {expected}.");
    }

    /// <summary>Checks that a picture has the nearest eight-bit value to each expected component.</summary>
    public void AssertPicture(Picture picture, Func<int, int, double[]> expected)
    {
        foreach (var (x, y) in Positions)
        {
            var (pixel, color) = (picture[x, y], expected(x, y));
            if (new[] { pixel.R, pixel.G, pixel.B, pixel.A }.Zip(color).Any(pair =>
                Math.Abs(pair.First - 255 * Math.Clamp(pair.Second, 0, 1)) > 0.501))
                Assert.Fail($"{this}: ({x}, {y}) is {pixel}, not ({string.Join(", ", color.Select(each => each * 255))}).");
        }
    }

    public override string ToString() =>
        $"{NameOf(Format)} {NameOf(Type)} {Width}x{Height} "
        + $"(swap {swapsBytes}, LSB {lsbFirst}, row {rowLength}, skip {skipPixels} {skipRows}, align {alignment})";

    private byte[] Ordered(byte[] bytes) => swapsBytes ? [.. bytes.Reverse()] : bytes;

    private int Offset(int x, int y) =>
        (skipRows + y) * rowBytes + (Type == GL_BITMAP ? (skipPixels + x) / 8 : (skipPixels + x) * PixelBytes);

    private int Bit(int x) => lsbFirst ? 1 << (skipPixels + x) % 8 : 0x80 >> (skipPixels + x) % 8;
}
