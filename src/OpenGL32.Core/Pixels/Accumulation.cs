using System.Runtime.Intrinsics.X86;
using OpenGL32.Core.Rendering;
using OpenGL32.Core.State;
using OpenGL32.Core.Surfaces;
using OpenGL32.Pixels;
using OpenGL32.Raster;

namespace OpenGL32.Core.Pixels;

/// <summary>
/// GL 1.1, 4.2.4. A pixel of the accumulation buffer is blue, green, red and alpha as shorts, in which 32767 stands for 1.
/// Results beyond [-1, 1] saturate.
/// </summary>
public sealed unsafe class Accumulation(ErrorState errors, FixedState state, Drawables drawables, Pipeline pipeline, PixelSystem system) : IRowJob
{
    private const float One = short.MaxValue;

    /// <summary>Larger factors saturate every result alike, and could overflow an integer on the way.</summary>
    private const float LargestFactor = 32768;

    private GlEnum operation;
    private float factor;
    private PixelRect area;

    /// <summary>Where GL_RETURN puts the area's first pixel, and the pixels from one row to the next there.</summary>
    private uint* colors;
    private nint colorStride;

    /// <summary>The pixels that one vector of colours holds.</summary>
    private static int Group => Vector<uint>.Count;

    [GlCommand("glAccum", Listable = true)]
    public void Operate(GlEnum operation, float value)
    {
        if (operation is < GlEnum.Accum or > GlEnum.Add)
        {
            errors.InvalidEnum("the operation is not one of the accumulation buffer", operation);
            return;
        }

        if (!state.Framebuffer.CanDraw()) return;
        if (!drawables.DrawFormat.HasAccum || drawables.DrawFormat.IsColorIndex)
        {
            errors.InvalidOperation("there is no accumulation buffer");
            return;
        }

        if (drawables.Read != drawables.Draw)
        {
            errors.InvalidOperation("the read surface is not the draw surface");
            return;
        }

        if (state.RenderMode.Mode != GlEnum.Render) return;

        if (operation is GlEnum.Accum or GlEnum.Load) system.FramebufferRows.Open(PixelKind.Color, WritableArea.Of(drawables, state));
        (this.operation, factor, area) =
            (operation, float.IsNaN(value) ? 0 : Math.Clamp(value, -LargestFactor, LargestFactor), WritableArea.Of(drawables, state));
        if (area.IsEmpty) return;

        // The buffer is allocated on first use, which must not happen on the workers.
        _ = drawables.Draw.Accum;
        if (operation == GlEnum.Return) Return();
        else system.RunOnRows(this, area);
    }

    /// <summary>glClear's part: sets what passes the scissor test to the clear value.</summary>
    public void Clear()
    {
        var writable = WritableArea.Of(drawables, state);
        if (!drawables.DrawFormat.HasAccum || writable.IsEmpty) return;

        // Queued drawing never touches this buffer, so there is nothing to wait for.
        var channels = Sse2.ConvertToVector128Int32(Unorm.SwapRedAndBlue(state.ColorBuffer.AccumClearValue.AsVector128()) * One);
        var value = Vector128.Narrow(channels, channels).AsInt64().ToScalar();
        var framebuffer = drawables.Draw;
        for (var y = writable.Bottom; y < writable.Top; y++)
            new Span<long>((long*)framebuffer.Accum + (nint)y * framebuffer.Stride + writable.Left, writable.Width).Fill(value);
    }

    void IRowJob.Run(int firstRow, int endRow)
    {
        var framebuffer = drawables.Draw;
        var (whole, rest) = (area.Width & -Group, area.Width & (Group - 1));
        var lastSums = Vector512<short>.Zero;
        var lastColors = Vector256<uint>.Zero;
        for (var y = Math.Max(firstRow, area.Bottom); y < Math.Min(endRow, area.Top); y++)
        {
            var sums = (long*)framebuffer.Accum + (nint)y * framebuffer.Stride + area.Left;
            var row = operation switch
            {
                GlEnum.Return => colors + (y - area.Bottom) * colorStride,
                GlEnum.Accum or GlEnum.Load => system.FramebufferRows.StoredColors(area.Left, y),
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

    /// <summary>Multiplies, rounds to the nearest integer and saturates. Unpacking and packing keep the order between them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<short> Scale(Vector<short> values, Vector<float> factor)
    {
        if (Avx2.IsSupported && Vector<short>.Count == Vector256<short>.Count)
        {
            var (wide, wideFactor) = (values.AsVector256(), factor.AsVector256());
            return Avx2.PackSignedSaturate(
                Avx.ConvertToVector256Int32(Vector256.ConvertToSingle(Avx2.UnpackLow(wide, wide).AsInt32() >> 16) * wideFactor),
                Avx.ConvertToVector256Int32(
                    Vector256.ConvertToSingle(Avx2.UnpackHigh(wide, wide).AsInt32() >> 16) * wideFactor)).AsVector();
        }

        var (low, high) = Vector128.Widen(values.AsVector128());
        return Sse2.PackSignedSaturate(
            Sse2.ConvertToVector128Int32(Vector128.ConvertToSingle(low) * factor.AsVector128()),
            Sse2.ConvertToVector128Int32(Vector128.ConvertToSingle(high) * factor.AsVector128())).AsVector();
    }

    private void Return()
    {
        var framebuffer = drawables.Draw;
        var isDirect = system.DirectWriter.StoresWholeColors;
        colorStride = isDirect ? framebuffer.Stride : area.Width;
        colors = isDirect
            ? system.DirectWriter.Open(area) + area.Bottom * colorStride + area.Left
            : (uint*)system.Strip.Reserve((long)area.Width * area.Height * sizeof(uint));
        system.RunOnRows(this, area);
        if (!isDirect) pipeline.WriteColors(area, colors, area.Width * sizeof(uint));
        system.Strip.Trim();
    }

    private void Apply(short* sums, uint* row, int count)
    {
        var end = sums + count * 4;
        var half = Vector<short>.Count;
        if (operation is GlEnum.Accum or GlEnum.Load)
        {
            var scale = new Vector<float>(factor * One / 255);
            var kept = operation == GlEnum.Accum ? Vector<short>.AllBitsSet : Vector<short>.Zero;
            var opaque = new Vector<uint>(drawables.DrawFormat.AlphaBits > 0 ? 0 : 0xFF000000);
            for (; sums < end; sums += 2 * half, row += Group)
            {
                Vector.Widen(Vector.AsVectorByte(Vector.Load(row) | opaque), out var low, out var high);
                Vector.AddSaturate(Vector.Load(sums) & kept, Scale(Vector.AsVectorInt16(low), scale)).Store(sums);
                Vector.AddSaturate(Vector.Load(sums + half) & kept, Scale(Vector.AsVectorInt16(high), scale)).Store(sums + half);
            }
        }
        else if (operation == GlEnum.Return)
        {
            var (scale, last) = (new Vector<float>(factor * 255 / One), new Vector<short>(byte.MaxValue));
            for (; sums < end; sums += 2 * half, row += Group)
            {
                var low = Vector.Min(Vector.Max(Scale(Vector.Load(sums), scale), Vector<short>.Zero), last);
                var high = Vector.Min(Vector.Max(Scale(Vector.Load(sums + half), scale), Vector<short>.Zero), last);
                Vector.Narrow(low, high).Store((sbyte*)row);
            }
        }
        else if (operation == GlEnum.Mult)
        {
            var scale = new Vector<float>(factor);
            for (; sums < end; sums += half) Scale(Vector.Load(sums), scale).Store(sums);
        }
        else
        {
            // A value of up to 2 can take a sum from one end of the range to the other, so it is added in two parts.
            var total = GlResult.Round(Math.Clamp(factor, -2, 2) * One);
            var (first, second) = (new Vector<short>((short)(total / 2)), new Vector<short>((short)(total - total / 2)));
            for (; sums < end; sums += half) Vector.AddSaturate(Vector.AddSaturate(Vector.Load(sums), first), second).Store(sums);
        }
    }
}
