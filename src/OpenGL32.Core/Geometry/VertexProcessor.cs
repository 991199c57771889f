using OpenGL32.Core.Rendering;
using OpenGL32.Core.State;
using OpenGL32.Raster;
using OpenGL32.Raster.Simd;

namespace OpenGL32.Core.Geometry;

/// <summary>Runs the passes that turn a batch's input into the rasterizer's vertices, each over many vertices at a time.</summary>
internal sealed unsafe class VertexProcessor(GlContext context, DrawStateBuilder drawState, VertexStore* store)
{
    // Feedback reports more than the rasterizer needs, so it uses a vertex's attribute vectors in its own way.
    public const int FeedbackTextureCoordinates = 1, FeedbackColor = 2, FeedbackBackColor = 3;

    /// <summary>So many vertices stay in the first-level cache from one pass to the next.</summary>
    private const int BlockSize = 128;

    private readonly FixedState gl = context.State;
    private readonly bool isIndex = context.Format.IsColorIndex;
    private readonly Lighting lighting = new(context, store);
    private readonly TextureCoordinates coordinates = new(context, store);
    private Matrix4 normalRows;
    private bool normalRowsAreStale = true;
    private bool isLit, isFeedback;

    public PositionTransform Positions { get; } = new(context, store);

    public bool IsTwoSided { get; private set; }

    public bool NeedsNormals { get; private set; }

    public bool NeedsEyePositions { get; private set; }

    /// <summary>Whether vertices carry a secondary colour.</summary>
    public bool HasSecondary { get; private set; }

    public bool NeedsColors { get; private set; }

    /// <summary>A bit for each GL texture unit whose coordinates are read.</summary>
    public uint UnitsRead { get; private set; }

    /// <summary>How many of a vertex's attribute vectors are filled in.</summary>
    public int AttributeCount { get; private set; }

    /// <summary>A bit for each unit of the draw state in which some q was not 1.</summary>
    public int ProjectiveUnits { get; set; }

    /// <summary>A colour as the rasterizer takes it: two pairs of 16-bit channels.</summary>
    [MethodImpl(AggressiveInlining)]
    public static (Vector<float> BlueRed, Vector<float> GreenAlpha) Pack(Wide color) =>
        ((Channel(color.Z) | (Channel(color.X) << 16)).As<int, float>(), (Channel(color.Y) | (Channel(color.W) << 16)).As<int, float>());

    public void Update(StateGroup changed)
    {
        if ((changed & PositionTransform.Inputs) != 0) Positions.Update(changed);
        normalRowsAreStale |= (changed & StateGroup.ModelView) != 0;
        if ((changed & StateGroup.TextureCoordinates) != 0) coordinates.Update();
        if ((changed & StateGroup.Lighting) != 0)
        {
            isLit = gl.Enables[Capability.Lighting];
            IsTwoSided = isLit && gl.LightModel.State.TwoSided;
            NeedsColors = !isLit || gl.Enables[Capability.ColorMaterial];
            if (isLit) lighting.Update();
        }

        isFeedback = gl.RenderMode.Mode == GlEnum.Feedback;
        HasSecondary = drawState.HasColorSum && !isFeedback;
        AttributeCount = isFeedback ? FeedbackBackColor + 1 : HasSecondary ? DrawState.TextureUnits
            : Math.Max(drawState.UnitCount, drawState.HasFog || isIndex ? 1 : 0);
        NeedsNormals = isLit;
        NeedsEyePositions = (isLit && lighting.NeedsEyePositions) || drawState.HasFog || Positions.UserPlanes != 0 || gl.Points.State.Attenuates;
        UnitsRead = 0;
        for (var unit = 0; unit < (isFeedback ? 1 : drawState.UnitCount); unit++)
        {
            var source = isFeedback ? 0 : drawState.SourceOf(unit);
            UnitsRead |= 1u << source;
            NeedsNormals |= coordinates.NeedsNormals(source);
            NeedsEyePositions |= coordinates.NeedsEyePositions(source);
        }
    }

    /// <summary>Processes a range of slots. It may overwrite the results in up to a vector's worth of slots after them.</summary>
    public void Process(int first, int end, bool havePositions)
    {
        for (var start = first; start < end; start += BlockSize)
        {
            var stop = Math.Min(start + BlockSize, end);
            if (!havePositions) Positions.ToWindow(start, stop);
            if (NeedsEyePositions) Positions.ToEye(start, stop);
            if (NeedsNormals) TransformNormals(start, stop);
            if (isFeedback)
            {
                FillFeedback(start, stop);
                continue;
            }

            if (isIndex) FillIndexes(start, stop);
            else if (!isLit) FillColors(start, stop);
            for (var unit = 0; unit < drawState.UnitCount; unit++) FillTextureCoordinates(unit, start, stop);
            // After the coordinates, whose spare values a secondary colour takes.
            if (isLit && !isIndex) FillLitColors(start, stop);
            if (drawState.HasFog) FillFogDistances(start, stop);
        }
    }

    /// <summary>Computes everything that a raster position keeps, for the vertex in slot 0.</summary>
    public void ProcessRasterPosition(ref RasterPositionState position)
    {
        Positions.ToWindow(0, 1);
        Positions.ToEye(0, 1);
        position.IsValid = (store->Codes[0] & (int)ClipCodes.Exact) == 0;
        if (!position.IsValid) return;

        if (isLit || coordinates.AnyNeedsNormals) TransformNormals(0, 1);
        position.Window = Positions.ToPixels(store->Clip.Get(0));
        position.Distance = Math.Abs(store->Eye.Z[0]);
        var color = Color(0, isBack: false).First;
        if (isIndex) position.Index = color.X;
        else position.Color = Arguments.Saturate(color);
        for (var unit = 0; unit < GlLimits.TextureUnits; unit++)
            position.TextureCoordinates[unit] = coordinates.AreGiven(unit) ? *VertexStore.TextureInputs(store, unit) : coordinates.Compute(unit, 0).First;
    }

    [MethodImpl(AggressiveInlining)]
    private static Vector<int> Channel(Vector<float> value) => Lanes.Round(Lanes.Saturate(value) * Vertex.ColorScale);

    private Wide Color(nint slot, bool isBack) => isLit ? lighting.Shade(slot, isBack) : Wide.Load((Vector4*)&store->Colors + slot);

    /// <summary>GL 1.1, 2.10.3.</summary>
    private void TransformNormals(nint first, nint end)
    {
        if (normalRowsAreStale) (normalRows, normalRowsAreStale) = (gl.Matrices.ModelView.Top.Inverse(), false);
        var normalizes = gl.Enables[Capability.Normalize];
        var vertices = store;
        for (var slot = first; slot < end; slot += Wide.Count)
        {
            var given = Wide.Load((Vector4*)&vertices->Normals + slot).Xyz;
            var normal = new Wide3(
                given.Dot(Wide3.Repeat(in normalRows.Column0)), given.Dot(Wide3.Repeat(in normalRows.Column1)), given.Dot(Wide3.Repeat(in normalRows.Column2)));
            if (normalizes) normal = normal.Normalize();
            vertices->EyeNormals.Store(slot, new Wide(normal.X, normal.Y, normal.Z, default));
        }
    }

    private void FillColors(nint first, nint end)
    {
        var vertices = store;
        for (var slot = first; slot < end; slot += Wide.Count)
        {
            var (blueRed, greenAlpha) = Pack(Wide.Load((Vector4*)&vertices->Colors + slot));
            new Wide(blueRed, greenAlpha, blueRed, greenAlpha).StoreInVertices(&VertexStore.WindowAt(vertices, slot)->Color);
        }
    }

    private void FillLitColors(nint first, nint end)
    {
        for (var slot = first; slot < end; slot += Wide.Count)
        {
            var front = Pack(lighting.Shade(slot, isBack: false));
            if (HasSecondary) KeepSecondary(slot, isBack: false);
            var back = IsTwoSided ? Pack(lighting.Shade(slot, isBack: true)) : front;
            if (HasSecondary && IsTwoSided) KeepSecondary(slot, isBack: true);
            new Wide(front.BlueRed, front.GreenAlpha, back.BlueRed, back.GreenAlpha).StoreInVertices(&VertexStore.WindowAt(store, slot)->Color);
        }
    }

    [MethodImpl(NoInlining)]
    private void KeepSecondary(nint slot, bool isBack)
    {
        var color = new Wide(Lanes.Saturate(lighting.Secondary.X), Lanes.Saturate(lighting.Secondary.Y), Lanes.Saturate(lighting.Secondary.Z), default);
        if (isBack) store->BackSecondary.Store(slot, color);
        for (var lane = 0; !isBack && lane < Wide.Count; lane++)
            VertexStore.WindowAt(store, slot + lane)->Secondary = new(color.X[lane], color.Y[lane], color.Z[lane]);
    }

    private void FillIndexes(nint first, nint end)
    {
        for (var slot = first; slot < end; slot += Wide.Count)
        {
            var front = Color(slot, isBack: false).X;
            new Wide(front, IsTwoSided ? Color(slot, isBack: true).X : front, default, default).StoreInVertices(&VertexStore.WindowAt(store, slot)->Attributes);
        }
    }

    private void FillTextureCoordinates(int unit, nint first, nint end)
    {
        var source = drawState.SourceOf(unit);
        var target = (byte*)((Vector4*)&VertexStore.WindowAt(store, first)->Attributes + unit);
        bool allAreAffine;
        if (coordinates.AreGiven(source))
        {
            var isOne = Vector128<float>.AllBitsSet;
            for (Vector4* given = VertexStore.TextureInputs(store, source) + first, stop = given + (end - first); given < stop; given++)
            {
                var value = given->AsVector128();
                isOne &= Vector128.Equals(value, Vector128<float>.One);
                Vector128.Shuffle(value, Vector128.Create(0, 1, 3, 3)).Store((float*)target);
                target += sizeof(Vertex);
            }

            allAreAffine = (isOne.ExtractMostSignificantBits() & 0b1000) != 0;
        }
        else
        {
            allAreAffine = true;
            for (var slot = first; slot < end; slot += Wide.Count, target += Wide.Count * sizeof(Vertex))
            {
                var value = coordinates.Compute(source, slot);
                var isUnused = Vector.GreaterThanOrEqual(Vector<int>.Indices, new Vector<int>((int)(end - slot)));
                allAreAffine &= (Vector.Equals(value.W, Vector<float>.One) | isUnused) == Vector<int>.AllBitsSet;
                new Wide(value.X, value.Y, value.W, value.W).StoreInVertices(target);
            }
        }

        if (!allAreAffine) ProjectiveUnits |= 1 << unit;
    }

    private void FillFogDistances(nint first, nint end)
    {
        var vertices = store;
        // Signed, so that it interpolates correctly through the eye plane when the primitive is clipped.
        for (var slot = first; slot < end; slot++) ((float*)&VertexStore.WindowAt(vertices, slot)->Attributes)[3] = vertices->Eye.Z[slot];
    }

    private void FillFeedback(nint first, nint end)
    {
        if (isIndex) FillIndexes(first, end);
        for (var slot = first; slot < end; slot += Wide.Count)
        {
            var attributes = (Vector4*)&VertexStore.WindowAt(store, slot)->Attributes;
            coordinates.Compute(0, slot).StoreInVertices(attributes + FeedbackTextureCoordinates);
            Saturate(Color(slot, isBack: false)).StoreInVertices(attributes + FeedbackColor);
            Saturate(Color(slot, IsTwoSided)).StoreInVertices(attributes + FeedbackBackColor);
        }

        static Wide Saturate(Wide color) => new(Lanes.Saturate(color.X), Lanes.Saturate(color.Y), Lanes.Saturate(color.Z), Lanes.Saturate(color.W));
    }
}
