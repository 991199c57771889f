using OpenGL32.Core.Rendering;

namespace OpenGL32.Core.State;

/// <summary>Checks and steps that many setters share.</summary>
internal static class Arguments
{
    /// <summary>Clamps to [0, 1]; NaN becomes 0.</summary>
    public static float Saturate(float value) => value > 0 ? value < 1 ? value : 1 : 0;

    public static Vector4 Saturate(Vector4 value) => new(Saturate(value.X), Saturate(value.Y), Saturate(value.Z), Saturate(value.W));

    public static bool IsComparison(this GlEnum function) => function is >= GlEnum.Never and <= GlEnum.Always;

    public static bool IsFace(this GlEnum face) => face is GlEnum.Front or GlEnum.Back or GlEnum.FrontAndBack;

    /// <summary>Whether a call such as glLightf passed one value for a name that takes several.</summary>
    public static bool AreTooFewFor(this GlValues values, GlEnum name) => values.IsScalar && GlValues.CountOf(name) > 1;

    /// <summary>Finds the place of a name in a run such as GL_LIGHT0, GL_LIGHT1...</summary>
    public static bool IsAmong(this GlEnum name, GlEnum first, int count, out int index)
    {
        index = (int)(name - first);
        return (uint)index < (uint)count;
    }

    /// <summary>Stores a value, and warns the pipeline first, unless the field holds these bits already.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static unsafe void Change<T>(this GlContext context, StateGroup group, ref T field, T value) where T : unmanaged
    {
        var isSame = sizeof(T) switch
        {
            sizeof(byte) => Unsafe.BitCast<T, byte>(field) == Unsafe.BitCast<T, byte>(value),
            sizeof(uint) => Unsafe.BitCast<T, uint>(field) == Unsafe.BitCast<T, uint>(value),
            4 * sizeof(uint) => Unsafe.BitCast<T, Vector128<uint>>(field) == Unsafe.BitCast<T, Vector128<uint>>(value),
            _ => BytesOf(in field).SequenceEqual(BytesOf(in value)),
        };
        if (isSame) return;

        context.Pipeline.BeforeChange(group);
        field = value;
    }

    private static unsafe ReadOnlySpan<byte> BytesOf<T>(ref readonly T value) where T : unmanaged =>
        MemoryMarshal.CreateReadOnlySpan(ref Unsafe.As<T, byte>(ref Unsafe.AsRef(in value)), sizeof(T));
}
