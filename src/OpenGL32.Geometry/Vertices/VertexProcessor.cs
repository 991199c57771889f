namespace OpenGL32.Geometry.Vertices;

/// <summary>Runs the passes that turn a batch's input into the rasterizer's vertices, each over many vertices at a time.</summary>
internal sealed unsafe class VertexProcessor(VertexStore* store)
{
    /// <summary>So many vertices stay in the first-level cache from one pass to the next.</summary>
    private const int BlockSize = 128;

    /// <summary>The modelview matrix's inverse, whose columns are the rows of the matrix for normals.</summary>
    private Matrix4 inverse;
    private Matrix4* inverted;

    /// <summary>Call when the memory of an earlier state may hold another now.</summary>
    public void ForgetState() => inverted = null;

    /// <summary>Processes the vertices that the store's reader has open.</summary>
    public VertexMarks Process(int count)
    {
        var state = store->State;
        var plan = &state->Plan;
        var colors = plan->Reads & (VertexAttributes.Color | VertexAttributes.Index);
        if (colors != VertexAttributes.None) store->Colors = store->Input.SourceOf(colors);
        store->AnyCodes = ClipCodes.None;
        store->Marks = VertexMarks.None;

        for (var first = 0; first < count; first += BlockSize)
        {
            var end = Math.Min(first + BlockSize, count);
            PositionTransform.ToWindow(store, first, end);
            if (plan->NeedsEyePositions) PositionTransform.ToEye(store, first, end);
            if (plan->NeedsNormals) TransformNormals(first, end);
            if (plan->Destination == Destination.Selection) continue;

            if (plan->HasScalars) FillScalars(first, end);
            if (!plan->IsIndex) FillColors(first, end);
            for (var unit = 0; unit < plan->UnitCount; unit++)
            {
                if (!TextureCoordinates.Fill(store, unit, first, end)) store->Marks |= (VertexMarks)((int)VertexMarks.Projective << unit);
            }
        }

        return store->Marks;
    }

    [MethodImpl(AggressiveInlining)]
    private static Vector<int> IsTranslucent(Vector<float> greenAlpha) =>
        Vector.LessThan(greenAlpha.As<float, int>(), new Vector<int>(Vertex.ColorScale << 16));

    [MethodImpl(AggressiveInlining)]
    private void FillColors(nint first, nint end)
    {
        var plan = &store->State->Plan;
        if (plan->Destination == Destination.Feedback) FillFeedbackColors(first, end);
        else if (plan->IsLit) FillLitColors(first, end);
        else FillGivenColors(first, end);
    }

    private Wide Color(nint slot, bool isBack) => store->State->Plan.IsLit ? Lighting.Shade(store, slot, isBack) : store->Colors.Load(slot);

    /// <summary>GL 1.5, 2.11.3.</summary>
    private void TransformNormals(nint first, nint end)
    {
        var vertices = store;
        if (inverted != vertices->State->ModelView)
        {
            inverted = vertices->State->ModelView;
            inverse = inverted->Inverse();
        }

        var scaling = vertices->State->Plan.NormalScaling;
        var factor = Vector<float>.One;
        if (scaling == NormalScaling.Rescale) factor /= new Wide3(new(inverse.Column0.Z), new(inverse.Column1.Z), new(inverse.Column2.Z)).Length();

        var normals = vertices->Input.SourceOf(VertexAttributes.Normal);
        for (var slot = first; slot < end; slot += Wide.Count)
        {
            var given = normals.Load(slot).Xyz;
            var normal = new Wide3(
                given.Dot(Wide3.Repeat(in inverse.Column0)), given.Dot(Wide3.Repeat(in inverse.Column1)), given.Dot(Wide3.Repeat(in inverse.Column2)));
            if (scaling == NormalScaling.Normalize) normal = normal.Normalize();
            else if (scaling == NormalScaling.Rescale) normal *= factor;
            vertices->EyeNormals.Store(slot, new Wide(normal.X, normal.Y, normal.Z, default));
        }
    }

    private void FillGivenColors(nint first, nint end)
    {
        var vertices = store;
        var colors = vertices->Colors;
        var isTranslucent = Vector<int>.Zero;
        for (var slot = first; slot < end; slot += Wide.Count)
        {
            var (blueRed, greenAlpha) = colors.Load(slot).PackColor();
            new Wide(blueRed, greenAlpha, blueRed, greenAlpha).Store((VertexColors*)&vertices->Table.Colors + slot);
            isTranslucent |= IsTranslucent(greenAlpha);
        }

        if (Lanes.Bits(isTranslucent) != 0) vertices->Marks |= VertexMarks.Translucent;
        if (!vertices->State->Plan.HasSecondary) return;

        var secondary = vertices->Input.SourceOf(VertexAttributes.SecondaryColor);
        for (var slot = first; slot < end; slot += Wide.Count) secondary.Load(slot).Saturate().Store((Vector4*)&vertices->Table.Secondary + slot);
    }

    private void FillLitColors(nint first, nint end)
    {
        var plan = &store->State->Plan;
        for (var slot = first; slot < end; slot += Wide.Count)
        {
            var front = Lighting.Shade(store, slot, isBack: false).PackColor();
            if (plan->HasSecondary) KeepSpecular((Vector4*)&store->Table.Secondary + slot);
            var back = plan->IsTwoSided ? Lighting.Shade(store, slot, isBack: true).PackColor() : front;
            if (plan->HasSecondary && plan->IsTwoSided) KeepSpecular((Vector4*)&store->Table.BackSecondary + slot);
            new Wide(front.BlueRed, front.GreenAlpha, back.BlueRed, back.GreenAlpha).Store((VertexColors*)&store->Table.Colors + slot);
            if (Lanes.Bits(IsTranslucent(front.GreenAlpha) | IsTranslucent(back.GreenAlpha)) != 0) store->Marks |= VertexMarks.Translucent;
        }
    }

    [MethodImpl(NoInlining)]
    private void KeepSpecular(Vector4* colors) => new Wide(store->Specular.X, store->Specular.Y, store->Specular.Z, default).Saturate().Store(colors);

    private void FillFeedbackColors(nint first, nint end)
    {
        for (var slot = first; slot < end; slot += Wide.Count)
        {
            Color(slot, isBack: false).Saturate().Store((Vector4*)&store->FeedbackColors + slot);
            if (store->State->Plan.IsTwoSided) Color(slot, isBack: true).Saturate().Store((Vector4*)&store->FeedbackBackColors + slot);
        }
    }

    private void FillScalars(nint first, nint end)
    {
        var plan = &store->State->Plan;
        var points = &store->State->Primitives->Points;
        for (var slot = first; slot < end; slot += Wide.Count)
        {
            var eye = plan->NeedsEyePositions ? store->Eye.Load(slot) : default;
            var fog = plan->Fog == FogSource.Coordinate ? store->Input.SourceOf(VertexAttributes.FogCoordinate).Load(slot).X : eye.Z;
            var index = plan->IsIndex ? Color(slot, isBack: false).X : default;
            var backIndex = plan->IsIndex && plan->IsTwoSided ? Color(slot, isBack: true).X : index;
            var size = points->Attenuates ? points->AtDistance(Vector.SquareRoot(eye.Xyz.Dot(eye.Xyz)) / Vector.Abs(eye.W)) : default;
            new Wide(fog, index, backIndex, size).Store((VertexScalars*)&store->Table.Scalars + slot);
        }
    }
}
