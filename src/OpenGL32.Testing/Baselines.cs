using System.Runtime.CompilerServices;
using OpenGL32.Imaging;

namespace OpenGL32.Testing;

/// <summary>Compares a picture with a file, under any test framework.</summary>
public static class Baselines
{
    /// <summary>
    /// Throws unless the picture matches the baseline. A failure leaves NAME.received.png beside the baseline, to be looked at
    /// and renamed, and NAME.received.difference.png if there is something to compare it with.
    /// </summary>
    /// <param name="actual">What was drawn.</param>
    /// <param name="baselinePath">A picture file. A relative path starts at the calling source file's folder, if that exists.</param>
    /// <param name="tolerance">Exact if left out.</param>
    /// <param name="sourceFile">Filled in by the compiler.</param>
    /// <exception cref="PictureMismatchException">The pictures differ, or there is no baseline yet.</exception>
    public static void AssertMatches(
        this Picture actual, string baselinePath, Tolerance? tolerance = null, [CallerFilePath] string sourceFile = "")
    {
        var sourceDirectory = Path.GetDirectoryName(sourceFile);
        var baseline =
            Path.GetFullPath(Path.Combine(Directory.Exists(sourceDirectory) ? sourceDirectory : AppContext.BaseDirectory, baselinePath));
        var received = Path.ChangeExtension(baseline, "received.png");
        var difference = Path.ChangeExtension(baseline, "received.difference.png");
        foreach (var leftover in new[] { received, difference }.Where(File.Exists)) File.Delete(leftover);

        if (!File.Exists(baseline))
        {
            actual.Save(received);
            throw new PictureMismatchException(
                $"There is no baseline {baseline}. Look at {received}, and rename it if it is right.", comparison: null);
        }

        var expected = Picture.Load(baseline);
        var comparison = PictureComparison.Of(expected, actual, tolerance);
        if (comparison.Matches) return;

        actual.Save(received);
        if (!comparison.SizesDiffer) PictureComparison.DrawDifference(expected, actual, tolerance).Save(difference);
        throw new PictureMismatchException($"The picture does not match {baseline}: {comparison}. It was saved as {received}.", comparison);
    }
}
