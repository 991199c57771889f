namespace OpenGL32.ToolTests.Harness;

/// <summary>What the programs that try the virtual clock are given, and what they then print on any system.</summary>
internal static class Scripted
{
    public const string Input = """
        2 type "Hi!"
        3 down Left
        5 up Left
        6 click right 10 20
        """;

    /// <summary>For Programs/pacing.h at 50 frames a second: a program that insists on 30 ms gets the next multiple of 20.</summary>
    public const string Pacing = """
        free: 20 20 20
        short sleep: 20 20 20
        long sleep: 20 20 20
        spin: 40 40 40
        sleep until due: 40 40 40
        time-out: 40 40 40
        thread: 40 40 40
        """;
}
