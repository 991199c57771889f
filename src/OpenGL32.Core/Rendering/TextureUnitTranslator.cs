using OpenGL32.Core.State;
using OpenGL32.Core.Textures;
using OpenGL32.Raster;

namespace OpenGL32.Core.Rendering;

/// <summary>Gives a draw state its texture units: those of GL's that have a complete texture enabled, numbered without gaps.</summary>
internal sealed unsafe class TextureUnitTranslator(TextureEnvironments environments, DrawnTextures textures)
{
    /// <summary>A byte for each unit that takes part.</summary>
    private int sources;

    /// <summary>The GL texture unit behind one that takes part.</summary>
    public int SourceOf(int unit) => (sources >> (unit * 8)) & byte.MaxValue;

    public void Update(DrawState* state)
    {
        var count = 0;
        var present = 0;
        var crosses = false;
        state->UnitCount = 0;
        sources = 0;
        for (var source = 0; source < GlLimits.TextureUnits; source++)
        {
            ref var unit = ref state->Units[count];
            ref readonly var environment = ref environments.State[source];
            // GL 1.1, 3.8: an incomplete texture is as if texturing were off.
            if (!textures.Acquire(source, environment.LodBias, ref unit.Sampler, out var baseFormat)) continue;

            EnvironmentTranslator.Translate(in environment, source, baseFormat, ref unit);
            crosses |= unit.SharedUnits != 0;
            present |= 1 << source;
            sources |= source << (count * 8);
            count++;
        }

        if (crosses) EnvironmentTranslator.ConnectUnits(new Span<TextureUnit>(&state->Units, count), present);
        state->UnitCount = (byte)count;
    }
}
