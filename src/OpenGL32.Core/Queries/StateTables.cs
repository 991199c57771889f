using OpenGL32.Core.State;

namespace OpenGL32.Core.Queries;

/// <summary>The state tables of GL 1.1, 6.2, one row to a name. As switches they compile to jump tables, and need no start-up.</summary>
internal static class StateTables
{
    public static bool TryGet(GlContext context, GlEnum name, GlResult result) =>
        TryGeometry(context, name, result) || TryCurrentValue(context, name, result) || TryRasterization(context, name, result)
        || TryFragment(context, name, result) || TryMiscellaneous(context, name, result) || TryArrays(context, name, result);

    // Current values and the raster position.
    private static bool TryCurrentValue(GlContext context, GlEnum name, GlResult result)
    {
        ref readonly var current = ref context.Vertices.Current;
        ref readonly var raster = ref context.Geometry.RasterPosition;
        var unit = context.State.ActiveTexture;
        switch (name)
        {
            case GlEnum.CurrentColor: result.AddNormalized(current.Color); break;
            case GlEnum.CurrentIndex: result.Add(current.Index); break;
            case GlEnum.CurrentTextureCoords: result.Add(current.TextureCoordinates[unit]); break;
            case GlEnum.CurrentNormal: result.AddNormalized(current.Normal, count: 3); break;
            case GlEnum.EdgeFlag: result.Add(current.EdgeFlag); break;
            case GlEnum.CurrentRasterPosition: result.Add(raster.Window); break;
            case GlEnum.CurrentRasterDistance: result.Add(raster.Distance); break;
            case GlEnum.CurrentRasterColor: result.AddNormalized(raster.Color); break;
            case GlEnum.CurrentRasterIndex: result.Add(raster.Index); break;
            case GlEnum.CurrentRasterTextureCoords: result.Add(raster.TextureCoordinates[unit]); break;
            case GlEnum.CurrentRasterPositionValid: result.Add(raster.IsValid); break;
            default: return false;
        }

        return true;
    }

    // Transformation, colouring and lighting.
    private static bool TryGeometry(GlContext context, GlEnum name, GlResult result)
    {
        var state = context.State;
        switch (name)
        {
            case GlEnum.ModelviewMatrix: result.Add(state.Matrices.ModelView.Top); break;
            case GlEnum.ProjectionMatrix: result.Add(state.Matrices.Projection.Top); break;
            case GlEnum.TextureMatrix: result.Add(state.Matrices.Texture(state.ActiveTexture).Top); break;
            case GlEnum.ModelviewStackDepth: result.Add(state.Matrices.ModelView.Depth); break;
            case GlEnum.ProjectionStackDepth: result.Add(state.Matrices.Projection.Depth); break;
            case GlEnum.TextureStackDepth: result.Add(state.Matrices.Texture(state.ActiveTexture).Depth); break;
            case GlEnum.MatrixMode: result.Add(state.Matrices.Mode); break;
            case GlEnum.Viewport: result.Add(state.Viewport.State.Box); break;
            case GlEnum.DepthRange: result.AddNormalized(new Vector4(state.Viewport.State.Near, state.Viewport.State.Far, 0, 0), 2); break;
            case GlEnum.FogColor: result.AddNormalized(state.Fog.State.Color); break;
            case GlEnum.FogIndex: result.Add(state.Fog.State.Index); break;
            case GlEnum.FogDensity: result.Add(state.Fog.State.Density); break;
            case GlEnum.FogStart: result.Add(state.Fog.State.Start); break;
            case GlEnum.FogEnd: result.Add(state.Fog.State.End); break;
            case GlEnum.FogMode: result.Add(state.Fog.State.Mode); break;
            case GlEnum.ShadeModel: result.Add(state.LightModel.State.ShadeModel); break;
            case GlEnum.ColorMaterialParameter: result.Add(state.Materials.State.ColorMaterialParameter); break;
            case GlEnum.ColorMaterialFace: result.Add(state.Materials.State.ColorMaterialFace); break;
            case GlEnum.LightModelAmbient: result.AddNormalized(state.LightModel.State.Ambient); break;
            case GlEnum.LightModelLocalViewer: result.Add(state.LightModel.State.LocalViewer); break;
            case GlEnum.LightModelTwoSide: result.Add(state.LightModel.State.TwoSided); break;
            case GlEnum.LightModelColorControl: result.Add(state.LightModel.State.ColorControl); break;
            default: return false;
        }

        return true;
    }

    // Points, lines and polygons.
    private static bool TryRasterization(GlContext context, GlEnum name, GlResult result)
    {
        var state = context.State;
        switch (name)
        {
            case GlEnum.PointSize: result.Add(state.Points.State.Size); break;
            case GlEnum.PointSizeMin: result.Add(state.Points.State.MinSize); break;
            case GlEnum.PointSizeMax: result.Add(state.Points.State.MaxSize); break;
            case GlEnum.PointFadeThresholdSize: result.Add(state.Points.State.FadeThreshold); break;
            case GlEnum.PointDistanceAttenuation:
                for (var power = 0; power < GlValues.CountOf(name); power++) result.Add(state.Points.State.Attenuation[power]);
                break;
            case GlEnum.LineWidth: result.Add(state.Lines.State.Width); break;
            case GlEnum.LineStipplePattern: result.Add(state.Lines.State.StipplePattern); break;
            case GlEnum.LineStippleRepeat: result.Add(state.Lines.State.StippleRepeat); break;
            case GlEnum.CullFaceMode: result.Add(state.Polygons.State.CullFace); break;
            case GlEnum.FrontFace: result.Add(state.Polygons.State.FrontFace); break;
            case GlEnum.PolygonMode: result.Add((int)state.Polygons.State.FrontMode, (int)state.Polygons.State.BackMode); break;
            case GlEnum.PolygonOffsetFactor: result.Add(state.Polygons.State.OffsetFactor); break;
            case GlEnum.PolygonOffsetUnits: result.Add(state.Polygons.State.OffsetUnits); break;
            case GlEnum.PolygonOffsetBias: result.Add(state.Polygons.OffsetBias); break;
            default: return false;
        }

        return true;
    }

    // Pixel operations and framebuffer control.
    private static bool TryFragment(GlContext context, GlEnum name, GlResult result)
    {
        var state = context.State;
        switch (name)
        {
            case GlEnum.ScissorBox: result.Add(state.Scissor.State); break;
            case GlEnum.AlphaTestFunc: result.Add(state.AlphaTest.State.Function); break;
            case GlEnum.AlphaTestRef: result.AddNormalized(state.AlphaTest.State.Reference); break;
            case GlEnum.StencilFunc: result.Add(state.Stencil.State.Function); break;
            case GlEnum.StencilValueMask: result.Add(state.Stencil.State.ValueMask); break;
            case GlEnum.StencilRef: result.Add(state.Stencil.State.Reference); break;
            case GlEnum.StencilFail: result.Add(state.Stencil.State.Fail); break;
            case GlEnum.StencilPassDepthFail: result.Add(state.Stencil.State.DepthFail); break;
            case GlEnum.StencilPassDepthPass: result.Add(state.Stencil.State.DepthPass); break;
            case GlEnum.StencilWritemask: result.Add(state.Stencil.State.WriteMask); break;
            case GlEnum.StencilClearValue: result.Add(state.Stencil.State.ClearValue); break;
            case GlEnum.DepthFunc: result.Add(state.Depth.State.Function); break;
            case GlEnum.DepthWritemask: result.Add(state.Depth.State.WriteMask); break;
            case GlEnum.DepthClearValue: result.AddNormalized(state.Depth.State.ClearValue); break;
            case GlEnum.BlendSrc: result.Add(state.Blending.State.Source); break;
            case GlEnum.BlendDst: result.Add(state.Blending.State.Destination); break;
            case GlEnum.LogicOpMode: result.Add(state.Blending.State.LogicOp); break;
            case GlEnum.DrawBuffer: result.Add(state.ColorBuffer.State.DrawBuffer); break;
            case GlEnum.ReadBuffer: result.Add(state.ColorBuffer.ReadBuffer); break;
            case GlEnum.IndexWritemask: result.Add(state.ColorBuffer.State.IndexWriteMask); break;
            case GlEnum.ColorWritemask: result.Add(state.ColorBuffer.State.WriteMask); break;
            case GlEnum.ColorClearValue: result.AddNormalized(state.ColorBuffer.State.ClearColor); break;
            case GlEnum.IndexClearValue: result.Add(state.ColorBuffer.State.ClearIndex); break;
            case GlEnum.AccumClearValue: result.AddNormalized(state.ColorBuffer.AccumClearValue); break;
            default: return false;
        }

        return true;
    }

    // Evaluators, hints and the rest.
    private static bool TryMiscellaneous(GlContext context, GlEnum name, GlResult result)
    {
        var state = context.State;
        ref readonly var grids = ref state.Grids.State;
        switch (name)
        {
            case GlEnum.Map1GridDomain: result.Add(grids.Curve.First, grids.Curve.Last); break;
            case GlEnum.Map1GridSegments: result.Add(grids.Curve.Segments); break;
            case GlEnum.Map2GridDomain:
                result.Add(grids.PatchU.First, grids.PatchU.Last);
                result.Add(grids.PatchV.First, grids.PatchV.Last);
                break;
            case GlEnum.Map2GridSegments: result.Add(grids.PatchU.Segments, grids.PatchV.Segments); break;
            case GlEnum.PerspectiveCorrectionHint: result.Add(state.Hints.State.PerspectiveCorrection); break;
            case GlEnum.PointSmoothHint: result.Add(state.Hints.State.PointSmooth); break;
            case GlEnum.LineSmoothHint: result.Add(state.Hints.State.LineSmooth); break;
            case GlEnum.PolygonSmoothHint: result.Add(state.Hints.State.PolygonSmooth); break;
            case GlEnum.FogHint: result.Add(state.Hints.State.Fog); break;
            case GlEnum.GenerateMipmapHint: result.Add(state.Hints.State.GenerateMipmap); break;
            case GlEnum.ActiveTexture: result.Add(GlEnum.Texture0 + (uint)state.ActiveTexture); break;
            case GlEnum.ListBase: result.Add(context.Lists.Base); break;
            case GlEnum.ListIndex: result.Add(context.Lists.Index); break;
            case GlEnum.ListMode: result.Add(context.Lists.Mode); break;
            case GlEnum.AttribStackDepth: result.Add(context.Queries.Attributes.Depth); break;
            case GlEnum.ClientAttribStackDepth: result.Add(context.Queries.ClientAttributes.Depth); break;
            case GlEnum.NameStackDepth: result.Add(state.RenderMode.Selection.NameCount); break;
            case GlEnum.RenderMode: result.Add(state.RenderMode.Mode); break;
            case GlEnum.SelectionBufferSize: result.Add(state.RenderMode.Selection.Buffer.Size); break;
            case GlEnum.FeedbackBufferSize: result.Add(state.RenderMode.Feedback.Buffer.Size); break;
            case GlEnum.FeedbackBufferType: result.Add(state.RenderMode.Feedback.Type); break;
            default: return false;
        }

        return true;
    }

    // Vertex arrays.
    private static bool TryArrays(GlContext context, GlEnum name, GlResult result)
    {
        ref readonly var arrays = ref context.State.Arrays.State;
        ref readonly var texture = ref context.State.Arrays.ActiveTextureCoordinates;
        switch (name)
        {
            case GlEnum.VertexArraySize: result.Add(arrays.Vertex.Size); break;
            case GlEnum.VertexArrayType: result.Add(arrays.Vertex.Type); break;
            case GlEnum.VertexArrayStride: result.Add(arrays.Vertex.Stride); break;
            case GlEnum.VertexArrayCount: result.Add(arrays.Vertex.Count); break;
            case GlEnum.NormalArrayType: result.Add(arrays.Normal.Type); break;
            case GlEnum.NormalArrayStride: result.Add(arrays.Normal.Stride); break;
            case GlEnum.NormalArrayCount: result.Add(arrays.Normal.Count); break;
            case GlEnum.ColorArraySize: result.Add(arrays.Color.Size); break;
            case GlEnum.ColorArrayType: result.Add(arrays.Color.Type); break;
            case GlEnum.ColorArrayStride: result.Add(arrays.Color.Stride); break;
            case GlEnum.ColorArrayCount: result.Add(arrays.Color.Count); break;
            case GlEnum.IndexArrayType: result.Add(arrays.Index.Type); break;
            case GlEnum.IndexArrayStride: result.Add(arrays.Index.Stride); break;
            case GlEnum.IndexArrayCount: result.Add(arrays.Index.Count); break;
            case GlEnum.TextureCoordArraySize: result.Add(texture.Size); break;
            case GlEnum.TextureCoordArrayType: result.Add(texture.Type); break;
            case GlEnum.TextureCoordArrayStride: result.Add(texture.Stride); break;
            case GlEnum.TextureCoordArrayCount: result.Add(texture.Count); break;
            case GlEnum.EdgeFlagArrayStride: result.Add(arrays.EdgeFlag.Stride); break;
            case GlEnum.EdgeFlagArrayCount: result.Add(arrays.EdgeFlag.Count); break;
            case GlEnum.ClientActiveTexture: result.Add(GlEnum.Texture0 + (uint)arrays.ActiveTexture); break;
            // A name of GL 2.0. apitrace asks for it whatever the version, and otherwise records the array of one unit only.
            case GlEnum.MaxTextureCoords when Textures.LaterNames.AreAccepted: result.Add(GlLimits.TextureUnits); break;
            case GlEnum.ArrayElementLockFirst: result.Add(arrays.LockFirst); break;
            case GlEnum.ArrayElementLockCount: result.Add(arrays.LockCount); break;
            default: return false;
        }

        return true;
    }
}
