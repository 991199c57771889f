namespace OpenGL32.Raster.Stages;

/// <summary>GL 1.5, 3.8.6: from a direction to a face of a cube map and a place on it.</summary>
internal static unsafe class CubeFaces
{
    /// <summary>
    /// Finds the square of each group's scale factor, on the face of the pixel whose major coordinate is least. The others may lie
    /// beyond the primitive and that face's edge, where the same step covers less.
    /// </summary>
    public static void Measure(FragmentBatch* batch, Sampler* sampler)
    {
        // The cube's side is 2.
        var size = LevelSelection.TexelsPerUnit(sampler) * 0.5f;
        nint index = 0;
        for (Group* group = batch->First, end = batch->Next; group < end; group++, index++)
        {
            var fragments = Group.Part(group, 0);
            Vector<float>* s = &fragments->S, t = &fragments->T, r = &TextureExtras.Of(fragments)->R;
            var pixel = InnermostPixel((float*)s, (float*)t, (float*)r);
            float x = ((float*)s)[pixel], y = ((float*)t)[pixel], z = ((float*)r)[pixel];
            var major = Math.Abs(y) > Math.Abs(z) ? t : r;
            if (Math.Abs(x) > Math.Abs(((float*)major)[pixel])) major = s;

            // The quotient rule, for each coordinate over the major one.
            var scale = Vector128<float>.One / Vector128.Create(((float*)major)[pixel]);
            var growth = LevelSelection.Steps(major, major) * scale;
            scale *= size;
            var sideways = (LevelSelection.Steps(s, t) - Vector128.Create(x, y, x, y) * growth) * scale;
            var inward = (LevelSelection.Steps(r, r) - Vector128.Create(z) * growth) * scale;
            var lengths = LevelSelection.SquaredLengths(sideways) + inward * inward;
            batch->Levels.Levels[index] = Sse.Max(lengths, Sse.MoveHighToLow(lengths, lengths)).AsInt32().ToScalar();
        }
    }

    /// <summary>Table 3.19.</summary>
    public static void Select(FragmentBatch* batch)
    {
        var half = new Vector<float>(0.5f);
        var signBit = new Vector<int>(int.MinValue);
        for (Group* group = batch->First, end = batch->Next; group < end; group++)
        {
            for (var part = 0; part < GroupLanes.Parts; part++)
            {
                var fragments = Group.Part(group, part);
                var extras = TextureExtras.Of(fragments);
                Vector<float> reachX = Vector.Abs(fragments->S), reachY = Vector.Abs(fragments->T), reachZ = Vector.Abs(extras->R);
                var isX = Vector.GreaterThan(reachX, Lanes.Max(reachY, reachZ));
                var isY = Vector.AndNot(Vector.GreaterThan(reachY, reachZ), isX);

                Vector<int> x = fragments->S.As<float, int>(), y = fragments->T.As<float, int>(), z = extras->R.As<float, int>();
                var major = Lanes.Select(isX, x, Lanes.Select(isY, y, z));
                var isNegative = Vector.LessThan(major.As<int, float>(), Vector<float>.Zero);
                var sign = isNegative & signBit;
                var across = Lanes.Select(isX, z ^ sign ^ signBit, x ^ Vector.AndNot(sign, isY));
                var up = Lanes.Select(isY, z ^ sign, y ^ signBit);

                var scale = half / Vector.Abs(major.As<int, float>());
                fragments->S = across.As<int, float>() * scale + half;
                fragments->T = up.As<int, float>() * scale + half;
                // The faces are +x, -x, +y, -y, +z and -z, and a mask that is set counts as -1.
                extras->Faces = new Vector<int>(4) + (isX << 2) + (isY << 1) - isNegative;
            }
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static int InnermostPixel(float* x, float* y, float* z)
    {
        Vector128<float> lower = Reaches(x, y, z, 0), upper = Reaches(x, y, z, GroupLanes.Width);
        var least = Sse.Min(lower, upper);
        least = Sse.Min(least, Sse.Shuffle(least, least, 0b01_00_11_10));
        least = Sse.Min(least, Sse.Shuffle(least, least, 0b10_11_00_01));
        var areLeast = Sse.MoveMask(Sse.CompareEqual(lower, least)) | Sse.MoveMask(Sse.CompareEqual(upper, least)) << GroupLanes.Width;
        // If they are not numbers, none is least, and this gives the first.
        return BitOperations.TrailingZeroCount(areLeast) & (GroupLanes.Size - 1);
    }

    [MethodImpl(AggressiveInlining)]
    private static Vector128<float> Reaches(float* x, float* y, float* z, int first) => Sse.Max(
        Sse.Max(Vector128.Abs(Vector128.Load(x + first)), Vector128.Abs(Vector128.Load(y + first))), Vector128.Abs(Vector128.Load(z + first)));
}
