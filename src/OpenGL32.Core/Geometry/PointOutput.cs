using OpenGL32.Core.Rendering;
using OpenGL32.Core.State;
using OpenGL32.Raster;

namespace OpenGL32.Core.Geometry;

/// <summary>Gives a point its size (GL 1.1, 3.3, and ARB_point_parameters), and draws it as it is or as a sprite (ARB_point_sprite).</summary>
internal sealed unsafe class PointOutput(FixedState gl, DrawStateBuilder drawState, PrimitiveSetup rasterizer)
{
    private bool attenuates, isSprite, isSmooth;

    /// <summary>Whether every point is an ordinary one of <see cref="PlainSize"/>.</summary>
    public bool IsPlain { get; private set; }

    public float PlainSize { get; private set; }

    public void Update()
    {
        (attenuates, isSprite, isSmooth) = (gl.Points.State.Attenuates, gl.Enables[Capability.PointSprite], gl.Enables[Capability.PointSmooth]);
        IsPlain = !attenuates && !isSprite;
        PlainSize = Supported(gl.Points.State.Size);
    }

    public void Draw(Vertex* vertex, Vector4 eye)
    {
        var size = attenuates ? Supported(Attenuated(eye)) : PlainSize;
        if (!isSprite)
        {
            rasterizer.Point(vertex, size);
            return;
        }

        var replaced = 0u;
        for (var unit = 0; unit < drawState.UnitCount; unit++) replaced |= (gl.Points.State.ReplacedUnits >> drawState.SourceOf(unit) & 1) << unit;
        rasterizer.Sprite(vertex, size, replaced);
    }

    private float Attenuated(Vector4 eye)
    {
        var coefficients = gl.Points.State.Attenuation;
        var distance = MathF.Sqrt(eye.X * eye.X + eye.Y * eye.Y + eye.Z * eye.Z) / Math.Abs(eye.W);
        return gl.Points.State.Size / MathF.Sqrt(coefficients.X + distance * (coefficients.Y + distance * coefficients.Z));
    }

    // A sprite's side is not rounded.
    private float Supported(float size) => isSprite
        ? Math.Clamp(gl.Points.State.Limit(size), 1, GlLimits.MaxPointSize)
        : DrawStateBuilder.SupportedSize(gl.Points.State.Limit(size), isSmooth, GlLimits.MaxPointSize);
}
