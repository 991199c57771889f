namespace OpenGL32.Raster.Stages;

/// <summary>GL 1.5, 3.8.6: from a direction to a face of a cube map and a place on it.</summary>
internal static unsafe class CubeFaces
{
    /// <summary>
    /// Scales each direction until it ends on the cube. The level of detail is measured there, where the way from one pixel to the
    /// next is short even if they see different faces.
    /// </summary>
    public static void Project(FragmentBatch* batch)
    {
        for (Group* group = batch->First, end = batch->Next; group < end; group++)
        {
            for (var part = 0; part < GroupLanes.Parts; part++)
            {
                var fragments = Group.Part(group, part);
                var extras = TextureExtras.Of(fragments);
                Vector<float> x = fragments->S, y = fragments->T, z = extras->R;
                var scale = Vector<float>.One / Lanes.Max(Lanes.Max(Vector.Abs(x), Vector.Abs(y)), Vector.Abs(z));
                fragments->S = x * scale;
                fragments->T = y * scale;
                extras->R = z * scale;
            }
        }
    }

    /// <summary>Table 3.19, for points on the cube.</summary>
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

                fragments->S = across.As<int, float>() * half + half;
                fragments->T = up.As<int, float>() * half + half;
                // The faces are +x, -x, +y, -y, +z and -z, and a mask that is set counts as -1.
                extras->Faces = new Vector<int>(4) + (isX << 2) + (isY << 1) - isNegative;
            }
        }
    }
}
