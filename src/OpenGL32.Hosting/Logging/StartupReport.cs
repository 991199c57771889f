using System.Runtime.Intrinsics.X86;
using OpenGL32.FrameFiles;

namespace OpenGL32.Hosting;

/// <summary>Opens the log and writes its head: which library runs in which program, and with what settings.</summary>
internal static class StartupReport
{
    public static void Write(string? library, SettingsReader reader)
    {
        var settings = reader.Settings;
        if (settings.LogPath is { } path) Log.Open(path, settings.LogCalls);
        if (!Log.IsEnabled)
        {
            // The bad line may be the one that was meant to turn the log on.
            foreach (var problem in reader.Problems) Log.WriteToStandardError(problem);
            return;
        }

        var architecture = Environment.Is64BitProcess ? "x64" : "x86";
        Log.Write($"OpenGL32 for {architecture}, {(Avx2.IsSupported ? "AVX2" : "portable")} build, image version {ImageVersion.Current}");
        Log.Write($"library: {library}");
        Log.Write($"program: {Environment.ProcessPath} (process {Environment.ProcessId})");
        Log.Write($"settings file: {reader.FilePath ?? $"no {SettingsReader.FileName} beside the library"}");
        if (FrameListener.Current is not null) Log.Write(FrameListener.LogPrefix + Environment.GetEnvironmentVariable(FrameListener.Variable));
        foreach (var line in reader.Describe()) Log.Write($"setting: {line}");
        foreach (var problem in reader.Problems) Log.Write($"warning: {problem}");
    }
}
