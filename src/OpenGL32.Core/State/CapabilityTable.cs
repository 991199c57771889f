using OpenGL32.Core.Rendering;

namespace OpenGL32.Core.State;

/// <summary>Finds each <see cref="GlCapabilityAttribute"/> that the profile offers, by its name or by its bit.</summary>
internal static partial class CapabilityTable
{
    private const int SlotBits = 8;
    private const int SlotMask = (1 << SlotBits) - 1;
    private const uint GoldenRatio = 0x9E3779B1;

    // An open-addressed hash table, a third full.
    private static readonly Row[] Slots = BuildSlots();
    private static readonly Row[] ByBit = SortByBit();

    /// <summary>Every row, among empty ones.</summary>
    public static ReadOnlySpan<Row> Rows => Slots;

    /// <summary>The row of a name, or a row without one.</summary>
    [MethodImpl(AggressiveInlining)]
    public static ref readonly Row Find(GlEnum name) => ref Find(Slots, name);

    public static ref readonly Row Of(Capability capability) => ref ByBit[(int)capability];

    [MethodImpl(AggressiveInlining)]
    private static ref Row Find(Row[] slots, GlEnum name)
    {
        var slot = ((uint)name * GoldenRatio) >> (32 - SlotBits);
        while (slots[slot].Name != name && slots[slot].Exists) slot = (slot + 1) & SlotMask;
        return ref slots[slot];
    }

    private static Row[] BuildSlots()
    {
        var slots = new Row[1 << SlotBits];
        AddDeclared(slots);
        return slots;
    }

    private static Row[] SortByBit()
    {
        var rows = new Row[CapabilitySet.Words << CapabilitySet.WordShift];
        foreach (var row in Slots)
        {
            for (var unit = 0; row.Exists && unit < GlLimits.TextureUnits; unit++) rows[(int)row.For(unit)] = row;
        }

        return rows;
    }

    private static void Add(Row[] slots, Capability first, GlEnum name, GlEnum group, StateGroup changes, bool startsOn, int count)
    {
        for (var index = 0; index < count && Profiles.Offers(name); index++)
            Find(slots, name + (uint)index) = new Row(name + (uint)index, first + index, changes, group, startsOn);
    }

    public readonly struct Row(GlEnum name, Capability capability, StateGroup changes, GlEnum group, bool startsOn)
    {
        public GlEnum Name => name;

        public StateGroup Changes => changes;

        public bool StartsOn => startsOn;

        public bool Exists => name != GlEnum.None;

        public bool IsSavedBy(uint mask) => (mask & (uint)(group | GlEnum.EnableBit)) != 0;

        public Capability For(int unit) => (int)capability >= CapabilitySet.FirstUnitBit ? capability + unit * CapabilitySet.BitsPerUnit : capability;
    }
}
