namespace OpenGL32.Pixels;

/// <summary>The arithmetic and look-ups of GL 1.1, 3.6.3, on runs of pixels.</summary>
public readonly unsafe struct PixelTransfer()
{
    /// <summary>Changes nothing.</summary>
    public static PixelTransfer None => new();

    public Vector4 Scale { get; init; } = Vector4.One;

    public Vector4 Bias { get; init; }

    public double DepthScale { get; init; } = 1;

    public double DepthBias { get; init; }

    public int IndexShift { get; init; }

    public int IndexOffset { get; init; }

    public bool MapColor { get; init; }

    public bool MapStencil { get; init; }

    /// <summary>Needed if anything is mapped, or if indices become colours.</summary>
    public PixelMapTables? Maps { get; init; }

    public bool ChangesColors => MapColor || Scale != Vector4.One || Bias != Vector4.Zero;

    public bool ChangesDepths => DepthScale != 1 || DepthBias != 0;

    /// <summary>Takes blue, green, red and alpha, and leaves them unclamped unless they are mapped.</summary>
    public void ApplyToColors(float* colors, int count)
    {
        var scale = Unorm.SwapRedAndBlue(Scale.AsVector128());
        var bias = Unorm.SwapRedAndBlue(Bias.AsVector128());
        var end = colors + count * 4;
        for (var color = colors; color < end; color += 4) (Vector128.Load(color) * scale + bias).Store(color);
        if (!MapColor) return;

        var maps = Maps!;
        var (red, green, blue, alpha) =
            (maps[GlEnum.PixelMapRToR], maps[GlEnum.PixelMapGToG], maps[GlEnum.PixelMapBToB], maps[GlEnum.PixelMapAToA]);
        var lasts = Vector128.Create(blue.Length - 1f, green.Length - 1, red.Length - 1, alpha.Length - 1);
        for (var color = colors; color < end; color += 4)
        {
            var entries = Unorm.Quantize(Vector128.Load(color), lasts);
            Vector128.Narrow(
                Vector128.Create(blue[entries[0]], green[entries[1]]), Vector128.Create(red[entries[2]], alpha[entries[3]])).Store(color);
        }
    }

    /// <summary>Goes on to make pixels of the colours, which must lie in a <see cref="Chunk"/> and are lost.</summary>
    public void ApplyToColors(float* colors, int count, ByteSwizzle finish, uint* destination)
    {
        ApplyToColors(colors, count);
        Unorm.ToBytes(colors, (byte*)colors, count * 4);
        finish.Expand((byte*)colors, sizeof(uint), destination, count);
    }

    /// <summary>
    /// Does to 0xAARRGGBB in place just what <see cref="ApplyToColors(float*, int, ByteSwizzle, uint*)"/> does to floats.
    /// </summary>
    public void ApplyToPixels(uint* colors, int count, ByteSwizzle finish)
    {
        var done = MapColor ? 0 : count & -Vector<uint>.Count;
        var scale = Unorm.SwapRedAndBlue(Scale.AsVector128());
        var bias = Unorm.SwapRedAndBlue(Bias.AsVector128());
        for (var channel = 0; channel < 4; channel++)
        {
            if (scale[channel] != 1 || bias[channel] != 0) ScaleChannel(colors, done, channel * 8, new(scale[channel]), new(bias[channel]));
        }

        if (finish != ByteSwizzle.Identity) finish.Expand((byte*)colors, sizeof(uint), colors, done);

        Chunk chunk;
        for (; done < count; done += Chunk.Pixels)
        {
            var run = Math.Min(count - done, Chunk.Pixels);
            Unorm.ToFloats(colors + done, (float*)&chunk, run);
            ApplyToColors((float*)&chunk, run, finish, colors + done);
        }
    }

    /// <summary>Shifts and offsets colour or stencil indices, and maps them to indices if that is switched on.</summary>
    public void ApplyToIndices(PixelKind kind, uint* indices, int count)
    {
        ShiftAndOffset(indices, count);
        if (!(kind == PixelKind.Stencil ? MapStencil : MapColor)) return;

        var map = Maps![kind == PixelKind.Stencil ? GlEnum.PixelMapSToS : GlEnum.PixelMapIToI];
        var mask = (uint)map.Length - 1;
        for (var index = 0; index < count; index++) indices[index] = ElementType.Round(map[indices[index] & mask]);
    }

    /// <summary>Replaces indices with 0xAARRGGBB. The colour arithmetic and maps do not apply to those.</summary>
    public void ConvertToColors(uint* indices, int count, ByteSwizzle finish)
    {
        ShiftAndOffset(indices, count);
        var colors = Maps!.IndexColors;
        var mask = colors.Length - 1;
        for (var index = 0; index < count; index++) indices[index] = colors[(int)indices[index] & mask];
        if (finish != ByteSwizzle.Identity) finish.Expand((byte*)indices, sizeof(uint), indices, count);
    }

    private static void ScaleChannel(uint* colors, int count, int shift, Vector<float> scale, Vector<float> bias)
    {
        var (mask, last) = (new Vector<int>(byte.MaxValue), new Vector<float>(byte.MaxValue));
        var others = ~(mask << shift);
        for (var index = 0; index < count; index += Vector<int>.Count)
        {
            var color = Vector.Load((int*)colors + index);
            var value = Vector.ConvertToSingle(color >> shift & mask) / last * scale + bias;
            value = Vector.MinNative(value & Vector.GreaterThan<float>(value, Vector<float>.Zero), Vector<float>.One);
            (color & others | Vector.ConvertToInt32Native(value * last + new Vector<float>(0.5f)) << shift).Store((int*)colors + index);
        }
    }

    private void ShiftAndOffset(uint* indices, int count)
    {
        var (shift, offset) = (IndexShift, (uint)IndexOffset);
        if (shift == 0 && offset == 0) return;

        var (left, right) = (Math.Clamp(shift, 0, 31), -Math.Clamp(shift, -31, 0));
        var kept = shift is > -32 and < 32 ? uint.MaxValue : 0;
        for (var index = 0; index < count; index++) indices[index] = (uint)((int)(indices[index] & kept) >> right << left) + offset;
    }
}
