namespace OpenGL32.Generator;

/// <summary>One name out of a pattern such as <c>glColor{3,4}{ub,f}{,v}</c>, and what its pieces mean.</summary>
internal sealed class Variant(string name, int? arity, string? type, bool isVector)
{
    private static readonly Dictionary<string, string> TypeOfSuffix = new()
    {
        ["b"] = "sbyte",
        ["s"] = "short",
        ["i"] = "int",
        ["f"] = "float",
        ["d"] = "double",
        ["ub"] = "byte",
        ["us"] = "ushort",
        ["ui"] = "uint",
        ["Boolean"] = "byte",
        ["Integer"] = "int",
        ["Float"] = "float",
        ["Double"] = "double",
    };

    public string Name { get; } = name;

    public int? Arity { get; } = arity;

    public string? Type { get; } = type;

    public bool IsVector { get; } = isVector;

    public static IEnumerable<Variant> Expand(string pattern)
    {
        if (pattern.Length == 0) return [];
        IEnumerable<Variant> variants = [new Variant("", null, null, false)];
        foreach (var part in pattern.Split('{', '}'))
            variants = variants.SelectMany(variant => part.Split(',').Select(variant.With));
        return variants;
    }

    private Variant With(string piece) => new(
        Name + piece,
        int.TryParse(piece, out var count) ? count : Arity,
        TypeOfSuffix.TryGetValue(piece, out var suffixType) ? suffixType : Type,
        IsVector || (Type is not null && piece.StartsWith("v", StringComparison.Ordinal)));
}
