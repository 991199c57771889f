namespace OpenGL32.Geometry.State;

/// <summary>GL 1.5, 2.11: the way from eye to window coordinates.</summary>
public struct ViewState
{
    public Matrix4 Projection;

    /// <summary>To window coordinates in pixels, with depth from 0 to 1.</summary>
    internal Vector4 Scale, Centre;

    /// <summary>To the rasterizer's units.</summary>
    internal Vector4 FineScale, FineCentre;

    /// <summary>The guard band's left, right, bottom and top in normalised device coordinates.</summary>
    internal Vector4 Guard;

    /// <summary>Clipping stops well short of the rasterizer's limit, so rounding cannot carry a vertex past that.</summary>
    private const float GuardLow = -Vertex.GuardBand / 2, GuardHigh = Renderer.MaxSize + Vertex.GuardBand / 2;

    /// <param name="origin">The viewport's lower left corner.</param>
    /// <param name="size">Its width and height.</param>
    /// <param name="depthRange">Near and far.</param>
    /// <param name="maxDepth">The depth buffer's value of 1.</param>
    /// <param name="isDrawn">
    /// False for selection and feedback. They see all of a viewport however far outside the window it is, and use the rasterizer's
    /// units only to tell a polygon's facing.
    /// </param>
    public void SetViewport(Vector2 origin, Vector2 size, Vector2 depthRange, int maxDepth, bool isDrawn)
    {
        Scale = new Vector4(size.X, size.Y, depthRange.Y - depthRange.X, 0) / 2;
        Centre = new Vector4(origin.X + Scale.X, origin.Y + Scale.Y, (depthRange.X + depthRange.Y) / 2, 0);
        var centre = isDrawn ? Centre : Scale with { Z = Centre.Z };
        var units = new Vector4(Vertex.Subpixels, Vertex.Subpixels, maxDepth, 0);
        FineScale = Scale * units;
        FineCentre = centre * units;
        float across = Math.Max(Scale.X, 0.5f), up = Math.Max(Scale.Y, 0.5f);
        Guard = new Vector4((GuardLow - centre.X) / across, (GuardHigh - centre.X) / across, (GuardLow - centre.Y) / up, (GuardHigh - centre.Y) / up);
    }
}
