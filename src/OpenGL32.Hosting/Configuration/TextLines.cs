using System.Text;
using System.Text.Unicode;

namespace OpenGL32.Hosting;

/// <summary>The lines of a file that a person wrote, however an editor saved it.</summary>
public static class TextLines
{
    /// <summary>Each line with its number, trimmed. Empty lines, comments and section headers are left out.</summary>
    public static List<(int Number, string Text)> Read(ReadOnlySpan<byte> bytes)
    {
        // Byte-order marks, zero-width spaces and DOS's end-of-file mark are invisible to whoever wrote the file.
        var text = Decode(bytes).Replace("\uFEFF", "").Replace("\u200B", "").Replace("\u001A", "").Replace("\0", "");
        var lines = new List<(int, string)>();
        var number = 0;
        foreach (var raw in text.AsSpan().EnumerateLines())
        {
            number++;
            var line = raw.Trim();
            if (!line.IsEmpty && !IsComment(line) && !IsSectionHeader(line)) lines.Add((number, line.ToString()));
        }

        return lines;
    }

    /// <summary>Whether the text is in a code page, which the file does not name.</summary>
    public static bool IsAnsi(ReadOnlySpan<byte> bytes) => UnicodeEncodingOf(bytes) is null;

    /// <summary>Whether the text starts with a comment's mark.</summary>
    public static bool IsComment(ReadOnlySpan<char> text) => text is [';' or '#', ..] or ['/', '/', ..];

    private static bool IsSectionHeader(ReadOnlySpan<char> line)
    {
        var end = line.IndexOf(']');
        if (line[0] != '[' || end < 0) return false;

        var rest = line[(end + 1)..].TrimStart();
        return rest.IsEmpty || rest[^1] == ']' || IsComment(rest);
    }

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
