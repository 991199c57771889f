namespace OpenGL32.Geometry.Vertices;

/// <summary>GL 1.5, 2.11 and 2.12: from object coordinates to eye, clip and window coordinates, and the clip tests.</summary>
internal static unsafe class PositionTransform
{
    private const float LowestSubpixel = -Vertex.GuardBand * Vertex.Subpixels;
    private const float HighestSubpixel = (Renderer.MaxSize + Vertex.GuardBand) * Vertex.Subpixels;

    public static void ToWindow(VertexStore* store, nint first, nint end)
    {
        var view = store->State->View;
        var positions = store->Input.Positions;
        Vector<int> anyCodes = default, isFlat = Vector<int>.AllBitsSet;
        for (var slot = first; slot < end; slot += Wide.Count)
        {
            var clip = positions.Load(slot).Transform(in store->ToClip);
            store->Clip.Store(slot, clip);
            var size = Vector.Abs(clip.X) + Vector.Abs(clip.Y) + (Vector.Abs(clip.Z) + Vector.Abs(clip.W));
            var isUsable = Vector.GreaterThan(size, Vector<float>.Zero) & Vector.LessThan(size, new Vector<float>(float.PositiveInfinity));
            var codes = Vector.AndNot(new Vector<int>((int)ClipCodes.Unusable), isUsable)
                | Outside(clip.Z, -clip.W, clip.W, ClipCodes.Near)
                | Outside(clip.X, -clip.W, clip.W, ClipCodes.Left)
                | Outside(clip.Y, -clip.W, clip.W, ClipCodes.Bottom)
                | Outside(clip.X, clip.W * view->Guard.X, clip.W * view->Guard.Y, ClipCodes.GuardLeft)
                | Outside(clip.Y, clip.W * view->Guard.Z, clip.W * view->Guard.W, ClipCodes.GuardBottom);
            codes.Store(store->Codes + slot);
            anyCodes |= codes;
            isFlat &= Vector.Equals(clip.W, Vector<float>.One);
            Project(view, clip).Store(VertexStore.PositionAt(store, slot));
        }

        if (isFlat != Vector<int>.AllBitsSet) store->Marks |= VertexMarks.Perspective;
        store->AnyCodes |= (ClipCodes)Lanes.OrAcross(anyCodes);
    }

    /// <summary>After <see cref="ToWindow"/>, whose codes it adds to.</summary>
    public static void ToEye(VertexStore* store, nint first, nint end)
    {
        var state = store->State;
        var positions = store->Input.Positions;
        for (var slot = first; slot < end; slot += Wide.Count) store->Eye.Store(slot, positions.Load(slot).Transform(in *state->ModelView));

        for (uint planes = state->Plan.UserPlanes; planes != 0; planes &= planes - 1)
        {
            var plane = BitOperations.TrailingZeroCount(planes);
            var equation = (*state->ClipPlanes)[plane];
            var code = new Vector<int>((int)ClipCodes.FirstUserPlane << plane);
            var anyCodes = Vector<int>.Zero;
            for (var slot = first; slot < end; slot += Wide.Count)
            {
                var codes = Vector.LessThan(store->Eye.Load(slot).Dot(in equation), Vector<float>.Zero) & code;
                (Vector.Load(store->Codes + slot) | codes).Store(store->Codes + slot);
                anyCodes |= codes;
            }

            store->AnyCodes |= (ClipCodes)Lanes.OrAcross(anyCodes);
        }
    }

    /// <summary>Gives a vertex that clipping made its window position.</summary>
    public static void Project(VertexStore* store, Vector4 clip, int slot) =>
        *(Vector4*)VertexStore.PositionAt(store, slot) = Project(store->State->View, Wide.Repeat(in clip)).First;

    /// <summary>Window x and y in pixels, z from 0 to 1, and clip w, as queries report them.</summary>
    public static Vector4 ToPixels(ViewState* view, Vector4 clip) => (clip / clip.W * view->Scale + view->Centre) with { W = clip.W };

    /// <summary>Negative outside the plane. It has the sign that the vertex's clip code says.</summary>
    public static float Distance(GeometryState* state, ClipCodes plane, Vector4 clip, Vector4 eye) => plane switch
    {
        ClipCodes.Near => clip.W + clip.Z,
        ClipCodes.Far => clip.W - clip.Z,
        ClipCodes.Left => clip.W + clip.X,
        ClipCodes.Right => clip.W - clip.X,
        ClipCodes.Bottom => clip.W + clip.Y,
        ClipCodes.Top => clip.W - clip.Y,
        ClipCodes.GuardLeft => clip.X - clip.W * state->View->Guard.X,
        ClipCodes.GuardRight => clip.W * state->View->Guard.Y - clip.X,
        ClipCodes.GuardBottom => clip.Y - clip.W * state->View->Guard.Z,
        ClipCodes.GuardTop => clip.W * state->View->Guard.W - clip.Y,
        _ => Wide.Repeat(in eye).Dot(in (*state->ClipPlanes)[BitOperations.Log2((uint)plane / (uint)ClipCodes.FirstUserPlane)])[0],
    };

    /// <summary>Puts a point that was cut at a plane exactly on it. Between huge coordinates, the cut alone can be far off.</summary>
    public static Vector4 Onto(GeometryState* state, ClipCodes plane, Vector4 clip) => plane switch
    {
        ClipCodes.Near => clip with { Z = -clip.W },
        ClipCodes.Far => clip with { Z = clip.W },
        ClipCodes.Left => clip with { X = -clip.W },
        ClipCodes.Right => clip with { X = clip.W },
        ClipCodes.Bottom => clip with { Y = -clip.W },
        ClipCodes.Top => clip with { Y = clip.W },
        ClipCodes.GuardLeft => clip with { X = clip.W * state->View->Guard.X },
        ClipCodes.GuardRight => clip with { X = clip.W * state->View->Guard.Y },
        ClipCodes.GuardBottom => clip with { Y = clip.W * state->View->Guard.Z },
        ClipCodes.GuardTop => clip with { Y = clip.W * state->View->Guard.W },
        _ => clip,
    };

    /// <summary>The code of the low plane, or of the next one, which is the high plane.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Vector<int> Outside(Vector<float> value, Vector<float> low, Vector<float> high, ClipCodes lowCode) =>
        (Vector.LessThan(value, low) & new Vector<int>((int)lowCode)) | (Vector.LessThan(high, value) & new Vector<int>((int)lowCode << 1));

    // The clamp makes any input, NaN too, safe for the rasterizer.
    [MethodImpl(AggressiveInlining)]
    private static Vector<float> Snap(Vector<float> subpixels) =>
        Lanes.Round(Lanes.Min(Lanes.Max(subpixels, new Vector<float>(LowestSubpixel)), new Vector<float>(HighestSubpixel))).As<int, float>();

    /// <summary>The fields of a <see cref="WindowPosition"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Wide Project(ViewState* view, Wide clip)
    {
        var inverseW = Vector<float>.One / clip.W;
        return new Wide(
            Snap(clip.X * inverseW * view->FineScale.X + new Vector<float>(view->FineCentre.X)),
            Snap(clip.Y * inverseW * view->FineScale.Y + new Vector<float>(view->FineCentre.Y)),
            clip.Z * inverseW * view->FineScale.Z + new Vector<float>(view->FineCentre.Z),
            inverseW);
    }
}
