namespace OpenGL32.Geometry.State;

public enum Destination : byte
{
    Rasterizer,

    /// <summary>An <see cref="IPrimitiveReceiver"/> that reads only positions.</summary>
    Selection,

    /// <summary>An <see cref="IPrimitiveReceiver"/> that reads colours and the first unit's coordinates too.</summary>
    Feedback,
}

public enum NormalScaling : byte
{
    None,
    Rescale,
    Normalize,
}

public enum FogSource : byte
{
    None,
    EyeDepth,
    Coordinate,
}

/// <summary>Which passes run over the vertices, and what they read.</summary>
public unsafe struct VertexPlan
{
    /// <summary>For each texture unit that takes part, the unit whose coordinates it uses.</summary>
    public fixed byte Sources[DrawState.TextureUnits];
    public byte UnitCount;

    /// <summary>A bit for each enabled clip plane.</summary>
    public byte UserPlanes;

    /// <summary>A bit for each unit that takes part and whose coordinates a sprite replaces.</summary>
    public byte ReplacedUnits;
    public Destination Destination;
    public NormalScaling NormalScaling;
    public FogSource Fog;
    public bool IsIndex, IsLit, IsTwoSided, HasSecondary;

    public VertexAttributes Reads { readonly get; private set; }

    internal GeometryParts Parts { readonly get; private set; }

    internal bool NeedsNormals { readonly get; private set; }

    internal bool NeedsEyePositions { readonly get; private set; }

    /// <summary>Whether any of a vertex's <see cref="VertexScalars"/> is used.</summary>
    internal bool HasScalars { readonly get; private set; }

    /// <summary>Works out what follows from the fields and the other settings.</summary>
    internal void Complete(GeometrySettings* settings)
    {
        var reads = VertexAttributes.None;
        Parts = GeometryParts.ModelView | GeometryParts.View | GeometryParts.Primitives | (UserPlanes != 0 ? GeometryParts.ClipPlanes : GeometryParts.None);
        HasScalars = IsIndex || Fog != FogSource.None || settings->Primitives.Points.Attenuates;
        NeedsNormals = IsLit;
        NeedsEyePositions = UserPlanes != 0 || Fog == FogSource.EyeDepth || settings->Primitives.Points.Attenuates;
        if (IsLit)
        {
            Parts |= GeometryParts.Lighting | GeometryParts.Materials;
            NeedsEyePositions |= settings->Lighting.NeedsEyePositions;
            if (settings->Lighting.TracksColor) reads |= VertexAttributes.Color;
        }
        else if (Destination != Destination.Selection)
        {
            reads |= IsIndex ? VertexAttributes.Index : VertexAttributes.Color;
            if (HasSecondary) reads |= VertexAttributes.SecondaryColor;
        }

        for (var index = 0; index < UnitCount; index++)
        {
            reads |= (VertexAttributes)((int)VertexAttributes.FirstTexture << Sources[index]);
            if (settings->Coordinates.AreGiven(Sources[index])) continue;

            ref var unit = ref settings->Coordinates.Units[Sources[index]];
            Parts |= GeometryParts.Coordinates;
            NeedsNormals |= unit.NeedsNormals;
            NeedsEyePositions |= unit.NeedsEyePositions;
        }

        if (NeedsNormals) reads |= VertexAttributes.Normal;
        if (Fog == FogSource.Coordinate) reads |= VertexAttributes.FogCoordinate;
        if (!settings->Primitives.OnlyFills) reads |= VertexAttributes.EdgeFlag;
        Reads = reads;
    }
}
