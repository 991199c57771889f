using OpenGL32.Core.Buffers;
using OpenGL32.Core.Lists;
using OpenGL32.Pixels;
using OpenGL32.Raster;

namespace OpenGL32.Core.Pixels;

/// <summary>
/// Where a command's pixels lie while it runs: in the program's memory, in a list, or in a buffer object (ARB_pixel_buffer_object).
/// A buffer stays locked until this is disposed. Take it before the texture store's lock.
/// </summary>
internal readonly unsafe ref struct ClientMemory : IDisposable
{
    private const uint NullPageBytes = 4096;

    private readonly ErrorState errors;
    private readonly ClientPixels pixels;
    private readonly PixelStoreModes modes;
    private readonly Lock? gate;
    private readonly BufferObject? buffer;

    /// <summary>If the memory is to be written: the renderer whose queued draws may still read the buffer.</summary>
    private readonly Renderer? writer;

    public ClientMemory(ErrorState errors, BufferSpace buffers, in PixelStoreModes programModes, ClientPixels pixels, Renderer? writer)
    {
        this.writer = writer;
        this.errors = errors;
        this.pixels = pixels;
        modes = pixels.Origin == PixelOrigin.Program ? programModes : PixelStoreModes.Tight;
        if (modes.Buffer == 0) return;

        gate = buffers.Gate;
        gate.Enter();
        buffers.Objects.TryGetValue(modes.Buffer, out buffer);
    }

    /// <summary>No system maps the first addresses. A program that takes buffer objects for granted passes such offsets.</summary>
    public bool IsNull => modes.Buffer == 0 && (nuint)pixels.Start < NullPageBytes;

    /// <summary>Valid after a check has passed.</summary>
    public byte* Start => buffer is null ? (byte*)pixels.Start : buffer.Data + (nuint)pixels.Start;

    /// <summary>Raises GL_INVALID_OPERATION unless a bound buffer can hold the image. The layout and sizes must be valid.</summary>
    public bool Check(in PixelLayout layout, int width, int height, int? depth = null)
    {
        if (modes.Buffer == 0) return !pixels.IsNotCompiled;
        if (width == 0 || height == 0 || depth == 0) return Check(0, layout.Element.Bytes);

        long extent;
        try
        {
            extent = new ClientImage(null, layout, modes, width, height, depth).Extent;
        }
        catch (OverflowException)
        {
            extent = long.MaxValue;
        }

        return Check(extent, layout.Element.Bytes);
    }

    /// <summary>The same for a run of bytes.</summary>
    public bool Check(long bytes, int alignment = 1)
    {
        if (modes.Buffer == 0) return !pixels.IsNotCompiled;

        var offset = (nuint)pixels.Start;
        var isValid = false;
        if (buffer is null) errors.InvalidOperation("the pixel buffer has been deleted", modes.Buffer);
        else if (buffer.IsMapped) errors.InvalidOperation("the pixel buffer is mapped", modes.Buffer);
        else if (offset % (uint)alignment != 0) errors.InvalidOperation("the offset is no multiple of the type's size", (long)offset);
        else if (bytes > 0 && !buffer.Holds(offset, (ulong)bytes)) errors.InvalidOperation("the pixels end beyond the pixel buffer", bytes);
        else isValid = true;

        if (isValid && writer is not null) buffer!.MakeWritable(writer);
        return isValid;
    }

    /// <summary>Raises GL_INVALID_VALUE for a null pointer.</summary>
    public bool CheckNotNull()
    {
        if (IsNull) errors.InvalidValue("the pointer is null", (long)pixels.Start);
        return !IsNull;
    }

    public ClientImage Open(in PixelLayout layout, int width, int height, int? depth = null) => new(Start, layout, modes, width, height, depth);

    /// <summary>A copy that the list owns. Nothing is read for arguments that will be refused when the list runs.</summary>
    public ClientPixels CopyTo(ListRecorder recorder, in PixelLayout layout, int width, int height, int? depth = null, int maxSize = int.MaxValue)
    {
        var slices = depth ?? 1;
        var isInRange = Math.Min(Math.Min(width, height), slices) > 0 && Math.Max(Math.Max(width, height), slices) <= maxSize;
        if (IsNull || layout.Error != GlEnum.NoError || !isInRange) return new ClientPixels(null, PixelOrigin.List);
        if (!Check(layout, width, height, depth)) return ClientPixels.NotCompiled;

        var image = Open(layout, width, height, depth);
        var rowBytes = layout.BytesOf(width);
        var copy = (byte*)recorder.Allocate(checked(rowBytes * height * slices));
        var row = copy;
        for (var z = 0; z < slices; z++)
        {
            for (var y = 0; y < height; y++, row += rowBytes) image.CopyTightly(y + z * image.RowsPerSlice, width, row);
        }

        return new ClientPixels(copy, PixelOrigin.List);
    }

    /// <summary>The same for a run of bytes. Give 0 for a run that will be refused.</summary>
    public ClientPixels CopyTo(ListRecorder recorder, int bytes, int alignment = 1)
    {
        if (IsNull || bytes <= 0) return new ClientPixels(null, PixelOrigin.List);
        if (!Check(bytes, alignment)) return ClientPixels.NotCompiled;

        var copy = recorder.Allocate(bytes);
        NativeMemory.Copy(Start, copy, (nuint)bytes);
        return new ClientPixels(copy, PixelOrigin.List);
    }

    public void Dispose() => gate?.Exit();
}
