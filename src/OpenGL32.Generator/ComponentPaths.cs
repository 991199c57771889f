using Microsoft.CodeAnalysis;

namespace OpenGL32.Generator;

/// <summary>Finds how to reach each component from the context, through public properties, by the shortest way.</summary>
internal static class ComponentPaths
{
    public static Dictionary<ITypeSymbol, string> From(INamedTypeSymbol context)
    {
        var paths = new Dictionary<ITypeSymbol, string>(SymbolEqualityComparer.Default) { [context] = "context" };
        var waiting = new Queue<ITypeSymbol>([context]);
        while (waiting.Count > 0)
        {
            var owner = waiting.Dequeue();
            foreach (var property in owner.GetMembers().OfType<IPropertySymbol>())
            {
                if (property.IsStatic || property.IsIndexer || property.DeclaredAccessibility != Accessibility.Public) continue;
                if (property.Type.TypeKind != TypeKind.Class || paths.ContainsKey(property.Type)) continue;
                if (!SymbolEqualityComparer.Default.Equals(property.Type.ContainingAssembly, context.ContainingAssembly)) continue;
                paths[property.Type] = $"{paths[owner]}.{property.Name}";
                waiting.Enqueue(property.Type);
            }
        }

        return paths;
    }
}
