using System.Collections.Immutable;
using Microsoft.CodeAnalysis;

namespace OpenGL32.Generator;

/// <summary>One method that implements GL commands, and what its attributes say of it.</summary>
internal sealed class Command
{
    private readonly ImmutableArray<AttributeData> attributes;

    public Command(IMethodSymbol method, ImmutableArray<AttributeData> attributes, Dictionary<ITypeSymbol, string> paths)
    {
        this.attributes = attributes;
        Method = method;
        Owner = method.IsStatic ? method.ContainingType.Code()
            : paths.TryGetValue(method.ContainingType, out var path) ? path
            : throw new InvalidOperationException($"No public property leads from GlContext to {method.ContainingType.Name}.");
        Variants = [.. attributes.SelectMany(each => Variant.Expand((string)each.ConstructorArguments[0].Value!))];
        Name = method.ContainingType.Name + method.Name;
    }

    public IMethodSymbol Method { get; }

    /// <summary>The expression that the method is called on.</summary>
    public string Owner { get; }

    public string Name { get; }

    public List<Variant> Variants { get; }

    public bool Listable => Option("Listable") is true;

    public bool PerVertex => Option("PerVertex") is true;

    public bool InBeginEnd => PerVertex || Option("InBeginEnd") is true;

    public bool Normalized => Option("Normalized") is true;

    public IMethodSymbol? Capture => Sibling("Capture");

    public IMethodSymbol? Compile => Sibling("Compile");

    public object? WithoutContext => Option("WithoutContext");

    public string Parameters => string.Concat(Method.Parameters.Select(each => $", {each.Type.Code()} @{each.Name}"));

    public string Arguments => string.Concat(Method.Parameters.Select(each => $", @{each.Name}"));

    private object? Option(string name) => attributes.Select(each => each.Option(name)).FirstOrDefault(value => value is not null);

    private IMethodSymbol? Sibling(string option) =>
        Option(option) is string name ? Method.ContainingType.GetMembers(name).OfType<IMethodSymbol>().Single() : null;
}
