using System.Globalization;
using Microsoft.CodeAnalysis;

namespace OpenGL32.Generator;

/// <summary>The C parameters of one variant, and the expressions that turn them into the method's arguments.</summary>
internal sealed class Signature
{
    private readonly Command command;
    private readonly Variant variant;
    private int components;

    public Signature(Command command, Variant variant)
    {
        this.command = command;
        this.variant = variant;
        foreach (var parameter in command.Method.Parameters)
            Arguments.Add(Convert(parameter));
    }

    public List<(string Type, string Name)> Parameters { get; } = [];

    public List<string> Arguments { get; } = [];

    /// <summary>Whether converting the arguments can round or trap, and so depends on the floating-point mode.</summary>
    public bool Rounds => variant.Type switch
    {
        null or "float" or "byte" => false,
        "short" => command.Normalized,
        _ => true,
    };

    private string Convert(IParameterSymbol parameter)
    {
        var name = "@" + parameter.Name;
        if (variant.Type is not null && parameter.Type.IsReal()) return Component(parameter, name);
        if (Reader(parameter.Type) is { } reader)
        {
            var selector = reader.Parameters.Length == 2 ? Parameters[Parameters.Count - 1].Name + ", " : "";
            Parameters.Add((reader.Parameters.Last().Type.Code(), name));
            return $"{parameter.Type.Code()}.From({selector}{name})";
        }

        Parameters.Add((parameter.Type.IsBoolean() ? "byte" : parameter.Type.Code(), name));
        return parameter.Type.IsBoolean() ? $"{name} != 0" : name;
    }

    private string Component(IParameterSymbol parameter, string name)
    {
        var index = components++;
        if (index >= variant.Arity) return System.Convert.ToString(parameter.ExplicitDefaultValue, CultureInfo.InvariantCulture);

        if (!variant.IsVector) Parameters.Add((variant.Type!, name));
        else if (index == 0) Parameters.Add((variant.Type + "*", "v"));

        var value = variant.IsVector ? $"v[{index}]" : name;
        return command.Normalized ? $"Normalize.ToFloat({value})" : $"({parameter.Type.Code()}){value}";
    }

    /// <summary>The overload of the type's static <c>From</c> that takes this variant's value, or else its pointer.</summary>
    private IMethodSymbol? Reader(ITypeSymbol type)
    {
        var readers = type.GetMembers("From").OfType<IMethodSymbol>().ToList();
        IMethodSymbol? Taking(string code) => readers.FirstOrDefault(each => each.Parameters.Last().Type.Code() == code);

        if (readers.Count <= 1 || variant.Type is null) return readers.FirstOrDefault();
        return (variant.IsVector ? null : Taking(variant.Type)) ?? Taking(variant.Type + "*");
    }
}
