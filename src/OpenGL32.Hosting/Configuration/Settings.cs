namespace OpenGL32.Hosting;

/// <summary>The process's settings, from opengl32.ini beside the library and the OPENGL32_* variables.</summary>
public sealed record Settings
{
    public const int MaxThreads = 64;

    /// <summary>The value of <see cref="LogPath"/> that stands for the standard error stream.</summary>
    public const string StandardError = "stderr";

    private static readonly Lock Gate = new();
    private static Settings? current;

    /// <summary>The first use reads the settings and opens the log.</summary>
    public static Settings Current => Volatile.Read(ref current) ?? Load();

    /// <summary>How many threads draw, the calling one included.</summary>
    public int Threads { get; init; } = Math.Min(Environment.ProcessorCount, MaxThreads);

    public int TextureBudgetMegabytes { get; init; } = Environment.Is64BitProcess ? 1024 : 256;

    /// <summary>A full path, <see cref="StandardError"/>, or null for no log.</summary>
    public string? LogPath { get; init; }

    public bool LogCalls { get; init; }

    public bool ClampToEdge { get; init; }

    public Profile Profile { get; init; }

    public ExtensionLength Extensions { get; init; }

    public bool GenericProfile => Profile == Profile.Generic;

    /// <summary>A full path.</summary>
    public string? CaptureDirectory { get; init; }

    public string? CaptureFrames { get; init; }

    public bool CaptureExit { get; init; }

    private static Settings Load()
    {
        lock (Gate)
        {
            if (current is not null) return current;

            var library = LibraryLocation.Find();
            var reader = new SettingsReader(Path.GetDirectoryName(library) ?? AppContext.BaseDirectory);
            reader.ReadFile();
            reader.ReadVariables(Environment.GetEnvironmentVariable);
            StartupReport.Write(library, reader);
            Volatile.Write(ref current, reader.Settings);
            return current;
        }
    }
}
