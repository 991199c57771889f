using OpenGL32.Raster.Queue;

namespace OpenGL32.Raster.Stages;

/// <summary>The stages that find where in a texture each fragment samples. GL 1.1, 3.8.1.</summary>
internal static unsafe class TextureAddressing
{
    private const int FractionBits = 8;
    private const int One = 1 << FractionBits;

    /// <summary>The float below 1. Times a level's size, it still truncates to the last texel.</summary>
    private const float AlmostOne = 0.99999994f;

    [MethodImpl(AggressiveInlining)]
    public static void Coordinates(FragmentBatch* batch, int unit)
    {
        if (((TextureUnit*)&batch->State->Units)[unit].IsProjective) Coordinates<On>(batch, unit);
        else Coordinates<Off>(batch, unit);
    }

    /// <summary>
    /// Finds each sample's first texel, in its group's level or the next. Whatever the coordinates, NaN too, its four texels lie within
    /// the apron. A nearest sample gets fractions of zero, so it may share the linear fetch.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public static void Addresses<TNextLevel>(FragmentBatch* batch, Sampler* sampler) where TNextLevel : struct, ISwitch
    {
        if (sampler->RepeatS && sampler->RepeatT && sampler->Levels->IsPowerOfTwo) Addresses<TNextLevel, On>(batch, sampler);
        else Addresses<TNextLevel, Off>(batch, sampler);
    }

    [MethodImpl(NoInlining)]
    private static void Coordinates<TProjective>(FragmentBatch* batch, int unit) where TProjective : struct, ISwitch
    {
        var planeOffset = (nint)(Primitive.Attributes(null) + unit);
        for (Group* group = batch->First, end = batch->Next; group < end; group++)
        {
            var plane = (AttributePlane*)((byte*)group->Primitive + planeOffset);
            for (var part = 0; part < GroupLanes.Parts; part++)
            {
                var fragments = Group.Part(group, part);
                var weights = Weights.Of(fragments);
                Vector<float> s = weights.Interpolate(plane, AttributePlane.S), t = weights.Interpolate(plane, AttributePlane.T);
                if (TProjective.IsOn)
                {
                    var q = weights.Interpolate(plane, AttributePlane.Q);
                    s /= q;
                    t /= q;
                }

                fragments->S = s;
                fragments->T = t;
            }
        }
    }

    /// <summary>A texture that repeats both ways and whose sides are powers of two is wrapped by masking its texel numbers.</summary>
    [MethodImpl(NoInlining)]
    private static void Addresses<TNextLevel, TMasks>(FragmentBatch* batch, Sampler* sampler) where TNextLevel : struct, ISwitch where TMasks : struct, ISwitch
    {
        var repeatS = new Vector<int>(sampler->RepeatS ? -1 : 0).As<int, float>();
        var repeatT = new Vector<int>(sampler->RepeatT ? -1 : 0).As<int, float>();
        var table = TNextLevel.IsOn ? sampler->Levels + 1 : sampler->Levels;
        nint index = 0;
        for (Group* group = batch->First, end = batch->Next; group < end; group++, index++)
        {
            if (TNextLevel.IsOn && batch->Levels.Shares[index] == 0) continue;
            var level = batch->Levels.Of(index, table);
            for (var part = 0; part < GroupLanes.Parts; part++)
            {
                var fragments = Group.Part(group, part);
                var across = (TMasks.IsOn ? fragments->S : Wrap(fragments->S, repeatS)) * level->FineWidth;
                var up = (TMasks.IsOn ? fragments->T : Wrap(fragments->T, repeatT)) * level->FineHeight;
                Vector<int> u, v;
                if (batch->Levels.AreLinear[index] != 0)
                {
                    // Half a texel back to the sample's lower left neighbour, and a whole one on for the apron.
                    u = Lanes.Round(across) + new Vector<int>(One / 2);
                    v = Lanes.Round(up) + new Vector<int>(One / 2);
                    fragments->TexelFractions = Lanes.Halves(u, v << 16) & new Vector<int>(0x00FF00FF);
                }
                else
                {
                    u = Lanes.Truncate(TMasks.IsOn ? Lanes.Floor(across) : across) + new Vector<int>(One);
                    v = Lanes.Truncate(TMasks.IsOn ? Lanes.Floor(up) : up) + new Vector<int>(One);
                    fragments->TexelFractions = Vector<int>.Zero;
                }

                // Masking takes the last column or row to the apron before the first, which repeats it.
                var texel = Lanes.Halves(u >>> FractionBits, v << (16 - FractionBits));
                fragments->TexelOffsets = Lanes.DotPairs(TMasks.IsOn ? texel & new Vector<int>(level->Last) : texel, new Vector<int>(level->Steps));
            }
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static Vector<float> Wrap(Vector<float> coordinate, Vector<float> repeats) =>
        Lanes.Clamp(coordinate - (Lanes.Floor(coordinate) & repeats), new Vector<float>(AlmostOne));
}
