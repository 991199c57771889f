using OpenGL32.Imaging;

namespace OpenGL32.Testing;

/// <summary>A picture does not match its baseline.</summary>
public sealed class PictureMismatchException(string message, PictureComparison? comparison) : Exception(message)
{
    /// <summary>Null if there was no baseline.</summary>
    public PictureComparison? Comparison { get; } = comparison;
}
