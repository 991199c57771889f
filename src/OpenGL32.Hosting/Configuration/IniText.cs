using System.Text;
using System.Text.Unicode;

namespace OpenGL32.Hosting;

/// <summary>One <c>name = value</c> line, or what is wrong with it.</summary>
internal readonly record struct IniLine(int Number, string Name, string Value, string? Problem = null);

/// <summary>Splits an INI file into settings, however an editor saved it. Section headers mean nothing.</summary>
internal static class IniText
{
    private const string Quotes = "\"'\u201C\u201D\u2018\u2019";
    private const int MaxQuotedLength = 80;

    public static List<IniLine> Parse(ReadOnlySpan<byte> bytes)
    {
        // Byte-order marks, zero-width spaces and DOS's end-of-file mark are invisible to whoever wrote the file.
        var text = Decode(bytes).Replace("\uFEFF", "").Replace("\u200B", "").Replace("\u001A", "").Replace("\0", "");
        var lines = new List<IniLine>();
        var number = 0;
        foreach (var raw in text.AsSpan().EnumerateLines())
        {
            number++;
            var line = raw.Trim();
            if (!line.IsEmpty && !IsComment(line) && !IsSectionHeader(line)) lines.Add(ParseLine(number, line));
        }

        return lines;
    }

    /// <summary>Whether the text is in a code page, which the file does not name.</summary>
    public static bool IsAnsi(ReadOnlySpan<byte> bytes) => UnicodeEncodingOf(bytes) is null;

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

    // A comment after a value starts at a space, since paths may hold ';' and '#'.
    private static ReadOnlySpan<char> WithoutComment(ReadOnlySpan<char> value, int start)
    {
        for (var index = start; index < value.Length; index++)
        {
            var followsGap = index == 0 || char.IsWhiteSpace(value[index - 1]) || (start > 0 && index == start + 1);
            if (followsGap && value[index] is ';' or '#') return value[..index].TrimEnd();
        }

        return value;
    }

    private static bool IsComment(ReadOnlySpan<char> line) => line[0] is ';' or '#' || line.StartsWith("//");

    private static bool IsSectionHeader(ReadOnlySpan<char> line) => line[0] == '[' && WithoutComment(line, 0)[^1] == ']';

    private static string Decode(ReadOnlySpan<byte> bytes) => UnicodeEncodingOf(bytes)?.GetString(bytes) ?? DecodeAnsi(bytes);

    private static Encoding? UnicodeEncodingOf(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0xFF, 0xFE, ..] or [not 0, 0, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] or [0, not 0, ..] => Encoding.BigEndianUnicode,
        [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
        _ => Utf8.IsValid(bytes) ? Encoding.UTF8 : null,
    };

    private static unsafe string DecodeAnsi(ReadOnlySpan<byte> bytes)
    {
        if (!OperatingSystem.IsWindows()) return Encoding.Latin1.GetString(bytes);
        fixed (byte* start = bytes) return Marshal.PtrToStringAnsi((nint)start, bytes.Length);
    }
}
