using OpenGL32.Core.Evaluators;
using OpenGL32.Core.Rendering;

namespace OpenGL32.Core.State;

/// <summary>The names that glEnable, glDisable, glIsEnabled, glGet and glPushAttrib know.</summary>
internal static class CapabilityTable
{
    private const int SlotBits = 8;
    private const int SlotMask = (1 << SlotBits) - 1;
    private const uint GoldenRatio = 0x9E3779B1;

    // An open-addressed hash table, a quarter full.
    private static readonly Row[] Slots = Build();

    /// <summary>Every row, among empty ones that belong to no attribute group.</summary>
    public static ReadOnlySpan<Row> Rows => Slots;

    /// <summary>The row of a name, or a row without one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref readonly Row Find(GlEnum name) => ref Find(Slots, name);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref Row Find(Row[] slots, GlEnum name)
    {
        var slot = ((uint)name * GoldenRatio) >> (32 - SlotBits);
        while (slots[slot].Name != name && slots[slot].Exists) slot = (slot + 1) & SlotMask;
        return ref slots[slot];
    }

    private static Row[] Build()
    {
        var slots = new Row[1 << SlotBits];
        Add(GlEnum.AlphaTest, Capability.AlphaTest, StateGroup.Fragment, GlEnum.ColorBufferBit);
        Add(GlEnum.AutoNormal, Capability.AutoNormal, StateGroup.None, GlEnum.EvalBit);
        Add(GlEnum.Blend, Capability.Blend, StateGroup.Fragment, GlEnum.ColorBufferBit);
        Add(GlEnum.ClipPlane0, Capability.ClipPlane0, StateGroup.ClipPlanes, GlEnum.TransformBit, GlLimits.ClipPlanes);
        Add(GlEnum.ColorLogicOp, Capability.ColorLogicOp, StateGroup.Fragment, GlEnum.ColorBufferBit);
        Add(GlEnum.ColorMaterial, Capability.ColorMaterial, StateGroup.Lighting, GlEnum.LightingBit);
        Add(GlEnum.CullFace, Capability.CullFace, StateGroup.Rasterization, GlEnum.PolygonBit);
        Add(GlEnum.DepthTest, Capability.DepthTest, StateGroup.Fragment, GlEnum.DepthBufferBit);
        Add(GlEnum.Dither, Capability.Dither, StateGroup.Fragment, GlEnum.ColorBufferBit);
        Add(GlEnum.Fog, Capability.Fog, StateGroup.Fog, GlEnum.FogBit);
        Add(GlEnum.IndexLogicOp, Capability.IndexLogicOp, StateGroup.Fragment, GlEnum.ColorBufferBit);
        Add(GlEnum.Light0, Capability.Light0, StateGroup.Lighting, GlEnum.LightingBit, GlLimits.Lights);
        Add(GlEnum.Lighting, Capability.Lighting, StateGroup.Lighting, GlEnum.LightingBit);
        Add(GlEnum.LineSmooth, Capability.LineSmooth, StateGroup.Rasterization, GlEnum.LineBit);
        Add(GlEnum.LineStipple, Capability.LineStipple, StateGroup.Rasterization, GlEnum.LineBit);
        Add(GlEnum.Map1Color4, Capability.FirstMap1, StateGroup.None, GlEnum.EvalBit, Maps.Kinds);
        Add(GlEnum.Map2Color4, Capability.FirstMap2, StateGroup.None, GlEnum.EvalBit, Maps.Kinds);
        Add(GlEnum.Normalize, Capability.Normalize, StateGroup.Lighting, GlEnum.TransformBit);
        Add(GlEnum.PointSmooth, Capability.PointSmooth, StateGroup.Rasterization, GlEnum.PointBit);
        Add(GlEnum.PointSprite, Capability.PointSprite, StateGroup.Rasterization, GlEnum.PointBit);
        Add(GlEnum.PolygonOffsetFill, Capability.PolygonOffsetFill, StateGroup.Rasterization, GlEnum.PolygonBit);
        Add(GlEnum.PolygonOffsetLine, Capability.PolygonOffsetLine, StateGroup.Rasterization, GlEnum.PolygonBit);
        Add(GlEnum.PolygonOffsetPoint, Capability.PolygonOffsetPoint, StateGroup.Rasterization, GlEnum.PolygonBit);
        Add(GlEnum.PolygonSmooth, Capability.PolygonSmooth, StateGroup.Rasterization, GlEnum.PolygonBit);
        Add(GlEnum.PolygonStipple, Capability.PolygonStipple, StateGroup.Rasterization, GlEnum.PolygonBit);
        Add(GlEnum.ScissorTest, Capability.ScissorTest, StateGroup.Fragment, GlEnum.ScissorBit);
        Add(GlEnum.SharedTexturePalette, Capability.SharedTexturePalette, StateGroup.Textures, GlEnum.TextureBit);
        Add(GlEnum.StencilTest, Capability.StencilTest, StateGroup.Fragment, GlEnum.StencilBufferBit);
        Add(GlEnum.Texture1D, Capability.Texture1D, StateGroup.Textures, GlEnum.TextureBit);
        Add(GlEnum.Texture2D, Capability.Texture2D, StateGroup.Textures, GlEnum.TextureBit);
        Add(GlEnum.TextureGenS, Capability.TextureGenS, StateGroup.TextureCoordinates, GlEnum.TextureBit, TextureGeneration.Coordinates);
        return slots;

        void Add(GlEnum name, Capability capability, StateGroup changes, GlEnum attributeGroup, int count = 1)
        {
            for (var index = 0; index < count; index++)
                Find(slots, name + (uint)index) = new Row(name + (uint)index, capability + index, changes, attributeGroup);
        }
    }

    public readonly struct Row(GlEnum name, Capability capability, StateGroup changes, GlEnum attributeGroup)
    {
        public GlEnum Name => name;

        public StateGroup Changes => changes;

        public bool Exists => name != GlEnum.None;

        public bool IsPerUnit => capability is >= Capability.Texture1D and <= Capability.TextureGenQ;

        public bool IsSavedBy(uint mask) => Exists && (mask & (uint)(attributeGroup | GlEnum.EnableBit)) != 0;

        public Capability For(int unit) => IsPerUnit ? capability + unit * CapabilitySet.BitsPerUnit : capability;
    }
}
