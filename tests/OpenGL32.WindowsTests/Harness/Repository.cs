using System.Reflection;

namespace OpenGL32.WindowsTests.Harness;

/// <summary>Where the sources and the built files are.</summary>
public static class Repository
{
    public static string Root { get; } =
        typeof(Repository).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(each => each.Key == "RepositoryRoot").Value!;

    public static string Artifacts { get; } = Path.Combine(Root, "artifacts");

    /// <summary>What these tests build and leave behind.</summary>
    public static string Scratch { get; } = Directory.CreateDirectory(Path.Combine(Artifacts, "windows-tests")).FullName;

    public static string Programs { get; } = Path.Combine(Root, "tests", "OpenGL32.WindowsTests", "Programs");
}
