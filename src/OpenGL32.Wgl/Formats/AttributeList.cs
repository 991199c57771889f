namespace OpenGL32.Wgl.Formats;

/// <summary>A zero-ended list of names and values, as the WGL extensions take them. Of two values for one name the later counts.</summary>
internal sealed unsafe class AttributeList
{
    public Dictionary<WglName, int> Values { get; } = [];

    public static AttributeList Read(int* integers, float* floats = null)
    {
        var list = new AttributeList();
        for (; integers is not null && integers[0] != 0; integers += 2) list.Values[(WglName)integers[0]] = integers[1];
        for (; floats is not null && floats[0] != 0; floats += 2) list.Values[(WglName)floats[0]] = (int)MathF.Ceiling(floats[1]);
        return list;
    }

    /// <summary>Removes a name, and gives its value.</summary>
    public int Take(WglName name, int otherwise) => Values.Remove(name, out var value) ? value : otherwise;

    /// <summary>A failure if there is a name that nothing has taken.</summary>
    public Failure? Leftover(Win32Error error)
    {
        foreach (var name in Values.Keys) return Unknown(name) with { Error = error };
        return null;
    }

    public static Failure Unknown(WglName name) => new(Win32Error.InvalidData, $"the attribute 0x{(int)name:X} is unknown here");

    public override string ToString()
    {
        var pairs = new List<string>();
        foreach (var (name, value) in Values) pairs.Add($"0x{(int)name:X} = {value}");
        return string.Join(", ", pairs);
    }
}
