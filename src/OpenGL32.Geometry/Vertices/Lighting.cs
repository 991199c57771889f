namespace OpenGL32.Geometry.Vertices;

/// <summary>GL 1.5, 2.14.1 and 2.14.5. The lights are summed first and meet the material last, so it may differ at every vertex for free.</summary>
internal static unsafe class Lighting
{
    // A material's vectors, in their order.
    private const int Ambient = 0, Diffuse = 1, Specular = 2, Emission = 3, IndexesAndShininess = 4;

    /// <summary>The unclamped colours of one side of the vertices from a slot on. In colour-index mode X is the index.</summary>
    /// <remarks>A specular part that is kept apart is left in <see cref="VertexStore.Specular"/>.</remarks>
    public static Wide Shade(VertexStore* store, nint slot, bool isBack)
    {
        var lights = store->State->Lighting;
        var material = isBack ? &store->State->Materials->Back : &store->State->Materials->Front;
        var varying = store->Input.HasMaterials ? LoadMaterial(store, slot, isBack) : null;
        var tracked = isBack ? lights->TrackedBack : lights->TrackedFront;
        var isIndex = store->State->Plan.IsIndex;
        var shines = isIndex || varying is not null || (tracked & MaterialColors.Specular) != 0 || material->Specular.AsVector3() != Vector3.Zero;
        var shininess = varying is null ? new Vector<float>(material->Shininess) : varying[IndexesAndShininess].W;
        var normal = store->EyeNormals.Load(slot).Xyz * new Vector<float>(isBack ? -1 : 1);
        Wide3 position = default, toViewer = default;
        if (lights->NeedsEyePositions)
        {
            var eye = store->Eye.Load(slot);
            position = eye.Xyz * (Vector<float>.One / eye.W);
            toViewer = lights->HasLocalViewer ? (default(Wide3) - position).Normalize() : new Wide3(default, default, Vector<float>.One);
        }

        Wide3 ambient = Wide3.Repeat(in lights->EvenAmbient), diffuse = default, specular = default;
        foreach (ref readonly var source in new ReadOnlySpan<LightSource>(&lights->Sources, lights->Count))
        {
            var toLight = Wide3.Repeat(in source.Position);
            var strength = Vector<float>.One;
            if (source.IsLocal)
            {
                toLight -= position;
                var distance = toLight.Length();
                toLight *= Vector<float>.One / distance;
                if (source.Attenuates)
                    strength /= new Vector<float>(source.Attenuation.X)
                        + distance * (new Vector<float>(source.Attenuation.Y) + distance * source.Attenuation.Z);
            }

            if (source.IsSpot)
            {
                var cosine = toLight.Dot(Wide3.Repeat(in source.TowardsSpot));
                strength *= Where(Vector.GreaterThanOrEqual(cosine, new Vector<float>(source.CosineOfCutoff)),
                    LaneMath.Pow(Lanes.Max(cosine, Vector<float>.Zero), new Vector<float>(source.SpotExponent)));
            }

            if (source.Fades) ambient += Wide3.Repeat(in source.Ambient) * strength;
            var facing = Lanes.Max(normal.Dot(toLight), Vector<float>.Zero);
            diffuse += Wide3.Repeat(in source.Diffuse) * (facing * strength);
            if (!shines || !source.Shines) continue;

            var halfway = source.IsLocal || lights->HasLocalViewer ? (toLight + toViewer).Normalize() : Wide3.Repeat(in source.Halfway);
            var gloss = LaneMath.Pow(Lanes.Max(normal.Dot(halfway), Vector<float>.Zero), shininess);
            specular += Wide3.Repeat(in source.Specular) * Where(Vector.GreaterThan(facing, Vector<float>.Zero), gloss * strength);
        }

        if (isIndex) return Index(Stored(material, varying, IndexesAndShininess), diffuse.X, specular.X);

        var own = tracked == MaterialColors.None ? default : store->Colors.Load(slot);
        var color = ((tracked & MaterialColors.Emission) != 0 ? own.Xyz : Stored(material, varying, Emission))
            + ambient * ((tracked & MaterialColors.Ambient) != 0 ? own.Xyz : Stored(material, varying, Ambient))
            + diffuse * ((tracked & MaterialColors.Diffuse) != 0 ? own.Xyz : Stored(material, varying, Diffuse));
        specular *= (tracked & MaterialColors.Specular) != 0 ? own.Xyz : Stored(material, varying, Specular);
        if (lights->SeparatesSpecular) store->Specular = specular;
        else color += specular;

        var alpha = (tracked & MaterialColors.Diffuse) != 0 ? own.W : varying is null ? new Vector<float>(material->Diffuse.W) : varying[Diffuse].W;
        return new Wide(color.X, color.Y, color.Z, alpha);
    }

    [MethodImpl(NoInlining)]
    private static Wide* LoadMaterial(VertexStore* store, nint slot, bool isBack)
    {
        var values = (Wide*)&store->Material;
        var first = store->Input.SourceOf(VertexAttributes.FirstMaterial);
        for (var index = 0; index < Material.Vectors; index++) values[index] = first.Skip((isBack ? Material.Vectors : 0) + index).Load(slot);
        return values;
    }

    [MethodImpl(AggressiveInlining)]
    private static Wide3 Stored(Material* material, Wide* varying, int index) =>
        varying is null ? Wide3.Repeat(in ((Vector4*)material)[index]) : varying[index].Xyz;

    [MethodImpl(AggressiveInlining)]
    private static Vector<float> Where(Vector<int> mask, Vector<float> value) => mask.As<int, float>() & value;

    [MethodImpl(AggressiveInlining)]
    private static Wide Index(Wide3 indexes, Vector<float> diffuse, Vector<float> specular)
    {
        specular = Lanes.Min(specular, Vector<float>.One);
        var index = indexes.X + diffuse * (Vector<float>.One - specular) * (indexes.Y - indexes.X) + specular * (indexes.Z - indexes.X);
        return new Wide(Lanes.Min(index, indexes.Z), default, default, default);
    }
}
