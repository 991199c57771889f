using OpenGL32.Core.Pixels;
using OpenGL32.Core.Rendering;
using OpenGL32.Core.State;
using OpenGL32.Core.Surfaces;
using OpenGL32.Pixels;
using OpenGL32.Raster;
using OpenGL32.Raster.Samples;

namespace OpenGL32.Core.Framebuffers;

/// <summary>ARB_framebuffer_object, 4.3.3. Of the fragment operations, only the scissor test applies.</summary>
public sealed unsafe class Blitting : IDisposable
{
    private const GlEnum AllBuffers = GlEnum.ColorBufferBit | GlEnum.DepthBufferBit | GlEnum.StencilBufferBit;
    private const uint OpaqueAlpha = 0xFF000000;

    private readonly ErrorState errors;
    private readonly FixedState state;
    private readonly Drawables drawables;
    private readonly FramebufferTargets targets;
    private readonly PixelSystem pixels;
    private readonly BlitJob job = new();
    private readonly ScratchBuffer snapshot = new();
    private PixelRect sourceArea;
    private PixelRect area;
    private SampleMapping mapping;

    internal Blitting(ErrorState errors, FixedState state, Drawables drawables, FramebufferTargets targets, PixelSystem pixels)
    {
        this.errors = errors;
        this.state = state;
        this.drawables = drawables;
        this.targets = targets;
        this.pixels = pixels;
    }

    /// <summary>Unlike the ARB extension, this one does not except the command from lists.</summary>
    [GlCommand("glBlitFramebufferEXT", Listable = true)]
    public void ListableBlit(int sourceX0, int sourceY0, int sourceX1, int sourceY1, int x0, int y0, int x1, int y1, uint mask, GlEnum filter) =>
        Blit(sourceX0, sourceY0, sourceX1, sourceY1, x0, y0, x1, y1, mask, filter);

    [GlCommand("glBlitFramebuffer")]
    public void Blit(int sourceX0, int sourceY0, int sourceX1, int sourceY1, int x0, int y0, int x1, int y1, uint mask, GlEnum filter)
    {
        var buffers = (GlEnum)mask;
        if (!CheckArguments(buffers, filter) || !state.Framebuffer.CanBlitFrom() || !state.Framebuffer.CanDraw()) return;

        buffers &= CommonBuffers();
        var keepsSize = Distance(sourceX0, sourceX1) == Distance(x0, x1) && Distance(sourceY0, sourceY1) == Distance(y0, y1);
        if (!CheckFormats(buffers, keepsSize) || sourceX0 == sourceX1 || sourceY0 == sourceY1 || x0 == x1 || y0 == y1) return;

        var limits = WritableArea.Of(drawables, state);
        var source = drawables.Read;
        var across = new BlitAxis((sourceX0, sourceX1), (x0, x1), source.Width, (limits.Left, limits.Right));
        var up = new BlitAxis((sourceY0, sourceY1), (y0, y1), source.Height, (limits.Bottom, limits.Top));
        if (across.First >= across.End || up.First >= up.End) return;

        area = new PixelRect(across.First, up.First, across.End, up.End);
        sourceArea = SourceOf(across, up).Intersect(source.Bounds);
        mapping = new SampleMapping(across.SourceOfZero, up.SourceOfZero, across.IsPlain ? 1 : -1, up.IsPlain ? 1 : -1);
        job.SetShape(across, up, isLinear: filter == GlEnum.Linear);
        if ((buffers & GlEnum.ColorBufferBit) != 0) BlitColors();
        if ((buffers & GlEnum.DepthBufferBit) != 0) BlitDepths();
        if ((buffers & GlEnum.StencilBufferBit) != 0) BlitStencils();
        snapshot.Trim();
    }

    public void Dispose()
    {
        job.Dispose();
        snapshot.Dispose();
    }

    private static long Distance(int start, int end) => Math.Abs((long)end - start);

    /// <summary>With a pixel to spare on each side, for the filter.</summary>
    private static PixelRect SourceOf(in BlitAxis across, in BlitAxis up)
    {
        var (left, right) = (across.Nearest(across.First), across.Nearest(across.End - 1));
        var (bottom, top) = (up.Nearest(up.First), up.Nearest(up.End - 1));
        return new PixelRect(Math.Min(left, right) - 1, Math.Min(bottom, top) - 1, Math.Max(left, right) + 2, Math.Max(bottom, top) + 2);
    }

    private bool CheckArguments(GlEnum buffers, GlEnum filter)
    {
        if ((buffers & ~AllBuffers) != 0) errors.InvalidValue("the mask has a bit that names no buffer", buffers);
        else if (filter is not (GlEnum.Nearest or GlEnum.Linear)) errors.InvalidEnum("the filter is unknown", filter);
        else if (filter == GlEnum.Linear && (buffers & ~GlEnum.ColorBufferBit) != 0) errors.InvalidOperation("only colours can be filtered");
        else return true;
        return false;
    }

    /// <summary>A buffer that one side lacks is left out without an error.</summary>
    private GlEnum CommonBuffers()
    {
        var (source, destination) = (drawables.ReadFormat, drawables.DrawFormat);
        var buffers = GlEnum.None;
        if (state.ColorBuffer.ReadBuffer != GlEnum.None && state.ColorBuffer.DrawBuffers != ColorBuffers.None) buffers |= GlEnum.ColorBufferBit;
        if (source.DepthBits > 0 && destination.DepthBits > 0) buffers |= GlEnum.DepthBufferBit;
        if (source.StencilBits > 0 && destination.StencilBits > 0) buffers |= GlEnum.StencilBufferBit;
        return buffers;
    }

    private bool CheckFormats(GlEnum buffers, bool keepsSize)
    {
        var (source, destination) = (drawables.ReadFormat, drawables.DrawFormat);
        if ((buffers & GlEnum.DepthBufferBit) != 0 && !targets.DepthFormatsMatch) errors.InvalidOperation("the depth buffers differ in format");
        else if ((buffers & GlEnum.ColorBufferBit) != 0 && source.IsColorIndex != destination.IsColorIndex)
            errors.InvalidOperation("only one side holds indices");
        else if (source.Samples + destination.Samples > 0 && !keepsSize) errors.InvalidOperation("a multisampled buffer cannot be scaled");
        else return true;
        return false;
    }

    private void BlitColors()
    {
        var format = drawables.ReadFormat;
        var filled = format.AlphaBits == 0 && drawables.DrawFormat.AlphaBits > 0 ? OpaqueAlpha : 0;
        var drawn = state.ColorBuffer.DrawBuffers;
        var read = state.ColorBuffer.ReadBuffers;

        // The buffer that is read is written last.
        foreach (var buffer in (ReadOnlySpan<ColorBuffers>)[read ^ (ColorBuffers.Front | ColorBuffers.Back), read])
        {
            if ((drawn & buffer) == 0) continue;

            var destination = drawables.OpenForWriting(buffer, area);
            var source = drawables.OpenForReading(read, sourceArea, showsFront: false);
            job.Conversion = RowConversion.ForColors(drawables.DrawFormat);
            Run(source, destination, sizeof(uint), filled);
            FillSamples(drawables.Read.SamplesOf(source), source, drawables.Draw.SamplesOf(destination), destination, filled == 0 && job.Conversion is null);
        }
    }

    private void BlitDepths()
    {
        job.Conversion = RowConversion.ForDepths(drawables.ReadFormat, drawables.DrawFormat);
        Run(drawables.Read.Depth, drawables.Draw.Depth, sizeof(int), filled: 0);
        FillSamples(drawables.Read.DepthSamples, drawables.Read.Depth, drawables.Draw.DepthSamples, drawables.Draw.Depth, job.Conversion is null);
    }

    private void BlitStencils()
    {
        Run(drawables.Read.Stencil, drawables.Draw.Stencil, sizeof(byte), filled: 0);
        FillSamples(drawables.Read.StencilSamples, drawables.Read.Stencil, drawables.Draw.StencilSamples, drawables.Draw.Stencil, isExact: true);
    }

    /// <summary>Samples are copied one for one between buffers of one format. Otherwise each gets its pixel's value.</summary>
    private void FillSamples(SampleStore? sourceSamples, void* source, SampleStore? samples, void* destination, bool isExact)
    {
        if (sourceSamples is not null && isExact) samples?.CopyFrom(sourceSamples, source, mapping, destination, area);
        else samples?.Spread(destination, area);
    }

    private void Run(void* source, void* destination, int pixelBytes, uint filled)
    {
        var planes = new BlitPlanes
        {
            Source = source,
            SourceStride = drawables.Read.Stride,
            Destination = destination,
            DestinationStride = drawables.Draw.Stride,
            PixelBytes = pixelBytes,
            Filled = filled,
        };
        state.Changes.FinishDrawing();
        if (source == destination && !sourceArea.Intersect(area).IsEmpty) TakeSnapshot(ref planes);
        job.SetPlanes(planes);
        pixels.RunOnRows(job, area);
    }

    /// <summary>The result of an overlap is undefined, but must not depend on the threads.</summary>
    private void TakeSnapshot(ref BlitPlanes planes)
    {
        var rowBytes = sourceArea.Width * planes.PixelBytes;
        var copy = (byte*)snapshot.Reserve((long)rowBytes * sourceArea.Height + sizeof(uint));
        for (var y = sourceArea.Bottom; y < sourceArea.Top; y++)
        {
            var row = (byte*)planes.Source + (y * planes.SourceStride + sourceArea.Left) * planes.PixelBytes;
            NativeMemory.Copy(row, copy + (nint)(y - sourceArea.Bottom) * rowBytes, (nuint)rowBytes);
        }

        planes.SourceStride = sourceArea.Width;
        planes.Source = copy - (sourceArea.Bottom * planes.SourceStride + sourceArea.Left) * planes.PixelBytes;
    }
}
