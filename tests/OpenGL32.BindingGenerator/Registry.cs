using System.Xml.Linq;

namespace OpenGL32.BindingGenerator;

/// <summary>The part of Khronos's gl.xml that the tests use.</summary>
internal sealed class Registry
{
    private static readonly string[] Versions = [.. Enumerable.Range(0, 6).Select(minor => $"GL_VERSION_1_{minor}")];

    /// <param name="documents">gl.xml, and files of the same form for what it lacks.</param>
    /// <param name="extensions">The names of those to bind.</param>
    public Registry(IEnumerable<string> documents, IEnumerable<string> extensions)
    {
        var root = documents.Select(xml => XElement.Parse(xml.TrimStart('\uFEFF'))).ToList();
        var features = root.Elements("feature").Concat(root.Elements("extensions").Elements()).ToDictionary(Name);
        var commands = root.Elements("commands").Elements().ToDictionary(command => command.Element("proto").Element("name").Value);
        var values = root.Elements("enums").Elements("enum").ToLookup(Name, each => each.Attribute("value").Value);
        var bound = Versions.Concat(extensions).Where(features.ContainsKey).ToList();
        IEnumerable<string> Required(string feature, string kind) => features[feature].Elements("require").Elements(kind).Select(Name);

        Constants = [.. bound.SelectMany(feature => Required(feature, "enum")).Distinct()
            .Select(name => (name, values[name].First()))];
        Functions = [.. bound.SelectMany(feature => Required(feature, "command").Select(name => (name, feature))).GroupBy(each => each.name)
            .Select(group => new Function(commands[group.Key], group.First().feature))];
    }

    public List<(string Name, string Value)> Constants { get; }

    public List<Function> Functions { get; }

    private static string Name(XElement element) => element.Attribute("name").Value;
}

internal sealed class Function(XElement command, string feature)
{
    public Declaration Prototype { get; } = new(command.Element("proto"));

    public List<Declaration> Parameters { get; } = [.. command.Elements("param").Select(parameter => new Declaration(parameter))];

    public string Feature { get; } = feature;

    public string Name => Prototype.Name;

    /// <summary>Whether GL uses the pointer after the call returns, so that pinning for the call would not do.</summary>
    public bool KeepsPointer => Name.EndsWith("Pointer", StringComparison.Ordinal) || Name.EndsWith("PointerEXT", StringComparison.Ordinal)
        || Name is "glInterleavedArrays" or "glFeedbackBuffer" or "glSelectBuffer";
}

/// <summary>A name with its C type, in C#'s words.</summary>
internal sealed class Declaration(XElement element)
{
    public string Name { get; } = element.Element("name").Value;

    public int Stars { get; } = element.Value.Count(letter => letter == '*');

    public bool IsConstant { get; } = element.Value.StartsWith("const", StringComparison.Ordinal);

    // Enums are ints so that, as in C, one constant fits GLenum, GLint and GLfloat parameters.
    public string Element { get; } = element.Element("ptype")?.Value switch
    {
        null => "void",
        "GLenum" or "GLbitfield" or "GLint" or "GLsizei" => "int",
        "GLintptr" or "GLsizeiptr" or "GLintptrARB" or "GLsizeiptrARB" => "nint",
        "GLuint" => "uint",
        "GLboolean" or "GLubyte" => "byte",
        "GLbyte" => "sbyte",
        "GLshort" => "short",
        "GLushort" => "ushort",
        "GLfloat" or "GLclampf" => "float",
        "GLdouble" or "GLclampd" => "double",
        var other => throw new NotSupportedException($"gl.xml uses the type {other}"),
    };

    public string Type => Element + new string('*', Stars);
}
