using OpenGL32.Core.Evaluators;
using OpenGL32.Core.Geometry;
using OpenGL32.Core.Pixels;
using OpenGL32.Core.Rendering;
using OpenGL32.Core.State;
using OpenGL32.Core.Textures;

namespace OpenGL32.Core.Queries;

/// <summary>The declarations for geometry's state, which belong beside that state.</summary>
[GlCapability(GlEnum.AutoNormal, GlEnum.EvalBit, StateGroup.None)]
[GlCapability(GlEnum.Map1Color4, GlEnum.EvalBit, StateGroup.None, Count = Maps.Kinds)]
[GlCapability(GlEnum.Map2Color4, GlEnum.EvalBit, StateGroup.None, Count = Maps.Kinds)]
public sealed class GeometryDeclarations(GlContext context)
{
    [GlAttributeGroup(GlEnum.CurrentBit)]
    public ref CurrentAttributes Current => ref context.Vertices.Current;

    [GlAttributeGroup(GlEnum.CurrentBit)]
    public ref RasterPositionState RasterPosition => ref context.Geometry.RasterPosition;

    [GlAttributeGroup(GlEnum.EvalBit)]
    public ref GridState Grids => ref context.State.Grids.State;

    [GlState(GlEnum.CurrentColor, Normalized = true)]
    public Vector4 Color => Current.Color;

    [GlState(GlEnum.CurrentIndex)]
    public float Index => Current.Index;

    [GlState(GlEnum.CurrentTextureCoords, PerUnit = true)]
    public TextureCoordinateSet Coordinates => Current.TextureCoordinates;

    [GlState(GlEnum.CurrentNormal, Normalized = true, Count = 3)]
    public Vector4 Normal => Current.Normal;

    [GlState(GlEnum.EdgeFlag)]
    public bool EdgeFlag => Current.EdgeFlag;

    [GlState(GlEnum.CurrentRasterPosition)]
    public Vector4 RasterWindow => RasterPosition.Window;

    [GlState(GlEnum.CurrentRasterDistance)]
    public float RasterDistance => RasterPosition.Distance;

    [GlState(GlEnum.CurrentRasterColor, Normalized = true)]
    public Vector4 RasterColor => RasterPosition.Color;

    [GlState(GlEnum.CurrentRasterIndex)]
    public float RasterIndex => RasterPosition.Index;

    [GlState(GlEnum.CurrentRasterTextureCoords, PerUnit = true)]
    public TextureCoordinateSet RasterCoordinates => RasterPosition.TextureCoordinates;

    [GlState(GlEnum.CurrentRasterPositionValid)]
    public bool RasterIsValid => RasterPosition.IsValid;

    [GlState(GlEnum.Map1GridDomain)]
    public (double, double) CurveDomain => (Grids.Curve.First, Grids.Curve.Last);

    [GlState(GlEnum.Map1GridSegments)]
    public int CurveSegments => Grids.Curve.Segments;

    [GlState(GlEnum.Map2GridDomain)]
    public Vector4 PatchDomain => new(Grids.PatchU.First, Grids.PatchU.Last, Grids.PatchV.First, Grids.PatchV.Last);

    [GlState(GlEnum.Map2GridSegments)]
    public (double, double) PatchSegments => (Grids.PatchU.Segments, Grids.PatchV.Segments);

    [GlState(GlEnum.NameStackDepth)]
    public int NameCount => context.State.RenderMode.Selection.NameCount;

    [GlState(GlEnum.RenderMode)]
    public GlEnum Mode => context.State.RenderMode.Mode;

    [GlState(GlEnum.SelectionBufferSize)]
    public int SelectionSize => context.State.RenderMode.Selection.Buffer.Size;

    [GlState(GlEnum.FeedbackBufferSize)]
    public int FeedbackSize => context.State.RenderMode.Feedback.Buffer.Size;

    [GlState(GlEnum.FeedbackBufferType)]
    public GlEnum FeedbackType => context.State.RenderMode.Feedback.Type;
}

/// <summary>The declarations for the state of textures and pixels, which belong beside that state.</summary>
[GlCapability(GlEnum.Texture1D, GlEnum.TextureBit, StateGroup.Textures, PerUnit = true)]
[GlCapability(GlEnum.Texture2D, GlEnum.TextureBit, StateGroup.Textures, PerUnit = true)]
[GlCapability(GlEnum.Texture3D, GlEnum.TextureBit, StateGroup.Textures, PerUnit = true)]
[GlCapability(GlEnum.TextureCubeMap, GlEnum.TextureBit, StateGroup.Textures, PerUnit = true)]
[GlCapability(GlEnum.TextureRectangle, GlEnum.TextureBit, StateGroup.Textures, PerUnit = true)]
[GlCapability(GlEnum.SharedTexturePalette, GlEnum.TextureBit, StateGroup.Textures)]
public sealed class TextureDeclarations(GlContext context)
{
    [GlAttributeGroup(GlEnum.TextureBit, StateGroup.Textures)]
    public ref TextureEnvironmentSet Environments => ref context.State.TextureEnvironments.State;

    [GlAttributeGroup(GlEnum.PixelModeBit)]
    public ref PixelModeState PixelModes => ref context.Pixels.Modes;

    [GlAttributeGroup(GlEnum.ClientPixelStoreBit, Client = true)]
    public ref PixelStoreState PixelStore => ref context.Pixels.Store;

    [GlAttributeGroup(GlEnum.TextureBit, Restore = nameof(Restore))]
    public TextureSnapshot Save(TextureSnapshot? reused) => context.Textures.Save(reused);

    public void Restore(TextureSnapshot saved) => context.Textures.Restore(saved);

    [GlState]
    public bool TryGet(GlEnum name, GlResult result) => context.Textures.TryGet(name, result) || context.Pixels.TryGet(name, result);
}
