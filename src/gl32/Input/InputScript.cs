using System.Globalization;
using System.Runtime.InteropServices;
using OpenGL32.Hosting;
using OpenGL32.Imaging;

namespace OpenGL32.Tool.Input;

/// <summary>The keys and clicks of an input file. docs/repeatable.md describes its lines.</summary>
internal sealed class InputScript
{
    private const int MaxFileBytes = 1 << 24;
    private const int MaxProblemsShown = 10;
    private const int LastFrame = int.MaxValue - 1;
    private const string Actions = "key, down, up, type, move, click, mousedown and mouseup";

    private readonly List<InputEvent> events = [];

    /// <summary>A key or button goes up a frame after it went down, so that a program that polls sees it.</summary>
    private readonly List<InputEvent> releases = [];

    /// <exception cref="ToolException">The file cannot be read, or has bad lines, which are all named first.</exception>
    public static InputScript Read(string path)
    {
        if (!File.Exists(path)) throw new ToolException($"there is no input file {path}");
        if (new FileInfo(path).Length > MaxFileBytes) throw new ToolException($"{path} is too large for an input file");

        var script = new InputScript();
        var problems = 0;
        foreach (var (number, text) in TextLines.Read(File.ReadAllBytes(path)))
        {
            try
            {
                script.Add(InputWords.Of(text));
            }
            catch (FormatException exception)
            {
                if (++problems <= MaxProblemsShown) Terminal.Error($"{path} line {number}: {exception.Message}");
            }
        }

        if (problems > 0) throw new ToolException($"{path} has {Words.Count(problems, "bad line")}; a good one is \"30 key Enter\"");
        if (script.events.Count == 0) Terminal.Warning($"{path} holds no input");
        return script;
    }

    /// <summary>Writes the events in the order in which they happen, for the library that plays them.</summary>
    public void Save(string path) =>
        File.WriteAllBytes(path, MemoryMarshal.AsBytes(releases.Concat(events).OrderBy(input => input.Frame).ToArray().AsSpan()));

    private static int Number(string word, string meaning, int least, int most) =>
        int.TryParse(word, NumberStyles.None, CultureInfo.InvariantCulture, out var number) && number >= least && number <= most
            ? number
            : throw new FormatException($"\"{word}\" is not {meaning}");

    /// <summary>A key's name, a character, or several joined by plus signs.</summary>
    private static Key[] Keys(string[] words)
    {
        var text = string.Join(' ', words);
        if (text.Length == 0) throw new FormatException("no key is named; write a mark such as \";\" in quotes");
        if (Keyboard.Find(text) is { } only) return [only];
        if (text is [var character] && Keyboard.Typing(character) is { } typing) return typing;
        return Array.ConvertAll(
            text.Split('+', StringSplitOptions.TrimEntries),
            name => Keyboard.Find(name) ?? throw new FormatException($"there is no key \"{name}\"; a line takes one key, or several as in Ctrl+S"));
    }

    private static Button? FindButton(string word) => word.ToLowerInvariant() switch
    {
        "left" => Button.Left,
        "middle" => Button.Middle,
        "right" => Button.Right,
        _ => null,
    };

    private void Add(List<string> words)
    {
        // A spreadsheet saves an empty row as its separators.
        if (words.Count == 0) return;
        if (words.Count > 1 && words[0].Equals("frame", StringComparison.OrdinalIgnoreCase)) words.RemoveAt(0);

        var frame = Number(words[0], "a frame's number (the first is 1)", 1, LastFrame);
        if (words.Count == 1) throw new FormatException($"the frame has no action; the actions are {Actions}");
        Add(frame, words[1], [.. words.Skip(2)]);
    }

    private void Add(int frame, string action, string[] rest)
    {
        switch (action.Replace("-", "").Replace("_", "").ToLowerInvariant())
        {
            case "key" or "press" or "tap":
                AddKeys(events, frame, InputKind.KeyDown, Keys(rest));
                AddKeys(releases, frame + 1, InputKind.KeyUp, Keys(rest));
                break;
            case "down" or "keydown" or "hold":
                AddKeys(events, frame, InputKind.KeyDown, Keys(rest));
                break;
            case "up" or "keyup" or "release":
                AddKeys(events, frame, InputKind.KeyUp, Keys(rest));
                break;
            case "type" or "text":
                AddText(frame, rest);
                break;
            case "move" or "mousemove":
                AddMove(frame, rest);
                break;
            case "click":
                var button = AddButton(frame, InputKind.ButtonDown, rest);
                releases.Add(new InputEvent(frame + 1, InputKind.ButtonUp, button));
                break;
            case "mousedown":
                AddButton(frame, InputKind.ButtonDown, rest);
                break;
            case "mouseup":
                AddButton(frame, InputKind.ButtonUp, rest);
                break;
            default:
                throw new FormatException($"there is no action \"{action}\"; the actions are {Actions}");
        }
    }

    private static void AddKeys(List<InputEvent> list, int frame, InputKind kind, Key[] keys)
    {
        foreach (var key in kind == InputKind.KeyUp ? Enumerable.Reverse(keys) : keys) list.Add(new InputEvent(frame, kind, Key: key));
    }

    private void AddText(int frame, string[] words)
    {
        // Outside quotes, commas and the like would be lost as separators.
        if (words is not [var text]) throw new FormatException("type takes one word, or a text in quotes");
        foreach (var character in text)
        {
            var keys = Keyboard.Typing(character) ?? throw new FormatException($"a US keyboard has no \"{character}\"");
            AddKeys(events, frame, InputKind.KeyDown, keys);
            AddKeys(events, frame, InputKind.KeyUp, keys);
        }
    }

    private void AddMove(int frame, string[] words)
    {
        const string Meaning = "a whole number of pixels";
        if (words is not [var x, var y]) throw new FormatException("the pointer's place is two numbers, X and Y");
        events.Add(new InputEvent(frame, InputKind.PointerMove, X: Number(x, Meaning, 0, Picture.MaxSide), Y: Number(y, Meaning, 0, Picture.MaxSide)));
    }

    private Button AddButton(int frame, InputKind kind, string[] words)
    {
        var named = Array.FindIndex(words, word => FindButton(word) is not null);
        var button = named < 0 ? Button.Left : FindButton(words[named])!.Value;
        AddMove(frame, [.. words.Where((_, index) => index != named)]);
        events.Add(new InputEvent(frame, kind, button));
        return button;
    }
}
