namespace OpenGL32.Core.State;

/// <summary>One bit for each <see cref="Capability"/>. Those of the texture units come last, a unit after another.</summary>
[InlineArray(Words)]
public partial struct CapabilitySet
{
    public const int Words = (FirstUnitBit + GlLimits.TextureUnits * BitsPerUnit) >> WordShift;
    public const int WordShift = 5;

    private uint first;

    /// <summary>The bits from a capability to the end of its word.</summary>
    [MethodImpl(AggressiveInlining)]
    public readonly uint From(Capability capability) => this[(int)capability >> WordShift] >> (int)capability;

    public void Toggle(Capability capability) => this[(int)capability >> WordShift] ^= 1u << (int)capability;
}
