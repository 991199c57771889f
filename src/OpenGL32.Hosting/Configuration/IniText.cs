namespace OpenGL32.Hosting;

/// <summary>One <c>name = value</c> line, or what is wrong with it.</summary>
internal readonly record struct IniLine(int Number, string Name, string Value, string? Problem = null);

/// <summary>Splits an INI file into settings.</summary>
internal static class IniText
{
    private const string Quotes = "\"'\u201C\u201D\u2018\u2019";
    private const int MaxQuotedLength = 80;

    public static List<IniLine> Parse(ReadOnlySpan<byte> bytes)
    {
        var lines = new List<IniLine>();
        foreach (var (number, text) in TextLines.Read(bytes)) lines.Add(ParseLine(number, text));
        return lines;
    }

    public static string Unquote(string value) =>
        value.Length >= 2 && Quotes.Contains(value[0]) && Quotes.Contains(value[^1]) ? value[1..^1].Trim() : value;

    private static IniLine ParseLine(int number, ReadOnlySpan<char> line)
    {
        var separator = line.IndexOfAny('=', ':');
        if (separator <= 0)
            return new(number, "", "", $"\"{line[..Math.Min(line.Length, MaxQuotedLength)]}\" is not of the form name = value");

        var name = Unquote(line[..separator].Trim().ToString());
        var value = line[(separator + 1)..].Trim();
        var closingQuote = 0;
        if (!value.IsEmpty && Quotes.Contains(value[0]))
        {
            closingQuote = value[1..].IndexOfAny(ClosingQuotes(value[0])) + 1;
            if (closingQuote == 0) return new(number, name, "", $"the value of {name} has no closing quote");
        }

        return new(number, name, Unquote(WithoutComment(value, closingQuote).ToString()));
    }

    private static ReadOnlySpan<char> ClosingQuotes(char opening) => opening is '"' or '\u201C' or '\u201D' ? "\"\u201D" : "'\u2019";

    private static ReadOnlySpan<char> WithoutComment(ReadOnlySpan<char> value, int closingQuote)
    {
        for (var index = closingQuote; index < value.Length; index++)
        {
            var isAfterQuote = closingQuote > 0 && index == closingQuote + 1;
            if (TextLines.IsComment(value[index..]) && (isAfterQuote || EndsValue(value, index))) return value[..index].TrimEnd();
        }

        return value;
    }

    /// <summary>A path may hold the marks of comments, so one counts only beside a space, or straight after a number or a keyword.</summary>
    private static bool EndsValue(ReadOnlySpan<char> value, int mark)
    {
        if (mark == 0) return value[0] != '/';
        if (char.IsWhiteSpace(value[mark - 1])) return true;
        if (value[mark] == ';' && (mark + 1 == value.Length || char.IsWhiteSpace(value[mark + 1]))) return true;

        var head = value[..mark];
        return Keywords.Contains(head.ToString()) || (value[mark] != '/' && IsNumeric(head));
    }

    /// <summary>A number, or a list of frames.</summary>
    private static bool IsNumeric(ReadOnlySpan<char> value) => value.Trim("0123456789,-/").IsEmpty;
}
