namespace OpenGL32.Core.Diagnostics;

/// <summary>The process's settings.</summary>
public sealed record Settings
{
    public static Settings Current { get; } = new()
    {
        Threads = int.TryParse(Environment.GetEnvironmentVariable("OPENGL32_THREADS"), out var threads) ? threads : Environment.ProcessorCount,
    };

    /// <summary>How many threads draw, the calling one included.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    public int TextureBudgetMegabytes { get; init; } = Environment.Is64BitProcess ? 1024 : 256;

    public bool ClampToEdge { get; init; }

    /// <summary>Offer only GDI Generic's formats, limits and extensions.</summary>
    public bool GenericProfile { get; init; }

    public string? CaptureDirectory { get; init; }

    public string? CaptureFrames { get; init; }

    public bool CaptureExit { get; init; }
}
