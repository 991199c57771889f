using OpenGL32.Raster;

namespace OpenGL32.Core.Rendering;

/// <summary>Gives a draw state its texture units: those of GL's that have a complete texture enabled, numbered without gaps.</summary>
internal sealed unsafe class TextureUnitTranslator(GlContext context)
{
    /// <summary>A byte for each unit that takes part.</summary>
    private int sources;

    /// <summary>The GL texture unit behind one that takes part.</summary>
    public int SourceOf(int unit) => (sources >> (unit * 8)) & byte.MaxValue;

    public void Update(DrawState* state)
    {
        var gl = context.State;
        var count = 0;
        state->UnitCount = 0;
        sources = 0;
        for (var source = 0; source < GlLimits.TextureUnits; source++)
        {
            ref var unit = ref state->Units[count];
            var target = gl.Enables.TextureTarget(source);
            // GL 1.1, 3.8: an incomplete texture is as if texturing were off.
            if (target == GlEnum.None || !context.Textures.Acquire(source, target, out unit.Sampler, out var baseFormat))
            {
                context.Textures.Release(source);
                continue;
            }

            EnvironmentTranslator.Translate(in gl.TextureEnvironments.State[source], baseFormat, ref unit);
            sources |= source << (count * 8);
            count++;
        }

        state->UnitCount = (byte)count;
    }
}
