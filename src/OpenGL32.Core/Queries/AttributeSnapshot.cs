using OpenGL32.Core.Evaluators;
using OpenGL32.Core.Geometry;
using OpenGL32.Core.Pixels;
using OpenGL32.Core.Rendering;
using OpenGL32.Core.State;
using OpenGL32.Core.Textures;

namespace OpenGL32.Core.Queries;

/// <summary>A copy of some attribute groups (GL 1.1, table 6.1).</summary>
internal sealed class AttributeSnapshot
{
    private uint mask;
    private CapabilitySet enables;
    private TextureSnapshot? textures;
    private CurrentAttributes current;
    private RasterPositionState rasterPosition;
    private PointState points;
    private LineState lines;
    private PolygonState polygons;
    private PolygonStipple stipple;
    private PixelModeState pixelModes;
    private GlEnum readBuffer;
    private LightSet lights;
    private LightModelState lightModel;
    private MaterialState materials;
    private FogState fog;
    private DepthState depth;
    private Vector4 accumClearValue;
    private StencilState stencil;
    private ViewportState viewport;
    private GlEnum matrixMode;
    private ClipPlaneState clipPlanes;
    private AlphaTestState alphaTest;
    private BlendingState blending;
    private ColorBufferState colorBuffer;
    private HintState hints;
    private GridState grids;
    private uint listBase;
    private int activeTexture;
    private TextureGenerationState generation;
    private TextureEnvironmentSet environments;
    private WindowBox scissor;

    public void Save(GlContext context, uint groups)
    {
        mask = groups;
        if (Has(GlEnum.TextureBit)) textures = context.Textures.Save(textures);
        if (Has(GlEnum.LightingBit)) context.State.Materials.FoldCurrentColor();
        enables = context.State.Enables.State;
        Transfer(new Mover(context, mask, restores: false));
    }

    /// <summary>Writes the saved groups to a context, which need not be the one that they came from.</summary>
    public void Restore(GlContext context)
    {
        // First, so that colour material, if it ends here, keeps the colour that it had and not the restored one.
        context.State.Enables.Restore(enables, mask);
        Transfer(new Mover(context, mask, restores: true));
        if (Has(GlEnum.TextureBit)) context.Textures.Restore(textures!);
        if (Has(GlEnum.ColorBufferBit)) context.Drawables.OnDrawBufferChanged(context.State.ColorBuffer.DrawBuffers);
    }

    private bool Has(GlEnum group) => (mask & (uint)group) != 0;

    // The one list of what each group holds, apart from its enables and texture objects.
    private void Transfer(Mover mover)
    {
        var context = mover.Context;
        var state = context.State;
        mover.Move(GlEnum.CurrentBit, ref current, ref context.Vertices.Current);
        mover.Move(GlEnum.CurrentBit, ref rasterPosition, ref context.Geometry.RasterPosition);
        mover.Move(GlEnum.PointBit, ref points, ref state.Points.State, StateGroup.Rasterization);
        mover.Move(GlEnum.LineBit, ref lines, ref state.Lines.State, StateGroup.Rasterization);
        mover.Move(GlEnum.PolygonBit, ref polygons, ref state.Polygons.State, StateGroup.Rasterization);
        mover.Move(GlEnum.PolygonStippleBit, ref stipple, ref state.Polygons.Stipple, StateGroup.Rasterization);
        mover.Move(GlEnum.PixelModeBit, ref pixelModes, ref context.Pixels.Modes);
        mover.Move(GlEnum.PixelModeBit, ref readBuffer, ref state.ColorBuffer.ReadBuffer);
        mover.Move(GlEnum.LightingBit, ref lights, ref state.Lights.State, StateGroup.Lighting);
        mover.Move(GlEnum.LightingBit, ref lightModel, ref state.LightModel.State, StateGroup.Lighting | StateGroup.Rasterization);
        mover.Move(GlEnum.LightingBit, ref materials, ref state.Materials.State, StateGroup.Lighting);
        mover.Move(GlEnum.FogBit, ref fog, ref state.Fog.State, StateGroup.Fog);
        mover.Move(GlEnum.DepthBufferBit, ref depth, ref state.Depth.State, StateGroup.Fragment);
        mover.Move(GlEnum.AccumBufferBit, ref accumClearValue, ref state.ColorBuffer.AccumClearValue);
        mover.Move(GlEnum.StencilBufferBit, ref stencil, ref state.Stencil.State, StateGroup.Fragment);
        mover.Move(GlEnum.ViewportBit, ref viewport, ref state.Viewport.State, StateGroup.Viewport);
        mover.Move(GlEnum.TransformBit, ref matrixMode, ref state.Matrices.Mode);
        mover.Move(GlEnum.TransformBit, ref clipPlanes, ref state.ClipPlanes.State, StateGroup.ClipPlanes);
        mover.Move(GlEnum.ColorBufferBit, ref alphaTest, ref state.AlphaTest.State, StateGroup.Fragment);
        mover.Move(GlEnum.ColorBufferBit, ref blending, ref state.Blending.State, StateGroup.Fragment);
        mover.Move(GlEnum.ColorBufferBit, ref colorBuffer, ref state.ColorBuffer.State, StateGroup.Fragment | StateGroup.Buffers);
        mover.Move(GlEnum.HintBit, ref hints, ref state.Hints.State, StateGroup.Fog);
        mover.Move(GlEnum.EvalBit, ref grids, ref state.Grids.State);
        mover.Move(GlEnum.TextureBit, ref generation, ref state.TextureGeneration.State, StateGroup.TextureCoordinates);
        mover.Move(GlEnum.TextureBit, ref environments, ref state.TextureEnvironments.State, StateGroup.Textures);
        mover.Move(GlEnum.ScissorBit, ref scissor, ref state.Scissor.State, StateGroup.Fragment);
        state.ActiveTexture = mover.Moved(GlEnum.TextureBit, ref activeTexture, state.ActiveTexture);
        context.Lists.Base = mover.Moved(GlEnum.ListBit, ref listBase, context.Lists.Base);
    }

    private readonly struct Mover(GlContext context, uint mask, bool restores)
    {
        public GlContext Context => context;

        public void Move<T>(GlEnum group, ref T saved, ref T live) where T : struct
        {
            if ((mask & (uint)group) == 0) return;
            if (restores) live = saved;
            else saved = live;
        }

        public void Move<T>(GlEnum group, ref T saved, ref T live, StateGroup changes) where T : unmanaged
        {
            if ((mask & (uint)group) == 0) return;
            if (restores) context.Change(changes, ref live, saved);
            else saved = live;
        }

        /// <summary>For state behind a property: gives the value that it should have.</summary>
        public T Moved<T>(GlEnum group, ref T saved, T live) where T : struct
        {
            Move(group, ref saved, ref live);
            return live;
        }
    }
}
