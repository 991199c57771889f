namespace OpenGL32.Tool;

internal enum ProgramKind
{
    /// <summary>A script, or no program at all.</summary>
    Other,
    Windows,
    Linux64,

    /// <summary>An ELF file for another processor than x86-64.</summary>
    OtherLinux,
}

/// <summary>Tells programs apart by their first bytes.</summary>
internal static class ProgramFormat
{
    private const int ElfMachineOffset = 18;
    private const byte ElfMachineX64 = 62;

    public static ProgramKind Of(string path)
    {
        using var file = File.OpenRead(path);
        Span<byte> head = stackalloc byte[ElfMachineOffset + 1];
        file.ReadAtLeast(head, head.Length, throwOnEndOfStream: false);
        if (head.StartsWith("MZ"u8)) return ProgramKind.Windows;
        if (!head.StartsWith("\u007FELF"u8)) return ProgramKind.Other;
        return head[ElfMachineOffset] == ElfMachineX64 ? ProgramKind.Linux64 : ProgramKind.OtherLinux;
    }
}
