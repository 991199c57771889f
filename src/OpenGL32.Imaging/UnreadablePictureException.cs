namespace OpenGL32.Imaging;

/// <summary>A file is missing, damaged, too large, or not a picture.</summary>
public sealed class UnreadablePictureException(string path, string cause, Exception? inner = null)
    : IOException($"cannot read {path}: {cause}", inner);
