namespace OpenGL32.Unix.Glx;

/// <summary>Reads the zero-ended lists that GLX functions take. Of two values for one name the later counts.</summary>
internal static unsafe class AttributeList
{
    public static Dictionary<GlxName, int> Read(int* list)
    {
        var values = new Dictionary<GlxName, int>();
        for (; list is not null && list[0] != 0; list += 2) values[(GlxName)list[0]] = list[1];
        return values;
    }

    /// <summary>Reads glXChooseVisual's list, where a flag has no value and is false if absent, as a wish for a configuration.</summary>
    public static Dictionary<GlxName, int> ReadForVisual(int* list)
    {
        var values = new Dictionary<GlxName, int> { [GlxName.DoubleBuffer] = 0 };
        while (list is not null && *list != 0)
        {
            var name = (GlxName)(*list++);
            values[name] = name is GlxName.UseGl or GlxName.Rgba or GlxName.DoubleBuffer or GlxName.Stereo ? 1 : *list++;
        }

        values.TryAdd(GlxName.RenderType, values.Remove(GlxName.Rgba) ? GlxValue.RgbaBit : GlxValue.ColorIndexBit);
        if (values[GlxName.RenderType] == GlxValue.RgbaBit) values.Remove(GlxName.BufferSize);
        return values;
    }
}
