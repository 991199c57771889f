using System.Text.RegularExpressions;

namespace OpenGL32.Tool;

internal static partial class Words
{
    public static string Count(int count, string noun) => count == 1 ? $"1 {noun}" : $"{count} {noun}s";

    /// <summary>Spells out what a file name may hold but XML may not, or what a terminal would obey.</summary>
    public static string Printable(string text) => Unprintable().Replace(text, match => $"\\u{(int)match.Value[0]:X4}");

    // Controls, overrides of the writing direction and non-characters; then either half of a surrogate pair on its own.
    [GeneratedRegex(@"[\p{Cc}\u202A-\u202E\u2066-\u2069\uFFFE\uFFFF]"
        + @"|[\uD800-\uDBFF](?![\uDC00-\uDFFF])|(?<![\uD800-\uDBFF])[\uDC00-\uDFFF]")]
    private static partial Regex Unprintable();
}
