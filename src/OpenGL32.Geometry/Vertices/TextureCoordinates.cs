namespace OpenGL32.Geometry.Vertices;

/// <summary>GL 1.5, 2.11.4 and 2.11.2: texture coordinate generation and the texture matrices.</summary>
internal static unsafe class TextureCoordinates
{
    /// <summary>Fills in the coordinates of a unit that takes part. Returns whether every q is 1.</summary>
    public static bool Fill(VertexStore* store, int unit, nint first, nint end)
    {
        var state = store->State;
        int source = state->Plan.Sources[unit];
        var given = store->Input.SourceOf((VertexAttributes)((int)VertexAttributes.FirstTexture << source));
        var results = VertexTable.Coordinates(&store->Table, unit);
        if ((state->Plan.Parts & GeometryParts.Coordinates) == 0 || state->Coordinates->AreGiven(source))
        {
            var isOne = Vector128<float>.AllBitsSet;
            for (var slot = first; slot < end; slot++)
            {
                var value = given.At(slot)->AsVector128();
                isOne &= Vector128.Equals(value, Vector128<float>.One);
                value.Store((float*)(results + slot));
            }

            return (isOne.ExtractMostSignificantBits() & 0b1000) != 0;
        }

        var settings = (UnitCoordinateState*)&state->Coordinates->Units + source;
        var areOne = Vector<int>.AllBitsSet;
        for (var slot = first; slot < end; slot += Wide.Count)
        {
            var value = given.Load(slot);
            if (settings->Generates) value = Generate(store, settings, slot, value);
            if (settings->HasMatrix) value = value.Transform(in settings->Matrix);
            areOne &= Vector.Equals(value.W, Vector<float>.One);
            value.Store(results + slot);
        }

        return areOne == Vector<int>.AllBitsSet;
    }

    [MethodImpl(NoInlining)]
    private static Wide Generate(VertexStore* store, UnitCoordinateState* settings, nint slot, Wide values)
    {
        var normal = settings->NeedsNormals ? store->EyeNormals.Load(slot).Xyz : default;
        var reflected = settings->Reflects ? Reflect(store->Eye.Load(slot).Xyz.Normalize(), normal) : default;
        var sphere = settings->Uses(Generation.SphereMap) ? SphereMap(reflected) : default;
        for (var coordinate = 0; coordinate < 4; coordinate++)
        {
            var mode = settings->ModeOf(coordinate);
            if (mode == Generation.Off) continue;

            var plane = settings->PlaneOf(coordinate);
            ((Vector<float>*)&values)[coordinate] = mode switch
            {
                Generation.ObjectLinear => store->Input.Positions.Load(slot).Dot(in plane),
                Generation.EyeLinear => store->Eye.Load(slot).Dot(in plane),
                Generation.SphereMap => Component(sphere, coordinate),
                Generation.ReflectionMap => Component(reflected, coordinate),
                _ => Component(normal, coordinate),
            };
        }

        return values;
    }

    [MethodImpl(AggressiveInlining)]
    private static Vector<float> Component(Wide3 value, int index) => index == 0 ? value.X : index == 1 ? value.Y : value.Z;

    [MethodImpl(AggressiveInlining)]
    private static Wide3 Reflect(Wide3 fromEye, Wide3 normal) => fromEye - normal * (normal.Dot(fromEye) * 2);

    [MethodImpl(AggressiveInlining)]
    private static Wide3 SphereMap(Wide3 reflected)
    {
        var half = new Vector<float>(0.5f);
        return new Wide3(reflected.X, reflected.Y, reflected.Z + Vector<float>.One).Normalize() * half + new Wide3(half, half, half);
    }
}
