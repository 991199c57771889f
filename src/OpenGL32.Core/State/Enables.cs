using OpenGL32.Core.Lists;
using OpenGL32.Raster;

namespace OpenGL32.Core.State;

/// <summary>The switches of glEnable and glDisable. Each is declared by a <see cref="GlCapabilityAttribute"/>.</summary>
public sealed class Enables
{
    public CapabilitySet State;

    private readonly StateChanges changes;
    private readonly ErrorState errors;
    private readonly TextureSelector selector;
    private readonly ClientArrays arrays;

    public Enables(StateChanges changes, ErrorState errors, TextureSelector selector, ClientArrays arrays)
    {
        this.changes = changes;
        this.errors = errors;
        this.selector = selector;
        this.arrays = arrays;
        foreach (ref readonly var row in CapabilityTable.Rows)
        {
            if (row.StartsOn) State.Toggle(row.For(unit: 0));
        }
    }

    /// <summary>Raised before GL_COLOR_MATERIAL is switched.</summary>
    internal event Action? ColorMaterialChanging;

    /// <summary>Bit i is light i.</summary>
    public uint Lights => Bits(Capability.Light0, GlLimits.Lights);

    /// <summary>Bit i is plane i.</summary>
    public uint ClipPlanes => Bits(Capability.ClipPlane0, GlLimits.ClipPlanes);

    public bool this[Capability capability]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => (State.From(capability) & 1) != 0;
    }

    /// <summary>A texture or texture-generation switch of one unit.</summary>
    public bool this[Capability capability, int unit] => this[capability + unit * CapabilitySet.BitsPerUnit];

    /// <summary>GL 1.5, 3.8.15: the kind of texture that takes precedence among those that a unit has enabled.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TextureShape? EnabledTexture(int unit) =>
        Bits((Capability)(CapabilitySet.FirstUnitBit + unit * CapabilitySet.BitsPerUnit), CapabilitySet.BitsPerUnit) == 0 ? null
        : this[Capability.TextureCubeMap, unit] ? TextureShape.Cube
        : this[Capability.Texture3D, unit] ? TextureShape.Volume
        : this[Capability.TextureRectangle, unit] ? TextureShape.Rectangle
        : this[Capability.Texture2D, unit] ? TextureShape.Plane
        : this[Capability.Texture1D, unit] ? TextureShape.Line
        : null;

    /// <summary>Bits 0 to 3 say whether a unit generates s, t, r and q.</summary>
    public uint GeneratedCoordinates(int unit) =>
        Bits(Capability.TextureGenS + unit * CapabilitySet.BitsPerUnit, TextureGeneration.Coordinates);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint Bits(Capability first, int count) => State.From(first) & ((1u << count) - 1);

    [GlCommand("glEnable", Listable = true, Compile = nameof(CompileEnable))]
    public void Enable(GlEnum name) => Set(name, true);

    [GlCommand("glDisable", Listable = true, Compile = nameof(CompileDisable))]
    public void Disable(GlEnum name) => Set(name, false);

    [GlCommand("glIsEnabled")]
    public bool IsEnabled(GlEnum name)
    {
        if (!TryGet(name, out var enabled)) errors.InvalidEnum("the capability is unknown", name);
        return enabled;
    }

    internal bool TryGet(GlEnum name, out bool enabled)
    {
        ref readonly var row = ref CapabilityTable.Find(name);
        if (!row.Exists) return arrays.TryGetEnabled(name, out enabled);

        enabled = this[row.For(selector.Unit)];
        return true;
    }

    /// <summary>Takes the saved switches that belong to the groups of a glPushAttrib mask.</summary>
    internal void Restore(in CapabilitySet saved, uint mask)
    {
        for (var word = 0; word < CapabilitySet.Words; word++)
        {
            for (var different = State[word] ^ saved[word]; different != 0; different &= different - 1)
            {
                var capability = (Capability)((word << CapabilitySet.WordShift) + BitOperations.TrailingZeroCount(different));
                ref readonly var row = ref CapabilityTable.Of(capability);
                if (row.IsSavedBy(mask)) Toggle(row, capability);
            }
        }
    }

    internal void CompileEnable(ListRecorder recorder, GlEnum name) => Compile(recorder, name, true);

    internal void CompileDisable(ListRecorder recorder, GlEnum name) => Compile(recorder, name, false);

    [GlCommand("", Listable = true)]
    internal void Set(GlEnum name, bool enabled)
    {
        ref readonly var row = ref CapabilityTable.Find(name);
        // EXT_vertex_array switches its arrays with glEnable.
        if (!row.Exists) { arrays.SetEnabled(name, enabled); return; }

        var capability = row.For(selector.Unit);
        if (this[capability] != enabled) Toggle(row, capability);
    }

    // An array's switch is the client's, so it takes effect at once, for the drawing that is compiled after it.
    private void Compile(ListRecorder recorder, GlEnum name, bool enabled)
    {
        if (ClientArrays.IsArray(name)) arrays.SetEnabled(name, enabled);
        else Recorded.EnablesSet.Append(recorder, name, enabled);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Toggle(in CapabilityTable.Row row, Capability capability)
    {
        changes.Before(row.Changes);
        if (capability == Capability.ColorMaterial) ColorMaterialChanging?.Invoke();
        State.Toggle(capability);
    }
}
