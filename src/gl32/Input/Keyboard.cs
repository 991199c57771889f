namespace OpenGL32.Tool.Input;

/// <summary>The keys of a US keyboard, by name and by character.</summary>
internal static class Keyboard
{
    private const string Symbols = "`-=[]\\;',./1234567890";
    private const string ShiftedSymbols = "~_+{}|:\"<>?!@#$%^&*()";
    private const int FunctionKeys = 12;

    private static readonly Dictionary<string, Key> Named = ListKeys();

    public static Key Shift => Named["shift"];

    /// <summary>Letter case, hyphens and underscores do not count. Null if there is no such key.</summary>
    public static Key? Find(string name)
    {
        var plain = name.Length == 1 ? name : name.Replace("-", "").Replace("_", "").Replace(" ", "");
        return Named.TryGetValue(plain, out var key) ? key : null;
    }

    /// <summary>The keys that type a character together; null if none do.</summary>
    public static Key[]? Typing(char character)
    {
        var shifted = ShiftedSymbols.IndexOf(character);
        var unshifted = shifted >= 0 ? Symbols[shifted] : character;
        if (!char.IsAscii(character) || Find($"{unshifted}") is not { } key) return null;
        return shifted >= 0 || char.IsUpper(character) ? [Shift, key] : [key];
    }

    private static Dictionary<string, Key> ListKeys()
    {
        (string Names, int VirtualKey, int Keysym)[] table =
        [
            ("enter|return", 0x0D, 0xFF0D), ("escape|esc", 0x1B, 0xFF1B), ("tab", 0x09, 0xFF09), ("backspace", 0x08, 0xFF08),
            ("space|spacebar| ", 0x20, ' '), ("insert|ins", 0x2D, 0xFF63), ("delete|del", 0x2E, 0xFFFF), ("pause", 0x13, 0xFF13),
            ("left|leftarrow|arrowleft", 0x25, 0xFF51), ("up|uparrow|arrowup", 0x26, 0xFF52),
            ("right|rightarrow|arrowright", 0x27, 0xFF53), ("down|downarrow|arrowdown", 0x28, 0xFF54),
            ("home", 0x24, 0xFF50), ("end", 0x23, 0xFF57), ("pageup|pgup", 0x21, 0xFF55), ("pagedown|pgdn", 0x22, 0xFF56),
            ("shift", 0x10, 0xFFE1), ("ctrl|control", 0x11, 0xFFE3), ("alt", 0x12, 0xFFE9),
            ("plus|numplus", 0x6B, 0xFFAB), ("numminus", 0x6D, 0xFFAD), ("nummultiply", 0x6A, 0xFFAA), ("numdivide", 0x6F, 0xFFAF),
            ("`|backquote|grave", 0xC0, '`'), ("-|minus", 0xBD, '-'), ("=|equals", 0xBB, '='), ("[", 0xDB, '['), ("]", 0xDD, ']'),
            ("\\|backslash", 0xDC, '\\'), (";|semicolon", 0xBA, ';'), ("'|quote", 0xDE, '\''), (",|comma", 0xBC, ','),
            (".|period", 0xBE, '.'), ("/|slash", 0xBF, '/'),
            .. "abcdefghijklmnopqrstuvwxyz0123456789".Select(letter => ($"{letter}", (int)char.ToUpperInvariant(letter), (int)letter)),
            .. Enumerable.Range(0, FunctionKeys).Select(index => ($"f{index + 1}", 0x70 + index, 0xFFBE + index)),
        ];
        return table.SelectMany(row => row.Names.Split('|').Select(name => (name, new Key(row.VirtualKey, row.Keysym))))
            .ToDictionary(StringComparer.OrdinalIgnoreCase);
    }
}
