using System.Globalization;

namespace OpenGL32.FrameFiles;

/// <summary>A set of frame numbers, written as in <c>1,10-20,100-500/50,900-</c>. The first frame is 1.</summary>
public sealed class FrameSelection
{
    private const int Endless = int.MaxValue;

    private readonly Run[] runs;

    private FrameSelection(Run[] runs)
    {
        this.runs = runs;
        var last = 0;
        foreach (var run in runs) last = Math.Max(last, run.Last);
        Last = last == Endless ? null : last;
    }

    /// <summary>Null if the selection has no end.</summary>
    public int? Last { get; }

    /// <summary>The name of a frame's file. Names sort in the order of the frames.</summary>
    public static string FileName(long frame) => $"frame-{frame:D6}.png";

    /// <summary>Reads a selection; no text means every frame.</summary>
    /// <exception cref="FormatException">Its message names the bad part.</exception>
    public static FrameSelection Parse(string? text)
    {
        if (text is null || text.Trim().Equals("all", StringComparison.OrdinalIgnoreCase)) text = "1-";
        var parts = Array.FindAll(text.Split(','), part => !string.IsNullOrWhiteSpace(part));
        if (parts.Length == 0) throw new FormatException("it names no frame");
        return new FrameSelection(Array.ConvertAll(parts, part => ParseRun(part.Trim())));
    }

    public bool Contains(long frame)
    {
        foreach (var run in runs)
        {
            if (frame >= run.First && frame <= run.Last && (frame - run.First) % run.Step == 0) return true;
        }

        return false;
    }

    private static Run ParseRun(string part)
    {
        var rangeAndStep = part.Split('/', 2);
        var ends = rangeAndStep[0].Split('-', 2);
        var step = rangeAndStep.Length == 2 ? Number(rangeAndStep[1], part) : 1;
        var first = Number(ends[0], part);
        if (ends.Length == 2 && string.IsNullOrWhiteSpace(ends[1])) return new Run(first, Endless, step);

        var last = Number(ends[^1], part);
        if (last < first) throw new FormatException($"\"{part}\" ends before it starts");
        return new Run(first, last - (last - first) % step, step);
    }

    private static int Number(string digits, string part) =>
        int.TryParse(digits.AsSpan().Trim(), NumberStyles.None, CultureInfo.InvariantCulture, out var number) && number > 0
            ? number
            : throw new FormatException($"\"{part}\" is not a frame or a range such as 10-20 (the first frame is 1)");

    private readonly record struct Run(int First, int Last, int Step);
}
