using static OpenGL32.Raster.Stages.CombineScale;

namespace OpenGL32.Raster.Stages;

/// <summary>
/// A function of GL 1.5, table 3.24, or of ATI_texture_env_combine3. It takes channels from 0 to 255, and gives the exact result in
/// units of which <see cref="One"/> make 1, so that the only rounding comes after the scale. The result saturates at both ends.
/// </summary>
internal interface ICombineFormula
{
    static abstract int Arguments { get; }

    static abstract Vector<ushort> Evaluate(Vector<ushort> first, Vector<ushort> second, Vector<ushort> third);
}

/// <summary>Scales a formula's result by 1, 2 or 4, clamps it, and rounds it to a channel.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct CombineScale(int shift)
{
    public const int One = byte.MaxValue * byte.MaxValue;

    private readonly Vector<ushort> limit = new((ushort)(One >> shift));
    private readonly Vector<ushort> factor = new((ushort)(1 << shift));

    /// <summary>A channel in the units of a product.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector<ushort> Widen(Vector<ushort> channel) => (channel << 8) - channel;

    /// <summary>The sum less a half. No step overflows, so the result is right even where the sum alone would not fit.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector<ushort> SignedSum(Vector<ushort> left, Vector<ushort> right)
    {
        var half = new Vector<ushort>(One / 2 + 1);
        return Vector.SubtractSaturate(Vector.AddSaturate(left, Vector.SubtractSaturate(right, half)), Vector.SubtractSaturate(half, right));
    }

    [MethodImpl(AggressiveInlining)]
    public Vector<ushort> Apply(Vector<ushort> value) => ColorLanes.DivideBy255(Vector.Min(value, limit) * factor);
}

internal readonly struct ReplaceFormula : ICombineFormula
{
    public static int Arguments => 1;

    [MethodImpl(AggressiveInlining)]
    public static Vector<ushort> Evaluate(Vector<ushort> first, Vector<ushort> second, Vector<ushort> third) =>
        Widen(first);
}

internal readonly struct ModulateFormula : ICombineFormula
{
    public static int Arguments => 2;

    [MethodImpl(AggressiveInlining)]
    public static Vector<ushort> Evaluate(Vector<ushort> first, Vector<ushort> second, Vector<ushort> third) =>
        first * second;
}

internal readonly struct AddFormula : ICombineFormula
{
    public static int Arguments => 2;

    [MethodImpl(AggressiveInlining)]
    public static Vector<ushort> Evaluate(Vector<ushort> first, Vector<ushort> second, Vector<ushort> third) =>
        Vector.AddSaturate(Widen(first), Widen(second));
}

internal readonly struct AddSignedFormula : ICombineFormula
{
    public static int Arguments => 2;

    [MethodImpl(AggressiveInlining)]
    public static Vector<ushort> Evaluate(Vector<ushort> first, Vector<ushort> second, Vector<ushort> third) =>
        SignedSum(Widen(first), Widen(second));
}

internal readonly struct InterpolateFormula : ICombineFormula
{
    public static int Arguments => 3;

    [MethodImpl(AggressiveInlining)]
    public static Vector<ushort> Evaluate(Vector<ushort> first, Vector<ushort> second, Vector<ushort> third) =>
        first * third + second * (third ^ ColorLanes.Full);
}

internal readonly struct SubtractFormula : ICombineFormula
{
    public static int Arguments => 2;

    [MethodImpl(AggressiveInlining)]
    public static Vector<ushort> Evaluate(Vector<ushort> first, Vector<ushort> second, Vector<ushort> third) =>
        Widen(Vector.SubtractSaturate(first, second));
}

internal readonly struct ModulateAddFormula : ICombineFormula
{
    public static int Arguments => 3;

    [MethodImpl(AggressiveInlining)]
    public static Vector<ushort> Evaluate(Vector<ushort> first, Vector<ushort> second, Vector<ushort> third) =>
        Vector.AddSaturate(first * third, Widen(second));
}

internal readonly struct ModulateAddSignedFormula : ICombineFormula
{
    public static int Arguments => 3;

    [MethodImpl(AggressiveInlining)]
    public static Vector<ushort> Evaluate(Vector<ushort> first, Vector<ushort> second, Vector<ushort> third) =>
        SignedSum(first * third, Widen(second));
}

internal readonly struct ModulateSubtractFormula : ICombineFormula
{
    public static int Arguments => 3;

    [MethodImpl(AggressiveInlining)]
    public static Vector<ushort> Evaluate(Vector<ushort> first, Vector<ushort> second, Vector<ushort> third) =>
        Vector.SubtractSaturate(first * third, Widen(second));
}
