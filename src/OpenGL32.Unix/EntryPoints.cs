using OpenGL32.Core.Commands;

namespace OpenGL32.Unix;

/// <summary>The library's functions by name, and what happens to the names that it only lets programs link against.</summary>
internal static unsafe class EntryPoints
{
    /// <summary>For OSMesaGetProcAddress and glXGetProcAddress. As in Mesa, an extension's function also has its later core name.</summary>
    public static nint Find(byte* name)
    {
        if (Marshal.PtrToStringUTF8((nint)name) is not { } text) return 0;
        if (Core.HandOver.Find(text) is var handOver and not 0) return handOver;
        if (Core.Queries.Extensions.Withhold(text)) return 0;
        foreach (var suffix in (ReadOnlySpan<string>)["", "ARB", "EXT"])
        {
            if (GlEntryPoints.Find(text + suffix) is var command and not 0) return command;
        }

        var function = NativeEntryPoints.Find(text);
        if (function == 0) Log.MissingFunction(text);
        return function;
    }

    /// <summary>Where every function of LaterFunctions.s ends.</summary>
    [NativeExport("opengl32_report_absent")]
    public static nint ReportAbsent(byte* name)
    {
        Log.WriteFolded($"{Marshal.PtrToStringUTF8((nint)name)} was called, but belongs to a version or extension that is not provided");
        return 0;
    }
}
