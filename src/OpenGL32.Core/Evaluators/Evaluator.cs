using OpenGL32.Core.Drawing;
using OpenGL32.Core.Rendering;
using OpenGL32.Core.State;

namespace OpenGL32.Core.Evaluators;

/// <summary>GL 1.1, 5.1: turns a point of the domain into a vertex.</summary>
[GlCapability(GlEnum.AutoNormal, GlEnum.EvalBit, StateGroup.None)]
[GlCapability(GlEnum.Map1Color4, GlEnum.EvalBit, StateGroup.None, Count = Maps.Kinds)]
[GlCapability(GlEnum.Map2Color4, GlEnum.EvalBit, StateGroup.None, Count = Maps.Kinds)]
public sealed class Evaluator(ErrorState errors, Enables enables, TextureSelector selector, CurrentValues values, VertexInput input)
{
    private const uint VertexMaps = 1 << (int)MapKind.Vertex3 | 1 << (int)MapKind.Vertex4;
    private const uint TextureMaps = 0b1111 << (int)MapKind.TextureCoordinates1;

    public Maps Maps { get; } = new(errors, selector);

    [GlCommand("glEvalCoord1{f,d}{,v}", Listable = true, InBeginEnd = true)]
    public void OnCurve(float u) => Emit(isPatch: false, u, 0);

    [GlCommand("glEvalCoord2{f,d}{,v}", Listable = true, InBeginEnd = true)]
    public void OnPatch(float u, float v) => Emit(isPatch: true, u, v);

    internal bool MakesVertices(bool isPatch) => (Enabled(isPatch) & VertexMaps) != 0;

    // Of several enabled maps for one attribute, the one with the most components counts.
    private static MapKind Widest(uint maps) => (MapKind)BitOperations.Log2(maps);

    private static bool Has(uint maps, MapKind kind) => (maps >> (int)kind & 1) != 0;

    private uint Enabled(bool isPatch) => enables.Bits(isPatch ? Capability.Map2Color4 : Capability.Map1Color4, Maps.Kinds);

    private void Emit(bool isPatch, float u, float v)
    {
        if (!input.IsInsideBlock || !MakesVertices(isPatch)) return;

        var enabled = Enabled(isPatch);
        var position = Maps.Of(Widest(enabled & VertexMaps), isPatch).Evaluate(u, v, out var alongU, out var alongV);
        ref var current = ref values.State;
        var saved = current;
        try
        {
            if (Has(enabled, MapKind.Color)) current.Color = Maps.Of(MapKind.Color, isPatch).Evaluate(u, v);
            if (Has(enabled, MapKind.Index)) current.Index = Maps.Of(MapKind.Index, isPatch).Evaluate(u, v).X;
            if ((enabled & TextureMaps) != 0)
                current.TextureCoordinates[0] = Maps.Of(Widest(enabled & TextureMaps), isPatch).Evaluate(u, v);
            if (isPatch && enables[Capability.AutoNormal]) current.Normal = Bezier.Normal(position, alongU, alongV);
            else if (Has(enabled, MapKind.Normal)) current.Normal = Maps.Of(MapKind.Normal, isPatch).Evaluate(u, v) with { W = 0 };
            input.Vertex(position.X, position.Y, position.Z, position.W);
        }
        finally
        {
            // Evaluated values never become the current ones.
            current = saved;
        }
    }
}
