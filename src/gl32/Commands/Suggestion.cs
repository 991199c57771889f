namespace OpenGL32.Tool.Commands;

/// <summary>Guesses what a mistyped verb was meant to be.</summary>
internal static class Suggestion
{
    private const int MaxSlips = 2;

    private static readonly Dictionary<string, string> Synonyms = new()
    {
        ["diff"] = "compare",
        ["accept"] = "approve",
        ["remove"] = "uninstall",
        ["capture"] = "run",
        ["check"] = "doctor",
        ["help"] = "--help",
        ["version"] = "--version",
    };

    /// <summary>Null if no verb is near.</summary>
    public static string? For(string typed, IEnumerable<string> verbs)
    {
        typed = typed.ToLowerInvariant();
        if (Synonyms.TryGetValue(typed, out var meant)) return meant;
        return verbs.OrderBy(verb => Slips(typed, verb)).FirstOrDefault(verb =>
            Slips(typed, verb) <= Math.Min(MaxSlips, verb.Length - 1) || (typed.Length > 2 && verb.StartsWith(typed, StringComparison.Ordinal)));
    }

    /// <summary>The Levenshtein distance.</summary>
    private static int Slips(string typed, string verb)
    {
        var above = Enumerable.Range(0, verb.Length + 1).ToArray();
        foreach (var letter in typed)
        {
            var row = new int[above.Length];
            row[0] = above[0] + 1;
            for (var index = 1; index < row.Length; index++)
            {
                var replaced = above[index - 1] + (letter == verb[index - 1] ? 0 : 1);
                row[index] = Math.Min(replaced, Math.Min(above[index], row[index - 1]) + 1);
            }

            above = row;
        }

        return above[^1];
    }
}
