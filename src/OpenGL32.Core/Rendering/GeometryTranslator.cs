using OpenGL32.Core.State;
using OpenGL32.Core.Surfaces;
using OpenGL32.Raster;

namespace OpenGL32.Core.Rendering;

/// <summary>Translates GL's state into the parts of geometry's snapshot, a group at a time.</summary>
internal sealed unsafe class GeometryTranslator(FixedState gl, Drawables drawables, DrawStateBuilder drawState, GeometryRecorder recorder)
{
    /// <summary>The groups that the vertex plan depends on.</summary>
    private const StateGroup PlanInputs =
        StateGroup.ClipPlanes | StateGroup.Lighting | StateGroup.TextureCoordinates | StateGroup.Textures | StateGroup.Rasterization | StateGroup.Fog;

    private readonly GeometrySettings* settings = recorder.Settings;

    /// <summary>The render mode that the viewport was translated for.</summary>
    private GlEnum viewMode;

    /// <summary>After the draw state is up to date.</summary>
    public void Update(StateGroup changed)
    {
        if ((changed & StateGroup.ModelView) != 0)
        {
            settings->ModelView = gl.Matrices.ModelView.Top;
            recorder.Changed(GeometryParts.ModelView);
        }

        if ((changed & StateGroup.Material) != 0)
        {
            settings->Materials = new MaterialPair { Front = gl.Materials.State.Front, Back = gl.Materials.State.Back };
            recorder.Changed(GeometryParts.Materials);
        }

        if ((changed & ~(StateGroup.ModelView | StateGroup.Material | StateGroup.Fragment)) != 0) UpdateRest(changed);
    }

    private static Generation GenerationOf(GlEnum mode) => mode switch
    {
        GlEnum.ObjectLinear => Generation.ObjectLinear,
        GlEnum.EyeLinear => Generation.EyeLinear,
        GlEnum.SphereMap => Generation.SphereMap,
        GlEnum.ReflectionMap => Generation.ReflectionMap,
        _ => Generation.NormalMap,
    };

    private void UpdateRest(StateGroup changed)
    {
        if ((changed & (StateGroup.Projection | StateGroup.Viewport)) != 0 || viewMode != gl.RenderMode.Mode) UpdateView();
        if ((changed & StateGroup.ClipPlanes) != 0)
        {
            settings->ClipPlanes = gl.ClipPlanes.State;
            recorder.Changed(GeometryParts.ClipPlanes);
        }

        if ((changed & StateGroup.Lighting) != 0 && gl.Enables[Capability.Lighting]) UpdateLighting();
        if ((changed & StateGroup.TextureCoordinates) != 0) UpdateCoordinates();
        if ((changed & StateGroup.Rasterization) != 0) UpdatePrimitives();
        if ((changed & PlanInputs) != 0) UpdatePlan();
    }

    private void UpdateView()
    {
        ref readonly var viewport = ref gl.Viewport.State;
        var box = viewport.Box;
        viewMode = gl.RenderMode.Mode;
        settings->View.Projection = gl.Matrices.Projection.Top;
        settings->View.SetViewport(
            new Vector2(box.X, box.Y), new Vector2(box.Width, box.Height), new Vector2(viewport.Near, viewport.Far),
            drawables.DrawFormat.MaxDepth, isDrawn: viewMode == GlEnum.Render);
        recorder.Changed(GeometryParts.View);
    }

    private void UpdateLighting()
    {
        ref var lighting = ref settings->Lighting;
        ref readonly var model = ref gl.LightModel.State;
        var isIndex = drawables.DrawFormat.IsColorIndex;
        lighting.Reset(model.Ambient, model.LocalViewer);
        lighting.SeparatesSpecular = model.ColorControl == GlEnum.SeparateSpecularColor;
        lighting.TrackedFront = isIndex ? MaterialColors.None : gl.Materials.Tracked(GlEnum.Front);
        lighting.TrackedBack = isIndex ? MaterialColors.None : gl.Materials.Tracked(GlEnum.Back);
        for (var lights = gl.Enables.Lights; lights != 0; lights &= lights - 1)
            lighting.Add(in gl.Lights.State[BitOperations.TrailingZeroCount(lights)], isIndex);
        recorder.Changed(GeometryParts.Lighting);
    }

    private void UpdateCoordinates()
    {
        for (var index = 0; index < GlLimits.TextureUnits; index++)
        {
            ref var unit = ref settings->Coordinates.Units[index];
            ref readonly var matrix = ref gl.Matrices.Texture(index).Top;
            unit.HasMatrix = !matrix.IsIdentity;
            if (unit.HasMatrix) unit.Matrix = matrix;
            unit.StopGenerating();
            for (var generated = gl.Enables.GeneratedCoordinates(index); generated != 0; generated &= generated - 1)
            {
                var coordinate = BitOperations.TrailingZeroCount(generated);
                ref readonly var generator = ref gl.TextureGeneration.State[index][coordinate];
                unit.Generate(coordinate, GenerationOf(generator.Mode), generator.Mode == GlEnum.ObjectLinear ? generator.ObjectPlane : generator.EyePlane);
            }
        }

        settings->Coordinates.Complete();
        recorder.Changed(GeometryParts.Coordinates);
    }

    private void UpdatePrimitives()
    {
        // The smallest difference that survives the rounding of two interpolated floats near the far plane.
        const int floatSteps = 1 << 23;
        var offsetUnit = Math.Max(1, (drawables.DrawFormat.MaxDepth + 1) / floatSteps);
        ref readonly var polygons = ref gl.Polygons.State;
        ref readonly var points = ref gl.Points.State;
        settings->Primitives = new PrimitiveState
        {
            Points = new PointSizes(points.Size, points.MinSize, points.MaxSize, points.Attenuation.AsVector3(), drawState.PointSizes),
            OffsetDepth = (double)offsetUnit * polygons.OffsetUnits,
            OffsetFactor = polygons.OffsetFactor,
            Front = FaceOf(GlEnum.Front, polygons.FrontMode),
            Back = FaceOf(GlEnum.Back, polygons.BackMode),
            FrontIsClockwise = polygons.FrontFace == GlEnum.Cw,
            IsFlat = gl.LightModel.State.ShadeModel == GlEnum.Flat,
            PointsAreSprites = gl.Enables[Capability.PointSprite],
        };
        recorder.Changed(GeometryParts.Primitives);
    }

    private Face FaceOf(GlEnum side, GlEnum mode)
    {
        var culled = gl.Polygons.State.CullFace;
        if (gl.Enables[Capability.CullFace] && (culled == side || culled == GlEnum.FrontAndBack)) return default;

        // GL 1.5, 5.2: selection is of the polygon itself, whatever its mode.
        var face = (gl.RenderMode.Mode == GlEnum.Select ? GlEnum.Fill : mode) switch
        {
            GlEnum.Fill => new Face(FaceMode.Fill, gl.Enables[Capability.PolygonOffsetFill]),
            GlEnum.Line => new Face(FaceMode.Line, gl.Enables[Capability.PolygonOffsetLine]),
            _ => new Face(FaceMode.Point, gl.Enables[Capability.PolygonOffsetPoint]),
        };
        return gl.RenderMode.Mode == GlEnum.Render ? face : face with { IsOffset = false };
    }

    private void UpdatePlan()
    {
        var enables = gl.Enables;
        var mode = gl.RenderMode.Mode;
        ref var plan = ref settings->Plan;
        plan = new VertexPlan
        {
            Destination = mode switch { GlEnum.Render => Destination.Rasterizer, GlEnum.Select => Destination.Selection, _ => Destination.Feedback },
            UserPlanes = (byte)enables.ClipPlanes,
            NormalScaling = enables[Capability.Normalize] ? NormalScaling.Normalize
                : enables[Capability.RescaleNormal] ? NormalScaling.Rescale : NormalScaling.None,
            IsIndex = drawables.DrawFormat.IsColorIndex,
            IsLit = enables[Capability.Lighting] && mode != GlEnum.Select,
        };
        plan.IsTwoSided = plan.IsLit && gl.LightModel.State.TwoSided;

        // Feedback reports the first unit's coordinates, whether or not it has a texture.
        if (mode == GlEnum.Feedback) plan.UnitCount = 1;
        else if (mode == GlEnum.Render) AddFragmentInputs(ref plan, drawState.State);
        recorder.PlanChanged();
    }

    private void AddFragmentInputs(ref VertexPlan plan, DrawState* state)
    {
        plan.HasSecondary = state->HasColorSum;
        if (state->Fog.Mode != FogMode.Off) plan.Fog = state->Fog.UsesCoordinates ? FogSource.Coordinate : FogSource.EyeDepth;

        var replaced = gl.Enables[Capability.PointSprite] ? gl.Points.State.ReplacedUnits : 0;
        plan.UnitCount = state->UnitCount;
        for (var unit = 0; unit < state->UnitCount; unit++)
        {
            var source = drawState.SourceOf(unit);
            plan.Sources[unit] = (byte)source;
            plan.ReplacedUnits |= (byte)((replaced >> source & 1) << unit);
        }
    }
}
