namespace OpenGL32.Raster.Samples;

/// <summary>The part of a draw state that only a target with samples has. GL 1.5, 3.2.1 and 4.1.3.</summary>
public struct MultisampleState
{
    public SamplePlanes Planes;

    /// <summary>A point that is smaller than this is drawn this large, and fainter.</summary>
    public float FadeThreshold;
    public bool PointsAreSquare, AlphaToCoverage, AlphaToOne;

    /// <summary>The samples that the coverage value takes from every fragment, as a <see cref="SampleMask"/>.</summary>
    internal int Dropped;

    public void SetCoverage(float value, bool isInverted)
    {
        var kept = 0;
        for (var sample = 0; sample + 0.5f <= value * SamplePattern.Count; sample++) kept |= SampleMask.OfSample(sample);
        Dropped = isInverted ? kept : ~kept;
    }
}
