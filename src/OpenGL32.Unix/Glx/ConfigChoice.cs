namespace OpenGL32.Unix.Glx;

/// <summary>Selects and sorts configurations as GLX 1.4, table 3.4 says.</summary>
internal sealed class ConfigChoice
{
    private const int TranslucentDepth = 32;

    private readonly Dictionary<GlxName, int> wishes;

    private ConfigChoice(Dictionary<GlxName, int> wishes) => this.wishes = wishes;

    /// <summary>The configurations that meet the wishes, the best first.</summary>
    public static List<GlxConfig> Choose(List<GlxConfig> configs, Dictionary<GlxName, int> wishes)
    {
        if (wishes.TryGetValue(GlxName.ConfigId, out var id) && id != GlxValue.DontCare) return configs.FindAll(config => config.Id == id);

        wishes.TryAdd(GlxName.RenderType, GlxValue.RgbaBit);
        wishes.TryAdd(GlxName.DrawableType, GlxValue.WindowBit);
        var choice = new ConfigChoice(wishes);
        var chosen = configs.FindAll(choice.Matches);
        chosen.Sort((first, second) => choice.Rank(first).AsSpan().SequenceCompareTo(choice.Rank(second)));
        return chosen;
    }

    private bool Matches(GlxConfig config)
    {
        foreach (var (name, wish) in wishes)
        {
            if (config[name] is not { } value) return false;
            if (wish != GlxValue.DontCare && !Meets(name, value, wish)) return false;
        }

        return true;
    }

    private bool Meets(GlxName name, int value, int wish) => name switch
    {
        GlxName.BufferSize or (>= GlxName.AuxBuffers and <= GlxName.AccumAlphaSize) or GlxName.SampleBuffers or GlxName.Samples => value >= wish,
        GlxName.DrawableType or GlxName.RenderType => (value & wish) == wish,
        GlxName.VisualType => value == wish || (wishes[GlxName.DrawableType] & GlxValue.WindowBit) == 0,
        GlxName.VisualId or GlxName.Screen or (>= GlxName.MaxPbufferWidth and <= GlxName.MaxPbufferPixels) => true,
        >= GlxName.TransparentIndex and <= GlxName.TransparentAlpha => true,
        _ => value == wish,
    };

    // Lower comes first. A compositor shows through a window of depth 32, which a program must therefore pick on purpose.
    private int[] Rank(GlxConfig config) =>
    [
        config.Visual.Depth == TranslucentDepth ? 1 : 0,
        -WantedBits(config, GlxName.RedSize, GlxName.AlphaSize),
        config[GlxName.BufferSize]!.Value,
        config[GlxName.DoubleBuffer]!.Value,
        config.Format.Samples,
        -WantedBits(config, GlxName.DepthSize, GlxName.DepthSize),
        config.Format.DepthBits,
        config.Format.StencilBits,
        -WantedBits(config, GlxName.AccumRedSize, GlxName.AccumAlphaSize),
        config.Format.AccumRedBits,
        config.Id,
    ];

    private int WantedBits(GlxConfig config, GlxName first, GlxName last)
    {
        var bits = 0;
        for (var name = first; name <= last; name++)
            bits += wishes.GetValueOrDefault(name) > 0 ? config[name]!.Value : 0;
        return bits;
    }
}
