using OpenGL32.Core.Rendering;
using OpenGL32.Core.State;
using OpenGL32.Raster;
using OpenGL32.Raster.Simd;

namespace OpenGL32.Core.Geometry;

/// <summary>GL 1.1, 2.10 and 2.11: from object coordinates to eye, clip and window coordinates, and the clip tests.</summary>
internal sealed unsafe class PositionTransform(GlContext context, VertexStore* store)
{
    /// <summary>The groups that a vertex's position and clip codes depend on.</summary>
    public const StateGroup Inputs = StateGroup.ModelView | StateGroup.Projection | StateGroup.Viewport | StateGroup.ClipPlanes;

    /// <summary>Clipping stops well short of the rasterizer's limit, so rounding cannot carry a vertex past that.</summary>
    private const float GuardLow = -Vertex.GuardBand / 2, GuardHigh = Renderer.MaxSize + Vertex.GuardBand / 2;
    private const float LowestSubpixel = -Vertex.GuardBand * Vertex.Subpixels;
    private const float HighestSubpixel = (Renderer.MaxSize + Vertex.GuardBand) * Vertex.Subpixels;

    private Matrix4 toClip, toEye;

    // To window coordinates: in pixels and [0, 1], then in the rasterizer's units.
    private Vector4 scale, centre, fineScale, fineCentre;

    /// <summary>The guard band's left, right, bottom and top in normalised device coordinates.</summary>
    private Vector4 guard;

    public uint UserPlanes { get; private set; }

    public void Update(StateGroup changed)
    {
        var gl = context.State;
        if ((changed & (StateGroup.ModelView | StateGroup.Projection)) != 0)
        {
            toEye = gl.Matrices.ModelView.Top.Transpose();
            toClip = toEye.Multiply(gl.Matrices.Projection.Top.Transpose());
        }

        UserPlanes = gl.Enables.ClipPlanes;
        if ((changed & StateGroup.Viewport) == 0) return;

        var (box, near, far) = (gl.Viewport.State.Box, gl.Viewport.State.Near, gl.Viewport.State.Far);
        scale = new Vector4(box.Width, box.Height, far - near, 0) / 2;
        centre = new Vector4(box.X + scale.X, box.Y + scale.Y, (near + far) / 2, 0);
        var units = new Vector4(Vertex.Subpixels, Vertex.Subpixels, context.Format.MaxDepth, 0);
        (fineScale, fineCentre) = (scale * units, centre * units);
        float across = Math.Max(scale.X, 0.5f), up = Math.Max(scale.Y, 0.5f);
        guard = new Vector4((GuardLow - centre.X) / across, (GuardHigh - centre.X) / across, (GuardLow - centre.Y) / up, (GuardHigh - centre.Y) / up);
    }

    public void ToWindow(nint first, nint end)
    {
        var vertices = store;
        for (var slot = first; slot < end; slot += Wide.Count)
        {
            var clip = Wide.Load((Vector4*)&vertices->Positions + slot).Transform(in toClip);
            vertices->Clip.Store(slot, clip);
            var size = Vector.Abs(clip.X) + Vector.Abs(clip.Y) + (Vector.Abs(clip.Z) + Vector.Abs(clip.W));
            var isUsable = Vector.GreaterThan(size, Vector<float>.Zero) & Vector.LessThan(size, new Vector<float>(float.PositiveInfinity));
            var codes = Vector.AndNot(new Vector<int>((int)ClipCodes.Unusable), isUsable)
                | Outside(clip.Z, -clip.W, clip.W, ClipCodes.Near)
                | Outside(clip.X, -clip.W, clip.W, ClipCodes.Left)
                | Outside(clip.Y, -clip.W, clip.W, ClipCodes.Bottom)
                | Outside(clip.X, clip.W * guard.X, clip.W * guard.Y, ClipCodes.GuardLeft)
                | Outside(clip.Y, clip.W * guard.Z, clip.W * guard.W, ClipCodes.GuardBottom);
            codes.Store(vertices->Codes + slot);
            Project(clip).StoreInVertices(VertexStore.WindowAt(vertices, slot));
        }
    }

    /// <summary>After <see cref="ToWindow"/>, whose codes it adds to.</summary>
    public void ToEye(nint first, nint end)
    {
        var vertices = store;
        for (var slot = first; slot < end; slot += Wide.Count)
            vertices->Eye.Store(slot, Wide.Load((Vector4*)&vertices->Positions + slot).Transform(in toEye));

        for (var planes = UserPlanes; planes != 0; planes &= planes - 1)
        {
            var plane = BitOperations.TrailingZeroCount(planes);
            var equation = context.State.ClipPlanes.State[plane];
            var code = new Vector<int>((int)ClipCodes.FirstUserPlane << plane);
            for (var slot = first; slot < end; slot += Wide.Count)
            {
                var isOutside = Vector.LessThan(vertices->Eye.Load(slot).Dot(in equation), Vector<float>.Zero);
                (Vector.Load(vertices->Codes + slot) | (isOutside & code)).Store(vertices->Codes + slot);
            }
        }
    }

    /// <summary>Gives a vertex that clipping made its window position.</summary>
    public void Project(Vector4 clip, Vertex* vertex) => *(Vector4*)vertex = Project(Wide.Repeat(in clip)).First;

    /// <summary>Window x and y in pixels, z from 0 to 1, and clip w, as queries report them.</summary>
    public Vector4 ToPixels(Vector4 clip) => (clip / clip.W * scale + centre) with { W = clip.W };

    /// <summary>Negative outside the plane. It has the sign that the vertex's clip code says.</summary>
    public float Distance(ClipCodes plane, Vector4 clip, Vector4 eye) => plane switch
    {
        ClipCodes.Near => clip.W + clip.Z,
        ClipCodes.Far => clip.W - clip.Z,
        ClipCodes.Left => clip.W + clip.X,
        ClipCodes.Right => clip.W - clip.X,
        ClipCodes.Bottom => clip.W + clip.Y,
        ClipCodes.Top => clip.W - clip.Y,
        ClipCodes.GuardLeft => clip.X - clip.W * guard.X,
        ClipCodes.GuardRight => clip.W * guard.Y - clip.X,
        ClipCodes.GuardBottom => clip.Y - clip.W * guard.Z,
        ClipCodes.GuardTop => clip.W * guard.W - clip.Y,
        _ => Wide.Repeat(in eye).Dot(in context.State.ClipPlanes.State[BitOperations.Log2((uint)plane / (uint)ClipCodes.FirstUserPlane)])[0],
    };

    /// <summary>Puts a point that was cut at a plane exactly on it. Between huge coordinates, the cut alone can be far off.</summary>
    public Vector4 Onto(ClipCodes plane, Vector4 clip) => plane switch
    {
        ClipCodes.Near => clip with { Z = -clip.W },
        ClipCodes.Far => clip with { Z = clip.W },
        ClipCodes.Left => clip with { X = -clip.W },
        ClipCodes.Right => clip with { X = clip.W },
        ClipCodes.Bottom => clip with { Y = -clip.W },
        ClipCodes.Top => clip with { Y = clip.W },
        ClipCodes.GuardLeft => clip with { X = clip.W * guard.X },
        ClipCodes.GuardRight => clip with { X = clip.W * guard.Y },
        ClipCodes.GuardBottom => clip with { Y = clip.W * guard.Z },
        ClipCodes.GuardTop => clip with { Y = clip.W * guard.W },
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

    /// <summary>The first four fields of a <see cref="Vertex"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    private Wide Project(Wide clip)
    {
        var inverseW = Vector<float>.One / clip.W;
        return new Wide(
            Snap(clip.X * inverseW * fineScale.X + new Vector<float>(fineCentre.X)),
            Snap(clip.Y * inverseW * fineScale.Y + new Vector<float>(fineCentre.Y)),
            clip.Z * inverseW * fineScale.Z + new Vector<float>(fineCentre.Z),
            inverseW);
    }
}
