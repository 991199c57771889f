using OpenGL32.Core.Rendering;
using OpenGL32.Raster;

namespace OpenGL32.Core.Pixels;

internal static unsafe class PendingPipeline
{
    public static void WriteColors(this Pipeline pipeline, PixelRect area, uint* colors, nint rowBytes) =>
        pipeline.DrawImage(ImageKind.Color, area, colors, rowBytes);
}
