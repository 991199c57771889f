using System.Diagnostics;

namespace OpenGL32.TestSupport.Running;

/// <summary>Compiles C programs for Windows.</summary>
public static class MinGw
{
    /// <summary>Builds a program or DLL unless it is up to date, and gives its path.</summary>
    /// <param name="architecture">"x86" or "x64".</param>
    /// <param name="fileName">The name of the result.</param>
    /// <param name="sources">The C files, and the headers that they depend on.</param>
    /// <param name="options">Libraries and other options.</param>
    public static string Build(string architecture, string fileName, IReadOnlyCollection<string> sources, params string[] options)
    {
        var result = Path.Combine(Directory.CreateDirectory(Path.Combine(Repository.Scratch, "programs", architecture)).FullName, fileName);
        string[] arguments =
        [
            "-std=gnu11", "-O1", "-s", "-Wall", "-Wextra", "-Werror", "-o", result,
            .. sources.Where(source => source.EndsWith(".c", StringComparison.Ordinal)).Order(), .. options,
        ];
        var (recipePath, recipe) = (result + ".arguments", string.Join('\n', arguments));
        var isCurrent = File.Exists(recipePath) && File.ReadAllText(recipePath) == recipe
            && sources.All(source => File.GetLastWriteTimeUtc(source) < File.GetLastWriteTimeUtc(result));
        if (isCurrent) return result;

        Command.Run(new ProcessStartInfo($"{(architecture == "x86" ? "i686" : "x86_64")}-w64-mingw32-gcc", arguments)).EnsureSuccess();
        File.WriteAllText(recipePath, recipe);
        return result;
    }
}
