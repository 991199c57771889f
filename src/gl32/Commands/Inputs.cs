using System.CommandLine;
using System.CommandLine.Parsing;

namespace OpenGL32.Tool.Commands;

/// <summary>Arguments and options that several commands take.</summary>
internal static class Inputs
{
    public static Argument<string> Program() => PathArgument("PROGRAM", "The program's .exe file.");

    public static Option<bool> Portable() => new("--portable")
    {
        Description = "Use the build for any processor, even if this one has AVX2. It draws the same bytes, more slowly.",
    };

    public static Argument<string> PathArgument(string name, string description) =>
        new(name) { Description = description, CustomParser = ParsePath };

    public static Option<string?> PathOption(string name, string valueName, string description) =>
        new(name) { Description = description, HelpName = valueName, CustomParser = ParsePath };

    /// <summary>An option whose parser gives null for a value that it refuses.</summary>
    public static Option<T?> Checked<T>(string name, string valueName, string description, string expectation, Func<string, T?> parse)
        where T : struct => new(name)
        {
            Description = description,
            HelpName = valueName,
            CustomParser = result => Check(result, result.Tokens[0], name, expectation, parse),
        };

    public static Option<int?> Number(string name, string valueName, string description, int least, int most) =>
        Checked(name, valueName, description, $"a whole number from {least} to {most}", text => ParseNumber(text, least, most));

    public static T? Check<T>(ArgumentResult result, Token token, string name, string expectation, Func<string, T?> parse) where T : struct
    {
        var value = parse(token.Value);
        if (value is null) result.AddError($"{name} takes {expectation}, not \"{token.Value}\".");
        return value;
    }

    public static int? ParseNumber(string text, int least, int most) =>
        int.TryParse(text, out var number) && number >= least && number <= most ? number : null;

    /// <summary>An unset shell variable gives an empty path, which must not come to mean the current folder.</summary>
    private static string ParsePath(ArgumentResult result)
    {
        var path = result.Tokens[0].Value;
        if (string.IsNullOrWhiteSpace(path)) result.AddError($"The path for {result.Argument.Name} is empty.");
        return path;
    }
}
