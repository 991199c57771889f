using OpenGL32.Raster.Samples;
using OpenGL32.Raster.Scan;
using OpenGL32.Raster.Stages;

namespace OpenGL32.Raster;

/// <summary>Everything that decides what a primitive does to the buffers. The renderer queues a copy with the primitives.</summary>
/// <remarks>The parts that most states do not use come last, and are not copied then.</remarks>
[StructLayout(LayoutKind.Sequential)]
public unsafe struct DrawState
{
    public const int TextureUnits = 4;

    /// <summary>Pixel (0, 0) of the colour buffers to write, or null. The second is used only with the first.</summary>
    public uint* Color, SecondColor;

    /// <summary>Where all threads add up the samples that pass every test, or null.</summary>
    public long* SampleCounter;

    /// <summary>Null turns the depth test off.</summary>
    public int* Depth;

    /// <summary>Null turns the stencil test off.</summary>
    public byte* Stencil;

    /// <summary>No pixel outside this, which lies within the target, is touched. Polygons are cut to the viewport too.</summary>
    public PixelRect Bounds, PolygonBounds;

    public Comparison DepthTest;
    public float MaxDepth;
    public StencilState FrontStencil, BackStencil;
    public Comparison AlphaTest;
    public OutputState Output;
    public FogState Fog;
    public float LineWidth;
    public ushort LineStipplePattern;

    /// <summary>0 turns line stipple off.</summary>
    public ushort LineStippleFactor;
    public byte AlphaReference;
    public bool HasAlphaTest;
    public bool WritesDepth;

    /// <summary>Whether polygons that face away use <see cref="BackStencil"/>.</summary>
    public bool HasBackStencil;

    /// <summary>Whether a fragment that fails the depth test now would fail it after any later write, too.</summary>
    public bool DepthOnlyTightens;
    public bool SmoothPoints, SmoothLines, SmoothPolygons;
    public bool HasPolygonStipple;
    public bool IsColorIndex;

    /// <summary>Whether the target has samples, so that <see cref="Multisample"/> applies.</summary>
    public bool HasSamples;

    /// <summary>Whether primitives cover samples rather than whole pixels. None is smooth then.</summary>
    public bool Multisamples;

    /// <summary>Whether the secondary colour is added after texturing. Images have none.</summary>
    public bool HasColorSum;
    public ImageKind Image;
    public byte UnitCount;

    /// <summary>An image's are set with the state. Geometry's are added to the job's copy, as its vertices are computed.</summary>
    public VertexMarks Marks;

    // Derived from the rest when the state is set.
    public VertexLayout Layout;
    internal ScanTests ScanTests;
    internal StagedTests StagedTests;
    internal Deferral Deferral;
    internal bool WritesAtOnce, KeepsPrimary;

    /// <summary>Whether blending and the alpha test are on, yet do nothing unless a vertex is translucent.</summary>
    internal bool MayBeOpaque;

    /// <summary>The first <see cref="UnitCount"/> apply, in order.</summary>
    public TextureUnitSet Units;

    /// <summary>Bit x of word y.</summary>
    public fixed uint PolygonStipple[32];

    public MultisampleState Multisample;

    /// <summary>How far beyond a polygon, in subpixels, the centre of a pixel that it touches may lie. Smooth ones reach farther.</summary>
    public readonly int SampleReach => Multisamples ? SamplePattern.Reach : 0;

    internal readonly bool SumsColors => HasColorSum && Image == ImageKind.None;

    internal readonly bool IsStippled => HasPolygonStipple || LineStippleFactor != 0;

    internal readonly bool Smooths => (SmoothPoints | SmoothLines | SmoothPolygons) && Image == ImageKind.None;

    /// <summary>Whether a stage before shading may discard fragments.</summary>
    internal readonly bool IsMasked => IsStippled || Smooths || Image == ImageKind.Coverage;

    internal readonly bool HasPerspective => (Marks & VertexMarks.Perspective) != 0;

    /// <summary>Whether s, t and r are divided by q. Otherwise q is taken to be 1.</summary>
    internal readonly bool IsProjective(int unit) => ((int)Marks >> unit & (int)VertexMarks.Projective) != 0;

    /// <summary>About how many instructions the stages spend on a group.</summary>
    internal readonly int ShadingCost(PrimitiveTraits traits) =>
        20 + ((traits & PrimitiveTraits.ColorVaries) != 0 ? 55 : 0) + UnitCount * 140 + (Fog.Mode != FogMode.Off ? 50 : 0);
}

[InlineArray(DrawState.TextureUnits)]
public struct TextureUnitSet
{
    private TextureUnit first;
}

public enum FogMode : byte
{
    Off,
    Linear,
    Exponential,
    ExponentialSquared,
}

public struct FogState
{
    /// <summary>Linear fog is <c>Offset + Scale * distance</c>; for the others Scale is the density.</summary>
    public float Scale, Offset;
    public uint Color;
    public float Index;
    public FogMode Mode;

    /// <summary>Whether the vertices give a fog coordinate. Otherwise they give their depth in eye space, whose sign is dropped.</summary>
    public bool UsesCoordinates;
}
