using System.Text.RegularExpressions;

namespace OpenGL32.Tool.Input;

/// <summary>Splits a line of an input file into words, at spaces, tabs, commas, colons and equals signs.</summary>
internal static partial class InputWords
{
    /// <exception cref="FormatException">A quote is not closed.</exception>
    public static List<string> Of(string line)
    {
        var words = new List<string>();
        foreach (Match match in Token().Matches(line))
        {
            if (match.Groups["comment"].Success) break;
            if (match.Groups["unclosed"].Success) throw new FormatException("a quote is not closed");
            words.Add(match.Groups["word"].Value);
        }

        return words;
    }

    [GeneratedRegex("""
        (?<comment> [;\#] | // )
        | ["\u201C\u201D] (?<word> [^"\u201C\u201D]* ) ["\u201C\u201D]
        | ['\u2018\u2019] (?<word> [^'\u2018\u2019]* ) ['\u2018\u2019]
        | (?<unclosed> ["'\u201C\u201D\u2018\u2019] )
        | (?<word> (?: (?!//) [^\s,:=;\#()] )+ )
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Token();
}
