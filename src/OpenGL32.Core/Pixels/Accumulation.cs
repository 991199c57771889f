using OpenGL32.Raster;

namespace OpenGL32.Core.Pixels;

/// <summary>
/// GL 1.1, 4.2.4. A pixel of the accumulation buffer is blue, green, red and alpha as shorts, in which 32767 stands for 1.
/// Results beyond [-1, 1] saturate.
/// </summary>
public sealed unsafe class Accumulation(GlContext context) : IRowJob
{
    private const float One = short.MaxValue;

    /// <summary>Larger factors saturate every result alike, and could overflow an integer on the way.</summary>
    private const float LargestFactor = 32768;

    /// <summary>Rows are worked four pixels at a time.</summary>
    private const int Group = 4;

    private GlEnum operation;
    private float factor;
    private PixelRect area;
    private uint* colors;

    [GlCommand("glAccum", Listable = true)]
    public void Operate(GlEnum operation, float value)
    {
        if (operation is < GlEnum.Accum or > GlEnum.Add) { context.Errors.InvalidEnum("the operation is not one of the accumulation buffer"); return; }
        if (!context.Format.HasAccum || context.Format.IsColorIndex) { context.Errors.InvalidOperation("there is no accumulation buffer"); return; }
        if (context.Drawables.Read != context.Drawables.Draw) { context.Errors.InvalidOperation("the read surface is not the draw surface"); return; }
        if (context.State.RenderMode.Mode != GlEnum.Render) return;

        if (operation is GlEnum.Accum or GlEnum.Load) context.Pixels.FramebufferRows.Open(PixelKind.Color);
        (this.operation, factor, area) = (operation, float.IsNaN(value) ? 0 : Math.Clamp(value, -LargestFactor, LargestFactor), context.Pixels.Drawer.Writable);
        if (area.IsEmpty) return;

        // The buffer is allocated on first use, which must not happen on the workers.
        _ = context.Drawables.Draw.Accum;
        var scratch = context.Pixels.Strip;
        if (operation == GlEnum.Return) colors = (uint*)scratch.Reserve((long)area.Width * area.Height * sizeof(uint));
        context.Pipeline.Renderer.RunOnRows(this);
        if (operation == GlEnum.Return) context.Pipeline.WriteColors(area, colors, area.Width * sizeof(uint));
        scratch.Trim();
    }

    /// <summary>glClear's part: sets what passes the scissor test to the clear value.</summary>
    public void Clear()
    {
        var writable = context.Pixels.Drawer.Writable;
        if (!context.Format.HasAccum || writable.IsEmpty) return;

        // Queued drawing never touches this buffer, so there is nothing to wait for.
        var channels = Round(Unorm.SwapRedAndBlue(context.State.ColorBuffer.AccumClearValue.AsVector128()) * One);
        var value = Vector128.Narrow(channels, channels).AsInt64().ToScalar();
        var framebuffer = context.Drawables.Draw;
        for (var y = writable.Bottom; y < writable.Top; y++)
            new Span<long>((long*)framebuffer.Accum + (nint)y * framebuffer.Stride + writable.Left, writable.Width).Fill(value);
    }

    void IRowJob.Run(int firstRow, int endRow)
    {
        var framebuffer = context.Drawables.Draw;
        var (whole, rest) = (area.Width & -Group, area.Width & (Group - 1));
        var lastSums = Vector256<short>.Zero;
        var lastColors = Vector128<uint>.Zero;
        for (var y = Math.Max(firstRow, area.Bottom); y < Math.Min(endRow, area.Top); y++)
        {
            var sums = (long*)framebuffer.Accum + (nint)y * framebuffer.Stride + area.Left;
            var row = operation switch
            {
                GlEnum.Return => colors + (nint)(y - area.Bottom) * area.Width,
                GlEnum.Accum or GlEnum.Load => context.Pixels.FramebufferRows.StoredColors(area.Left, y),
                _ => null,
            };
            Apply((short*)sums, row, whole);
            if (rest == 0) continue;

            Unsafe.CopyBlock(&lastSums, sums + whole, (uint)rest * sizeof(long));
            if (row is not null) Unsafe.CopyBlock(&lastColors, row + whole, (uint)rest * sizeof(uint));
            Apply((short*)&lastSums, (uint*)&lastColors, Group);
            if (operation == GlEnum.Return) Unsafe.CopyBlock(row + whole, &lastColors, (uint)rest * sizeof(uint));
            else Unsafe.CopyBlock(sums + whole, &lastSums, (uint)rest * sizeof(long));
        }
    }

    /// <summary>Multiplies, rounds to the nearest integer and saturates.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<short> Scale(Vector128<short> values, Vector128<float> factor)
    {
        var (low, high) = Vector128.Widen(values);
        return Vector128.NarrowWithSaturation(Round(Vector128.ConvertToSingle(low) * factor), Round(Vector128.ConvertToSingle(high) * factor));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<int> Round(Vector128<float> values) =>
        Vector128.ConvertToInt32Native(values + (values & Vector128.Create(-0f) | Vector128.Create(0.5f)));

    private void Apply(short* sums, uint* row, int count)
    {
        var end = sums + count * 4;
        if (operation is GlEnum.Accum or GlEnum.Load)
        {
            var scale = Vector128.Create(factor * One / 255);
            var kept = operation == GlEnum.Accum ? Vector128<short>.AllBitsSet : Vector128<short>.Zero;
            var opaque = Vector128.Create(context.Format.AlphaBits > 0 ? 0 : 0xFF000000);
            for (; sums < end; sums += 16, row += Group)
            {
                var (low, high) = Vector128.Widen((Vector128.Load(row) | opaque).AsByte());
                Vector128.AddSaturate(Vector128.Load(sums) & kept, Scale(low.AsInt16(), scale)).Store(sums);
                Vector128.AddSaturate(Vector128.Load(sums + 8) & kept, Scale(high.AsInt16(), scale)).Store(sums + 8);
            }
        }
        else if (operation == GlEnum.Return)
        {
            var scale = Vector128.Create(factor * 255 / One);
            for (; sums < end; sums += 16, row += Group)
            {
                var low = Vector128.Max(Scale(Vector128.Load(sums), scale), Vector128<short>.Zero);
                var high = Vector128.Max(Scale(Vector128.Load(sums + 8), scale), Vector128<short>.Zero);
                Vector128.NarrowWithSaturation(low.AsUInt16(), high.AsUInt16()).Store((byte*)row);
            }
        }
        else if (operation == GlEnum.Mult)
        {
            var scale = Vector128.Create(factor);
            for (; sums < end; sums += 8) Scale(Vector128.Load(sums), scale).Store(sums);
        }
        else
        {
            // A value of up to 2 can take a sum from one end of the range to the other, so it is added in halves.
            var total = GlResult.Round(Math.Clamp(factor, -2, 2) * One);
            var (half, otherHalf) = (Vector128.Create((short)(total / 2)), Vector128.Create((short)(total - total / 2)));
            for (; sums < end; sums += 8) Vector128.AddSaturate(Vector128.AddSaturate(Vector128.Load(sums), half), otherHalf).Store(sums);
        }
    }
}
