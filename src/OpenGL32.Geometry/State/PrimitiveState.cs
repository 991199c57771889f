namespace OpenGL32.Geometry.State;

public enum FaceMode : byte
{
    Culled,
    Fill,
    Line,
    Point,
}

/// <summary>What becomes of the polygons that face one way.</summary>
public readonly record struct Face(FaceMode Mode, bool IsOffset);

/// <summary>GL 1.5, 2.14.7, 3.3 and 3.5: what happens to primitives between assembly and set-up.</summary>
public struct PrimitiveState
{
    public PointSizes Points;

    /// <summary>The constant part of the polygon offset, in the depth buffer's scale.</summary>
    public double OffsetDepth;
    public float OffsetFactor;
    public Face Front, Back;
    public bool FrontIsClockwise, IsFlat, PointsAreSprites;

    internal readonly bool OnlyFills => Front.Mode <= FaceMode.Fill && Back.Mode <= FaceMode.Fill;

    internal readonly bool Culls => Front.Mode == FaceMode.Culled || Back.Mode == FaceMode.Culled;

    /// <summary>GL 1.5, 2.14.1: a polygon without area faces away, whichever winding is the front.</summary>
    [MethodImpl(AggressiveInlining)]
    internal readonly bool FacesAway(double area) => FrontIsClockwise ? !(area < 0) : !(area > 0);
}

/// <summary>The sizes that a point or line can have. A step of 0 does not round.</summary>
public readonly record struct SizeRange(float Smallest, float Largest, float Step)
{
    public float Nearest(float size) => Nearest(new Vector<float>(size))[0];

    [MethodImpl(AggressiveInlining)]
    internal Vector<float> Nearest(Vector<float> size)
    {
        size = Lanes.Min(Lanes.Max(size, new Vector<float>(Smallest)), new Vector<float>(Largest));
        return Step == 0 ? size : Lanes.Floor(size / Step + new Vector<float>(0.5f)) * Step;
    }
}

/// <summary>GL 1.5, 3.3: how a point gets its size.</summary>
public readonly struct PointSizes
{
    /// <summary>The size of every point, if they are not attenuated.</summary>
    internal readonly float Plain;
    internal readonly bool Attenuates;

    private readonly float given, least, most;
    private readonly Vector3 attenuation;
    private readonly SizeRange supported;

    /// <param name="size">As the program gave it.</param>
    /// <param name="least">The program's lower limit.</param>
    /// <param name="most">Its upper one, which wins if they cross.</param>
    /// <param name="attenuation">The constant, linear and quadratic coefficient.</param>
    /// <param name="supported">What the rasterizer can draw.</param>
    public PointSizes(float size, float least, float most, Vector3 attenuation, SizeRange supported)
    {
        (given, this.least, this.most, this.attenuation, this.supported) = (size, least, most, attenuation, supported);
        Attenuates = attenuation != Vector3.UnitX;
        Plain = Limit(new Vector<float>(size))[0];
    }

    [MethodImpl(AggressiveInlining)]
    internal Vector<float> AtDistance(Vector<float> distance) => Limit(new Vector<float>(given)
        / Vector.SquareRoot(new Vector<float>(attenuation.X) + distance * (new Vector<float>(attenuation.Y) + distance * attenuation.Z)));

    [MethodImpl(AggressiveInlining)]
    private Vector<float> Limit(Vector<float> size) => supported.Nearest(Lanes.Min(Lanes.Max(size, new Vector<float>(least)), new Vector<float>(most)));
}
