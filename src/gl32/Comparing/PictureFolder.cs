namespace OpenGL32.Tool.Comparing;

/// <summary>Something that holds or may hold a picture, and is not compared.</summary>
internal sealed record SkippedFile(string Path, string Reason);

/// <summary>The picture files in a folder and its subfolders, known by their extensions.</summary>
internal sealed class PictureFolder
{
    private static readonly HashSet<string> Readable = Extensions("png bmp dib tga pnm pbm pgm ppm pam jpg jpeg jpe jfif gif");

    private static readonly HashSet<string> Unreadable = Extensions(
        "tif tiff webp avif heic heif jxl jp2 j2k apng qoi pcx dds ktx ktx2 exr hdr pfm psd xcf ico sgi rgb rgba bw ras xpm xbm xwd iff lbm svg emf wmf");

    private readonly string root;

    public PictureFolder(string root)
    {
        this.root = root;
        Search(root);
    }

    /// <summary>Paths below the folder, with forward slashes.</summary>
    public SortedSet<string> Names { get; } = new(StringComparer.Ordinal);

    public List<SkippedFile> Skipped { get; } = [];

    private static HashSet<string> Extensions(string list) => new(list.Split(' ').Select(name => $".{name}"), StringComparer.OrdinalIgnoreCase);

    private void Search(string folder)
    {
        foreach (var path in Paths.Entries(folder))
        {
            if (Directory.Exists(path)) AddFolder(path);
            else AddFile(path);
        }
    }

    private void AddFolder(string path)
    {
        if (BaselineBackup.IsOne(path)) return;

        // A link could lead in a circle, or take approve outside the baseline.
        if (new DirectoryInfo(path).LinkTarget is not null) Skipped.Add(new SkippedFile(path, "it is a link to a folder"));
        else Search(path);
    }

    private void AddFile(string path)
    {
        // macOS leaves a "._" file of attributes beside each file that it copies or zips.
        if (Path.GetFileName(path).StartsWith("._", StringComparison.Ordinal)) return;

        var extension = Path.GetExtension(path);
        if (Readable.Contains(extension)) Names.Add(Path.GetRelativePath(root, path).Replace(Path.DirectorySeparatorChar, '/'));
        else if (Unreadable.Contains(extension)) Skipped.Add(new SkippedFile(path, $"gl32 reads no {extension.ToLowerInvariant()} files"));
    }
}
