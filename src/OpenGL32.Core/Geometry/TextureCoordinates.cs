using OpenGL32.Core.State;

namespace OpenGL32.Core.Geometry;

/// <summary>GL 1.1, 2.10.4 and 2.10.2: texture coordinate generation and the texture matrices.</summary>
internal sealed unsafe class TextureCoordinates(GlContext context, VertexStore* store)
{
    private readonly FixedState gl = context.State;
    private readonly Unit[] units = new Unit[GlLimits.TextureUnits];

    /// <summary>Whether a unit's coordinates are the ones that the program gave.</summary>
    public bool AreGiven(int unit) => units[unit].Generated == 0 && !units[unit].HasMatrix;

    public bool NeedsEyePositions(int unit) => units[unit].NeedsEyePositions;

    public bool NeedsNormals(int unit) => units[unit].MapsSphere;

    public bool AnyNeedsNormals => Array.Exists(units, static unit => unit.MapsSphere);

    public void Update()
    {
        for (var index = 0; index < units.Length; index++)
        {
            ref var unit = ref units[index];
            ref readonly var matrix = ref gl.Matrices.Texture(index).Top;
            unit.Generated = gl.Enables.GeneratedCoordinates(index);
            unit.HasMatrix = !matrix.IsIdentity;
            if (unit.HasMatrix) unit.Rows = matrix.Transpose();
            unit.NeedsEyePositions = unit.MapsSphere = false;
            for (var generated = unit.Generated; generated != 0; generated &= generated - 1)
            {
                var mode = gl.TextureGeneration.State[index][BitOperations.TrailingZeroCount(generated)].Mode;
                unit.NeedsEyePositions |= mode != GlEnum.ObjectLinear;
                unit.MapsSphere |= mode == GlEnum.SphereMap;
            }
        }
    }

    /// <summary>A unit's s, t, r and q for the vertices from a slot on.</summary>
    public Wide Compute(int index, nint slot)
    {
        ref readonly var unit = ref units[index];
        var result = Wide.Load(VertexStore.TextureInputs(store, index) + slot);
        if (unit.Generated != 0)
        {
            var values = result;
            var sphere = unit.MapsSphere ? SphereMap(slot) : default;
            for (var generated = unit.Generated; generated != 0; generated &= generated - 1)
            {
                var coordinate = BitOperations.TrailingZeroCount(generated);
                ref readonly var generator = ref gl.TextureGeneration.State[index][coordinate];
                ((Vector<float>*)&values)[coordinate] = generator.Mode switch
                {
                    GlEnum.ObjectLinear => Wide.Load((Vector4*)&store->Positions + slot).Dot(in generator.ObjectPlane),
                    GlEnum.EyeLinear => store->Eye.Load(slot).Dot(in generator.EyePlane),
                    _ => coordinate == 0 ? sphere.X : sphere.Y,
                };
            }

            result = values;
        }

        return unit.HasMatrix ? result.Transform(in unit.Rows) : result;
    }

    [MethodImpl(AggressiveInlining)]
    private Wide3 SphereMap(nint slot)
    {
        var fromEye = store->Eye.Load(slot).Xyz.Normalize();
        var normal = store->EyeNormals.Load(slot).Xyz;
        var reflected = fromEye - normal * (normal.Dot(fromEye) * 2);
        var half = new Vector<float>(0.5f);
        return new Wide3(reflected.X, reflected.Y, reflected.Z + Vector<float>.One).Normalize() * half + new Wide3(half, half, half);
    }

    private struct Unit
    {
        public Matrix4 Rows;
        public uint Generated;
        public bool HasMatrix, NeedsEyePositions, MapsSphere;
    }
}
