using OpenGL32.Imaging;

namespace OpenGL32.Tool.Comparing;

/// <summary>From worst to best.</summary>
internal enum Outcome
{
    Unreadable,
    Missing,
    Extra,
    Different,
    Same,
}

internal sealed record PairResult(PicturePair Pair, Outcome Outcome, string Message, PictureComparison? Comparison = null)
{
    public string Label => LabelOf(Outcome);

    /// <summary>Orders the results of one outcome: the share of pixels that differ, and above any share another size.</summary>
    public double Badness => Comparison is { SizesDiffer: true } ? double.MaxValue : Comparison?.DifferentPercent ?? 0;

    public static string LabelOf(Outcome outcome) => outcome.ToString().ToLowerInvariant();

    public static PairResult TooLarge(PicturePair pair) => new(pair, Outcome.Unreadable, $"there is not enough memory to compare {pair.Name}");

    /// <summary>Null if the pictures do not fit.</summary>
    public static PairResult? IfMemoryAllows(PicturePair pair, Tolerance tolerance)
    {
        try
        {
            var expected = pair.ExpectedPath is null ? null : Picture.Load(pair.ExpectedPath);
            if (pair.ActualPath is null) return new PairResult(pair, Outcome.Missing, "it is in the baseline, but was not produced");

            // Decoding takes most of the time, and captures of the same pixels are the same bytes.
            var actual = expected is not null && Paths.HaveSameContent(pair.ExpectedPath!, pair.ActualPath)
                ? expected
                : Picture.Load(pair.ActualPath);
            if (expected is null) return new PairResult(pair, Outcome.Extra, "it is not in the baseline");

            var comparison = PictureComparison.Of(expected, actual, tolerance);
            return new PairResult(pair, comparison.Matches ? Outcome.Same : Outcome.Different, comparison.ToString(), comparison);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            return new PairResult(pair, Outcome.Unreadable, exception.Message);
        }
        catch (OutOfMemoryException)
        {
            return null;
        }
    }
}
