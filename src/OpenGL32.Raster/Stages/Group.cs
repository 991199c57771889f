using OpenGL32.Raster.Queue;

namespace OpenGL32.Raster.Stages;

/// <summary>Four by two pixels of one primitive, followed by room for what the stages compute for them.</summary>
/// <remarks>An odd number of cache lines, so that the same field of successive groups falls in different cache sets.</remarks>
[StructLayout(LayoutKind.Explicit, Size = 7 * FragmentBatch.CacheLine)]
internal unsafe struct Group
{
    /// <summary>The size of the fields here.</summary>
    public const int HeadBytes = 32;

    /// <summary>The first pixel's centre, in subpixels from the primitive's origin.</summary>
    [FieldOffset(0)] public float X;
    [FieldOffset(4)] public float Y;

    /// <summary>The first pixel's offset in every buffer.</summary>
    [FieldOffset(8)] public int Pixel;

    /// <summary>A bit for each pixel that is still alive.</summary>
    [FieldOffset(12)] public int Mask;
    [FieldOffset(16)] public Primitive* Primitive;

    /// <summary>On a target with samples, those that are still alive. Only the ones in pixels of <see cref="Mask"/> count.</summary>
    [FieldOffset(24)] public int Samples;

    /// <summary>The first pixel's window column.</summary>
    public readonly int Column => (float.ConvertToIntegerNative<int>(X) + Primitive->OriginX) >> Vertex.SubpixelBits;

    public readonly int Row => (float.ConvertToIntegerNative<int>(Y) + Primitive->OriginY) >> Vertex.SubpixelBits;

    /// <summary>Moves a group that has no values yet down to a free place, with a new mask. Returns the next free place.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Group* Keep(Group* free, Group* group, int mask)
    {
        *(Vector128<int>*)free = *(Vector128<int>*)group;
        ((Vector128<int>*)free)[1] = ((Vector128<int>*)group)[1];
        free->Mask = mask;
        return (Group*)((byte*)free + (uint)((-mask >> 31) & sizeof(Group)));
    }

    /// <summary>Likewise with new samples. They are written after the move, since a wide load would have to wait for a narrow store.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Group* KeepSamples(Group* free, Group* group, int samples)
    {
        var next = Keep(free, group, Raster.Samples.SampleMask.ToPixels(samples));
        free->Samples = samples;
        return next;
    }

    /// <summary>For a stage's inner loop: whether the next group is of the same primitive. With the switch off, each group is a run.</summary>
    [MethodImpl(AggressiveInlining)]
    public static bool RunGoesOn<TRuns>(Group* next, Group* end, Primitive* primitive) where TRuns : struct, ISwitch =>
        TRuns.IsOn && next < end && next->Primitive == primitive;

    [MethodImpl(AggressiveInlining)]
    public static Fragments* Part(Group* group, int part) => (Fragments*)((byte*)group + part * sizeof(Vector<int>));

    /// <summary>Where a group's pixels start in its primitive's image.</summary>
    [MethodImpl(AggressiveInlining)]
    public static byte* InImage(Group* group, int pixelBytes)
    {
        var primitive = group->Primitive;
        var column = float.ConvertToIntegerNative<int>(group->X) >> Vertex.SubpixelBits;
        var row = float.ConvertToIntegerNative<int>(group->Y) >> Vertex.SubpixelBits;
        return primitive->Image + (row * primitive->ImagePitch + column) * pixelBytes;
    }
}

/// <summary>One vector's worth of a <see cref="Group"/>'s values. Each field has room for the whole group.</summary>
[StructLayout(LayoutKind.Explicit)]
internal unsafe struct Fragments
{
    [FieldOffset(64)] public Vector<ushort> BlueRed;
    [FieldOffset(96)] public Vector<ushort> GreenAlpha;

    /// <summary>The finished pixels, where a stage has to hand them on.</summary>
    [FieldOffset(256)] public Vector<int> Pixels;

    /// <summary>The perspective-correct shares of the primitive's second and third vertex.</summary>
    [FieldOffset(128)] public Vector<float> Weight1;
    [FieldOffset(160)] public Vector<float> Weight2;

    [FieldOffset(192)] public Vector<float> S;
    [FieldOffset(224)] public Vector<float> T;

    /// <summary>The texel's place in its level, and in 256ths the way to its neighbours: across, then up.</summary>
    [FieldOffset(256)] public Vector<int> TexelOffsets;
    [FieldOffset(288)] public Vector<int> TexelFractions;
    [FieldOffset(320)] public Vector<ushort> TexelBlueRed;
    [FieldOffset(352)] public Vector<ushort> TexelGreenAlpha;

    /// <summary>The share of each pixel that a smooth primitive covers, from 0 to 1.</summary>
    [FieldOffset(416)] public Vector<float> Coverage;

    public ColorLanes Color
    {
        [MethodImpl(AggressiveInlining)]
        readonly get => new(BlueRed, GreenAlpha);
        [MethodImpl(AggressiveInlining)]
        set
        {
            BlueRed = value.BlueRed;
            GreenAlpha = value.GreenAlpha;
        }
    }

    public ColorLanes Texel
    {
        [MethodImpl(AggressiveInlining)]
        readonly get => new(TexelBlueRed, TexelGreenAlpha);
        [MethodImpl(AggressiveInlining)]
        set
        {
            TexelBlueRed = value.BlueRed;
            TexelGreenAlpha = value.GreenAlpha;
        }
    }
}
