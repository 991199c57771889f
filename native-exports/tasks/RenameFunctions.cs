using System;
using System.IO;
using System.Linq;
using System.Text;
using System.Text.RegularExpressions;
using Microsoft.Build.Framework;

/// <summary>
/// Copies a static library, and gives some of its functions a small first letter. Only the member that defines one changes, so the
/// other members call whatever else has the old name. No linker can do this for both of Windows' architectures.
/// </summary>
public sealed class RenameFunctions : Microsoft.Build.Utilities.Task
{
    private const int SignatureBytes = 8;
    private const int HeaderBytes = 60;
    private const int SizeOffset = 48;
    private const int SizeDigits = 10;

    private static readonly Encoding Latin1 = Encoding.GetEncoding("ISO-8859-1");

    private byte[] archive = Array.Empty<byte>();

    [Required]
    public string Source { get; set; } = "";

    [Required]
    public string Destination { get; set; } = "";

    /// <summary>Each without its class or decoration. A name that the library lacks fails the build.</summary>
    [Required]
    public string[] Names { get; set; } = Array.Empty<string>();

    public override bool Execute()
    {
        archive = File.ReadAllBytes(Source);

        // The first member is an index: a count, the offset of each symbol's member, and the symbols.
        const int Index = SignatureBytes + HeaderBytes;
        var count = BigEndianAt(Index);
        var symbols = Content(SignatureBytes).Substring(sizeof(int) * (count + 1)).Split('\0').Take(count).ToList();
        var members = Enumerable.Range(1, count).Select(position => BigEndianAt(Index + sizeof(int) * position)).ToList();

        foreach (var name in Names)
        {
            var decorated = new Regex($"^[?@_]?{name}(@|$)|^_Z(N.*)?{name.Length}{name}");
            var found = symbols.FindAll(decorated.IsMatch);
            if (found.Count == 1) Rename(found[0], name, members[symbols.IndexOf(found[0])]);
            else Log.LogError($"{Source} has {found.Count} functions named {name}, and the glue expects one.");
        }

        if (!Log.HasLoggedErrors) File.WriteAllBytes(Destination, archive);
        return !Log.HasLoggedErrors;
    }

    private void Rename(string symbol, string name, int definingMember)
    {
        RenameIn(definingMember, symbol, name);

        // Microsoft's libraries have two indexes.
        for (var index = SignatureBytes; Latin1.GetString(archive, index, 2) == "/ "; index += HeaderBytes + ((SizeOf(index) + 1) & ~1))
            RenameIn(index, symbol, name);
    }

    private void RenameIn(int member, string symbol, string name)
    {
        var letter = member + HeaderBytes + symbol.IndexOf(name, StringComparison.Ordinal);
        foreach (Match match in Regex.Matches(Content(member), Regex.Escape(symbol) + "\0"))
            archive[letter + match.Index] = (byte)char.ToLowerInvariant(name[0]);
    }

    private string Content(int member) => Latin1.GetString(archive, member + HeaderBytes, SizeOf(member));

    private int SizeOf(int member) => int.Parse(Latin1.GetString(archive, member + SizeOffset, SizeDigits));

    private int BigEndianAt(int offset) => archive.Skip(offset).Take(sizeof(int)).Aggregate(0, (sum, part) => (sum << 8) | part);
}
