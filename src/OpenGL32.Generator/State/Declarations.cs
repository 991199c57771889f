using Microsoft.CodeAnalysis;

namespace OpenGL32.Generator.State;

/// <summary>Finds the state attributes: on the context's components, in the structs that they hold, and on static members.</summary>
internal sealed class Declarations
{
    public const string Queryable = "GlStateAttribute";

    private const string Saveable = "GlAttributeGroupAttribute";
    private const string Switchable = "GlCapabilityAttribute";

    private readonly IAssemblySymbol assembly;
    private readonly HashSet<ISymbol> reached = new(SymbolEqualityComparer.Default);

    public Declarations(INamedTypeSymbol context)
    {
        assembly = context.ContainingAssembly;
        foreach (var component in ComponentPaths.From(context).OrderBy(each => each.Value, StringComparer.Ordinal))
            Visit(component.Value, component.Key, isStatic: false);

        foreach (var type in TypesIn(assembly.GlobalNamespace).OrderBy(each => each.Name, StringComparer.Ordinal))
        {
            Capabilities.AddRange(Named(type, Switchable));
            Visit(type.Code(), type, isStatic: true);
            if (!reached.Contains(type) && type.GetMembers().Any(member => !member.IsStatic && IsDeclared(member)))
                throw new InvalidOperationException($"No public property or field leads from GlContext to the state in {type.Name}.");
        }
    }

    public List<Declaration> Queried { get; } = [];

    public List<Declaration> Saved { get; } = [];

    public List<AttributeData> Capabilities { get; } = [];

    public static IEnumerable<AttributeData> Named(ISymbol symbol, string attribute) =>
        symbol.GetAttributes().Where(each => each.AttributeClass?.Name == attribute);

    public static bool IsVisible(ISymbol member) => member.DeclaredAccessibility is Accessibility.Public or Accessibility.Internal;

    private static bool IsDeclared(ISymbol member) => Named(member, Queryable).Any() || Named(member, Saveable).Any();

    private static IEnumerable<INamedTypeSymbol> TypesIn(INamespaceSymbol space) =>
        space.GetTypeMembers().Concat(space.GetNamespaceMembers().SelectMany(TypesIn));

    private void Visit(string owner, ITypeSymbol type, bool isStatic)
    {
        if (!isStatic) reached.Add(type);
        foreach (var member in type.GetMembers().Where(member => member.IsStatic == isStatic))
        {
            Queried.AddRange(Named(member, Queryable).Select(attribute => new Declaration(owner, member, attribute)));
            Saved.AddRange(Named(member, Saveable).Select(attribute => new Declaration(owner, member, attribute)));

            if (member is IFieldSymbol { IsStatic: false, Type.TypeKind: TypeKind.Struct } field && IsVisible(field)
                && SymbolEqualityComparer.Default.Equals(field.Type.ContainingAssembly, assembly))
            {
                Visit($"{owner}.{field.Name}", field.Type, isStatic: false);
            }
        }
    }
}
