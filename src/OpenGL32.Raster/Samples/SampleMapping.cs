namespace OpenGL32.Raster.Samples;

/// <summary>Where an unscaled copy takes its pixels from: the source of pixel (0, 0), and on each axis 1, or -1 for a mirror image.</summary>
public readonly record struct SampleMapping(int X, int Y, int StepX, int StepY)
{
    public static SampleMapping Identity => new(0, 0, 1, 1);
}
