using Microsoft.CodeAnalysis;

namespace OpenGL32.Generator.State;

/// <summary>A member with one of the state attributes.</summary>
/// <param name="owner">The expression that it is a member of.</param>
internal sealed class Declaration(string owner, ISymbol member, AttributeData attribute)
{
    public string Owner => owner;

    public ISymbol Member => member;

    public AttributeData Attribute => attribute;

    public string Expression => $"{owner}.{member.Name}";

    public object? Argument(int index) => attribute.ConstructorArguments.Length > index ? attribute.ConstructorArguments[index].Value : null;

    public bool Has(string option) => attribute.Option(option) is true;
}
