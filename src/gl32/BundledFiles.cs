namespace OpenGL32.Tool;

/// <summary>The native files that come with the tool: in its folder "native", or in the zip, beside it.</summary>
internal static class BundledFiles
{
    private static readonly string[] Folders = [Path.Combine(AppContext.BaseDirectory, "native"), AppContext.BaseDirectory];

    public static string Find(string relativePath) =>
        Folders.Select(folder => Path.GetFullPath(relativePath, folder)).FirstOrDefault(File.Exists)
        ?? throw new ToolException(
            $"this copy of gl32 lacks its file {relativePath}; unpack the whole zip into one folder, or in a clone run ./build.sh");
}
