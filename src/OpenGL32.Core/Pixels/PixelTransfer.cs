namespace OpenGL32.Core.Pixels;

/// <summary>The arithmetic and look-ups of GL 1.1, 3.6.3, on runs of pixels. The default value changes nothing.</summary>
internal readonly unsafe struct PixelTransfer(PixelSystem? pixels)
{
    public bool ChangesColors => pixels is not null && pixels.Modes.ChangesColors;

    public double DepthScale => pixels?.Modes.DepthScale ?? 1;

    public double DepthBias => pixels?.Modes.DepthBias ?? 0;

    /// <summary>Takes blue, green, red and alpha, and leaves them unclamped unless they are mapped.</summary>
    public void ApplyToColors(float* colors, int count)
    {
        var scale = Unorm.SwapRedAndBlue(pixels!.Modes.Scale.AsVector128());
        var bias = Unorm.SwapRedAndBlue(pixels.Modes.Bias.AsVector128());
        var end = colors + count * 4;
        for (var color = colors; color < end; color += 4) (Vector128.Load(color) * scale + bias).Store(color);
        if (!pixels.Modes.MapColor) return;

        var maps = pixels.Maps;
        var (red, green, blue, alpha) = (maps[GlEnum.PixelMapRToR], maps[GlEnum.PixelMapGToG], maps[GlEnum.PixelMapBToB], maps[GlEnum.PixelMapAToA]);
        var lasts = Vector128.Create(blue.Length - 1f, green.Length - 1, red.Length - 1, alpha.Length - 1);
        for (var color = colors; color < end; color += 4)
        {
            var entries = Unorm.Quantize(Vector128.Load(color), lasts);
            Vector128.Narrow(Vector128.Create(blue[entries[0]], green[entries[1]]), Vector128.Create(red[entries[2]], alpha[entries[3]])).Store(color);
        }
    }

    /// <summary>Goes on to make pixels of the colours, which must lie in a <see cref="Chunk"/> and are lost.</summary>
    public void ApplyToColors(float* colors, int count, ByteSwizzle finish, uint* destination)
    {
        ApplyToColors(colors, count);
        Unorm.ToBytes(colors, (byte*)colors, count * 4);
        finish.Expand((byte*)colors, sizeof(uint), destination, count);
    }

    /// <summary>Shifts and offsets colour or stencil indices, and maps them to indices if that is switched on.</summary>
    public void ApplyToIndices(PixelKind kind, uint* indices, int count)
    {
        if (pixels is null) return;
        ShiftAndOffset(indices, count);
        if (!(kind == PixelKind.Stencil ? pixels.Modes.MapStencil : pixels.Modes.MapColor)) return;

        var map = pixels.Maps[kind == PixelKind.Stencil ? GlEnum.PixelMapSToS : GlEnum.PixelMapIToI];
        var mask = (uint)map.Length - 1;
        for (var index = 0; index < count; index++) indices[index] = ElementType.Round(map[indices[index] & mask]);
    }

    /// <summary>Replaces indices with 0xAARRGGBB. The colour arithmetic and maps do not apply to those.</summary>
    public void ConvertToColors(uint* indices, int count, ByteSwizzle finish)
    {
        ShiftAndOffset(indices, count);
        var colors = pixels!.Maps.IndexColors;
        var mask = colors.Length - 1;
        for (var index = 0; index < count; index++) indices[index] = colors[(int)indices[index] & mask];
        if (finish != ByteSwizzle.Identity) finish.Expand((byte*)indices, sizeof(uint), indices, count);
    }

    private void ShiftAndOffset(uint* indices, int count)
    {
        var (shift, offset) = (pixels!.Modes.IndexShift, (uint)pixels.Modes.IndexOffset);
        if (shift == 0 && offset == 0) return;

        var (left, right) = (Math.Clamp(shift, 0, 31), -Math.Clamp(shift, -31, 0));
        var kept = shift is > -32 and < 32 ? uint.MaxValue : 0;
        for (var index = 0; index < count; index++) indices[index] = (uint)((int)(indices[index] & kept) >> right << left) + offset;
    }
}
