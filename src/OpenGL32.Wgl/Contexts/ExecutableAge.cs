using System.Buffers.Binary;

namespace OpenGL32.Wgl.Contexts;

/// <summary>Tells from the executable's header whether it is of the years when games copied GL_EXTENSIONS into 1 KB.</summary>
internal static unsafe class ExecutableAge
{
    private const int FirstYear = 1995, LastYear = 2002;
    private const int HeaderPointerOffset = 0x3C;
    private const int LinkTimeOffset = 8, LinkerMajorOffset = 26, LinkerMinorOffset = 27;

    /// <summary>Windows has checked the header of the image that it runs.</summary>
    public static bool IsOld(out string evidence)
    {
        var image = (byte*)Kernel32.GetModuleHandleW(null);
        var header = new ReadOnlySpan<byte>(image + *(int*)(image + HeaderPointerOffset), LinkerMinorOffset + 1);
        var year = DateTime.UnixEpoch.AddSeconds(BinaryPrimitives.ReadUInt32LittleEndian(header[LinkTimeOffset..])).Year;
        var (major, minor) = (header[LinkerMajorOffset], header[LinkerMinorOffset]);
        evidence = $"the program's header gives the year {year} and linker {major}.{minor}";

        // Delphi's fixed date is in 1992. A reproducible build's hash can fall in any year, but comes from a later linker.
        return year is >= FirstYear and <= LastYear && IsLinkerOfThatTime(major, minor);
    }

    private static bool IsLinkerOfThatTime(int major, int minor) => major switch
    {
        // Watcom wrote up to 2.18, Borland 2.25, and Microsoft and GNU 2.50 to 2.60. GNU's own numbers, from 2.20, came in 2009.
        2 => minor is <= 18 or 25 or (>= 50 and <= 60),
        // Visual C++ 4 to .NET, and C++Builder.
        >= 3 and <= 7 => true,
        _ => false,
    };
}
