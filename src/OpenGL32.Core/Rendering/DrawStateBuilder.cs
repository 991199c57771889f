using OpenGL32.Core.State;
using OpenGL32.Raster;

namespace OpenGL32.Core.Rendering;

/// <summary>Translates GL's state into the rasterizer's, a group at a time.</summary>
internal sealed unsafe class DrawStateBuilder(GlContext context, PrimitiveSetup primitives)
{
    /// <summary>The groups that a draw state depends on.</summary>
    public const StateGroup Inputs =
        StateGroup.Viewport | StateGroup.Textures | StateGroup.Rasterization | StateGroup.Fog | StateGroup.Fragment | StateGroup.Buffers;

    private readonly DrawState* state = primitives.State;
    private readonly FixedState gl = context.State;
    private readonly OutputTranslator output = new(context);
    private readonly TestTranslator tests = new(context.State, context.Drawables);
    private readonly TextureUnitTranslator textureUnits = new(context);
    private int projectiveUnits;

    /// <summary>How many texture units take part. They are numbered without gaps.</summary>
    public int UnitCount => state->UnitCount;

    public bool HasFog => state->Fog.Mode != FogMode.Off;

    public bool HasColorSum => state->HasColorSum;

    /// <summary>The colour sum is rebuilt with the fog, though it is the lighting state that turns it on.</summary>
    public bool ColorSumIsStale => state->HasColorSum != WantsColorSum;

    private bool WantsColorSum =>
        gl.LightModel.State.ColorControl == GlEnum.SeparateSpecularColor && gl.Enables[Capability.Lighting] && !context.Format.IsColorIndex;

    /// <summary>The GL texture unit behind one that takes part.</summary>
    public int SourceOf(int unit) => textureUnits.SourceOf(unit);

    public void Update(StateGroup changed)
    {
        if ((changed & (StateGroup.Buffers | StateGroup.Rasterization)) != 0)
        {
            if (gl.RenderMode.Mode == GlEnum.Render) context.Drawables.PrepareToDraw(gl.ColorBuffer.DrawBuffers);
            UpdateRasterization();
        }

        if ((changed & (StateGroup.Buffers | StateGroup.Fragment | StateGroup.Viewport)) != 0) UpdateFragmentOperations();
        if ((changed & StateGroup.Fog) != 0) UpdateFog();
        if ((changed & StateGroup.Textures) != 0 && !context.Format.IsColorIndex) textureUnits.Update(state);
        primitives.StateChanged();
    }

    /// <summary>Says what comes next: geometry or an image, and a bit for each unit in which q is not always 1.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Use(ImageKind image, int projective)
    {
        if (state->Image == image && projectiveUnits == projective) return;
        state->Image = image;
        projectiveUnits = projective;
        for (var unit = 0; unit < DrawState.TextureUnits; unit++) state->Units[unit].IsProjective = (projective >> unit & 1) != 0;
        primitives.StateChanged();
    }

    /// <summary>A state for colour images that skips the tests, texturing, fog and blending. All of it must be rebuilt afterwards.</summary>
    public void BuildForPlainWrites()
    {
        *state = new DrawState { Image = ImageKind.Color, Output = output.Plain() };
        projectiveUnits = 0;
        output.FindBuffers(state->Output, out state->Color, out state->SecondColor);
        primitives.SetBounds(output.Bounds(), default);
        primitives.StateChanged();
    }

    /// <summary>GL 1.1, 3.3 and 3.4.2: without antialiasing a size is a whole number, and at least 1.</summary>
    public static float SupportedSize(float size, bool smooth, float largest) => smooth
        ? MathF.Floor(Math.Clamp(size, GlLimits.MinSmoothSize, largest) / GlLimits.SizeGranularity + 0.5f) * GlLimits.SizeGranularity
        : MathF.Floor(Math.Clamp(size, 1, largest) + 0.5f);

    private void UpdateRasterization()
    {
        var enables = gl.Enables;
        state->IsColorIndex = context.Format.IsColorIndex;
        state->SmoothPoints = enables[Capability.PointSmooth] && !enables[Capability.PointSprite];
        state->SmoothLines = enables[Capability.LineSmooth];
        state->SmoothPolygons = enables[Capability.PolygonSmooth];
        state->LineWidth = SupportedSize(gl.Lines.State.Width, state->SmoothLines, GlLimits.MaxLineWidth);
        state->LineStipplePattern = (ushort)gl.Lines.State.StipplePattern;
        state->LineStippleFactor = (ushort)(enables[Capability.LineStipple] ? gl.Lines.State.StippleRepeat : 0);
        state->HasPolygonStipple = enables[Capability.PolygonStipple];
        if (state->HasPolygonStipple) *(PolygonStipple*)state->PolygonStipple = gl.Polygons.Stipple;
    }

    private void UpdateFragmentOperations()
    {
        var viewport = gl.Viewport.State.Box;
        primitives.SetBounds(output.Bounds(), PixelRect.FromSize(viewport.X, viewport.Y, viewport.Width, viewport.Height));
        state->Output = output.ForFragments();
        output.FindBuffers(state->Output, out state->Color, out state->SecondColor);
        tests.Translate(state);
    }

    private void UpdateFog()
    {
        state->HasColorSum = WantsColorSum;
        state->Fog.Mode = FogMode.Off;
        if (!gl.Enables[Capability.Fog]) return;

        ref readonly var fog = ref gl.Fog.State;
        state->Fog = new Raster.FogState { Color = OutputTranslator.ToPixel(fog.Color), Index = fog.Index, Scale = fog.Density };
        state->Fog.Mode = fog.Mode switch { GlEnum.Linear => FogMode.Linear, GlEnum.Exp => FogMode.Exponential, _ => FogMode.ExponentialSquared };
        if (fog.Mode != GlEnum.Linear) return;

        var depth = fog.End == fog.Start ? 1 : fog.End - fog.Start;
        (state->Fog.Scale, state->Fog.Offset) = (-1 / depth, fog.End / depth);
    }
}
