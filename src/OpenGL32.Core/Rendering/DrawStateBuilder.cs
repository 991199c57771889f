using OpenGL32.Core.State;
using OpenGL32.Core.Surfaces;
using OpenGL32.Raster;

namespace OpenGL32.Core.Rendering;

/// <summary>Translates GL's state into the rasterizer's, a group at a time.</summary>
internal sealed unsafe class DrawStateBuilder(FixedState gl, Drawables drawables, Renderer renderer, TextureUnitTranslator textureUnits)
{
    /// <summary>The groups that a draw state depends on.</summary>
    public const StateGroup Inputs =
        StateGroup.Viewport | StateGroup.Textures | StateGroup.Rasterization | StateGroup.Fog | StateGroup.Fragment | StateGroup.Buffers;

    private readonly DrawState* state = renderer.State;
    private readonly OutputTranslator output = new(gl, drawables);
    private readonly TestTranslator tests = new(gl, drawables);
    private readonly MultisampleTranslator multisampling = new(gl, drawables);

    public DrawState* State => state;

    /// <summary>The sizes that points can have now. Those of sprites and of multisampled points are not rounded.</summary>
    public SizeRange PointSizes => state->Multisamples || gl.Enables[Capability.PointSprite]
        ? new SizeRange(state->Multisamples ? 0 : 1, GlLimits.MaxPointSize, Step: 0)
        : Sizes(state->SmoothPoints, GlLimits.MaxPointSize);

    /// <summary>The colour sum is rebuilt with the fog, though it is the lighting state that turns it on.</summary>
    public bool ColorSumIsStale => state->HasColorSum != WantsColorSum;

    /// <summary>GL 1.5, 3.9. Lighting gives a secondary colour of zero unless it keeps the specular part apart.</summary>
    private bool WantsColorSum => !drawables.DrawFormat.IsColorIndex
        && (gl.Enables[Capability.Lighting] ? gl.LightModel.State.ColorControl == GlEnum.SeparateSpecularColor : gl.Enables[Capability.ColorSum]);

    /// <summary>The GL texture unit behind one that takes part.</summary>
    public int SourceOf(int unit) => textureUnits.SourceOf(unit);

    public void Update(StateGroup changed)
    {
        if ((changed & (StateGroup.Buffers | StateGroup.Rasterization)) != 0)
        {
            if (gl.RenderMode.Mode == GlEnum.Render) drawables.PrepareToDraw(gl.ColorBuffer.DrawBuffers);
            UpdateRasterization();
        }

        if ((changed & (StateGroup.Buffers | StateGroup.Fragment | StateGroup.Viewport)) != 0) UpdateFragmentOperations();
        if (drawables.DrawFormat.Samples > 0 || state->HasSamples) multisampling.Translate(state);
        if ((changed & StateGroup.Fog) != 0) UpdateFog();
        if ((changed & StateGroup.Textures) != 0 && !drawables.DrawFormat.IsColorIndex) textureUnits.Update(state);
        renderer.StateChanged();
    }

    [MethodImpl(AggressiveInlining)]
    public void UseForGeometry()
    {
        if (state->Image != ImageKind.None) Use(ImageKind.None, VertexMarks.None);
    }

    /// <summary>Says that an image comes next, and returns what its fragments take from the raster position.</summary>
    public ImageValues UseForImage(ImageKind kind, in RasterPositionState position)
    {
        var values = new ImageValues
        {
            Z = position.Window.Z * drawables.DrawFormat.MaxDepth,
            Color = position.PackedColor,
            Fog = position.Distance,
            Index = position.Index,
        };
        var marks = VertexMarks.None;
        for (var unit = 0; unit < state->UnitCount; unit++)
        {
            values.Coordinates[unit] = position.TextureCoordinates[SourceOf(unit)];
            if (values.Coordinates[unit].W != 1) marks |= (VertexMarks)((int)VertexMarks.Projective << unit);
        }

        if (state->Image != kind || state->Marks != marks) Use(kind, marks);
        return values;
    }

    /// <summary>A state for colour images that skips the tests, texturing, fog and blending. All of it must be rebuilt afterwards.</summary>
    public void BuildForPlainWrites()
    {
        drawables.PrepareToDraw(gl.ColorBuffer.DrawBuffers);
        *state = new DrawState { Image = ImageKind.Color, Output = output.Plain(), Bounds = WritableArea.Of(drawables, gl) };
        output.FindBuffers(state->Output, out state->Color, out state->SecondColor);
        multisampling.Translate(state);
        renderer.StateChanged();
    }

    /// <summary>GL 1.5, 3.3 and 3.4.2: without antialiasing a size is a whole number, and at least 1.</summary>
    private static SizeRange Sizes(bool isSmooth, float largest) =>
        isSmooth ? new SizeRange(GlLimits.MinSmoothSize, largest, GlLimits.SizeGranularity) : new SizeRange(1, largest, Step: 1);

    private void Use(ImageKind image, VertexMarks marks)
    {
        state->Image = image;
        state->Marks = marks;
        renderer.StateChanged();
    }

    private void UpdateRasterization()
    {
        var enables = gl.Enables;
        state->IsColorIndex = drawables.DrawFormat.IsColorIndex;
        state->Multisamples = multisampling.IsOn;
        state->SmoothPoints = !state->Multisamples && enables[Capability.PointSmooth] && !enables[Capability.PointSprite];
        state->SmoothLines = !state->Multisamples && enables[Capability.LineSmooth];
        state->SmoothPolygons = !state->Multisamples && enables[Capability.PolygonSmooth];
        state->LineWidth = Sizes(state->SmoothLines || state->Multisamples, GlLimits.MaxLineWidth).Nearest(gl.Lines.State.Width);
        state->LineStipplePattern = (ushort)gl.Lines.State.StipplePattern;
        state->LineStippleFactor = (ushort)(enables[Capability.LineStipple] ? gl.Lines.State.StippleRepeat : 0);
        state->HasPolygonStipple = enables[Capability.PolygonStipple];
        if (state->HasPolygonStipple) *(PolygonStipple*)state->PolygonStipple = gl.Polygons.Stipple;
    }

    private void UpdateFragmentOperations()
    {
        var viewport = gl.Viewport.State.Box;
        state->Bounds = WritableArea.Of(drawables, gl);
        state->PolygonBounds = state->Bounds.Intersect(PixelRect.FromSize(viewport.X, viewport.Y, viewport.Width, viewport.Height));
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
        state->Fog.UsesCoordinates = fog.Source == GlEnum.FogCoord;
        if (fog.Mode != GlEnum.Linear) return;

        var depth = fog.End == fog.Start ? 1 : fog.End - fog.Start;
        (state->Fog.Scale, state->Fog.Offset) = (-1 / depth, fog.End / depth);
    }
}
