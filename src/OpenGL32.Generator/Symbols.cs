using Microsoft.CodeAnalysis;

namespace OpenGL32.Generator;

/// <summary>Small questions that every writer asks of Roslyn's symbols.</summary>
internal static class Symbols
{
    public static string Code(this ITypeSymbol type) => type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat);

    public static bool IsBoolean(this ITypeSymbol type) => type.SpecialType == SpecialType.System_Boolean;

    public static bool IsReal(this ITypeSymbol type) => type.SpecialType is SpecialType.System_Single or SpecialType.System_Double;

    public static object? Option(this AttributeData attribute, string name) =>
        attribute.NamedArguments.FirstOrDefault(option => option.Key == name).Value.Value;
}
