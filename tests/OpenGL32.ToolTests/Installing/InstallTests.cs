using System.Reflection.PortableExecutable;
using System.Runtime.Intrinsics.X86;

namespace OpenGL32.ToolTests.Installing;

public sealed class InstallTests : SandboxTest
{
    private const string Game = "game/game.exe";

    private static readonly string Best = Avx2.IsSupported ? "" : "-portable";

    [SetUp]
    public void WriteProgram() => Write(Game, TestPrograms.Managed(Machine.Amd64, CorFlags.ILOnly));

    [Test]
    [Platform("Linux")]
    public async Task A_native_program_gets_the_dll_of_its_architecture([Values("x86", "x64")] string architecture)
    {
        Copy(await TestPrograms.Windows(architecture), Game);
        await Gl32(0, "install", Game);
        AssertInstalled($"win-{architecture}{Best}");
    }

    [TestCase(CorFlags.ILOnly, "x64")]
    [TestCase(CorFlags.ILOnly | CorFlags.Requires32Bit, "x86")]
    [TestCase(CorFlags.ILOnly | CorFlags.Requires32Bit | CorFlags.Prefers32Bit, "x86")]
    [TestCase((CorFlags)0, "x86")]
    public async Task A_dotnet_program_gets_the_dll_of_the_process_that_it_will_run_in(CorFlags flags, string architecture)
    {
        Write(Game, TestPrograms.Managed(Machine.I386, flags));
        await Gl32(0, "install", Game);
        AssertInstalled($"win-{architecture}{Best}");
    }

    [Test]
    public async Task A_processor_without_avx2_gets_the_portable_dll()
    {
        Variables["DOTNET_EnableAVX2"] = "0";
        await Gl32(0, "install", Game);
        AssertInstalled("win-x64-portable");
    }

    [Test]
    public async Task Installing_twice_and_uninstalling_gives_back_the_original([Values("opengl32.dll", "OPENGL32.DLL")] string name)
    {
        Write($"game/{name}", "the game's own");
        await Gl32(0, "install", Game);
        await Gl32(0, "install", "--portable", Game);
        AssertInstalled("win-x64-portable");
        Assert.That(List("game"), Is.EquivalentTo(new[] { "game.exe", "opengl32.dll", $"{name}.gl32-backup" }));

        await Gl32(0, "uninstall", Game);
        Assert.That(await Gl32(0, "uninstall", Game), Does.Contain("since it is not ours"));
        Assert.That(List("game"), Is.EquivalentTo(new[] { "game.exe", name }));
        Assert.That(ReadText($"game/{name}"), Is.EqualTo("the game's own"));
    }

    [Test]
    public async Task A_dll_that_an_update_brought_is_kept_too()
    {
        Write("game/opengl32.dll", "first");
        await Gl32(0, "install", Game);
        Write("game/opengl32.dll", "second");
        await Gl32(0, "install", Game);
        Assert.That(await Gl32(0, "uninstall", Game), Does.Contain("still kept as opengl32.dll.gl32-backup"));
        Assert.That((ReadText("game/opengl32.dll"), ReadText("game/opengl32.dll.gl32-backup")), Is.EqualTo(("second", "first")));
    }

    [Test]
    public async Task Our_dll_is_recognised_when_it_was_copied_by_hand_and_the_program_is_gone()
    {
        Write("game/opengl32.dll", BuiltTool.Dll("win-x86"));
        Assert.That(await Gl32(0, "install", Game), Does.Contain("this replaced the win-x86 build"));
        File.Delete(At(Game));
        await Gl32(0, "uninstall", Game);
        Assert.That(List("game"), Is.Empty);
    }

    [Test]
    [Platform("Linux")]
    public async Task A_linked_dll_is_not_written_through()
    {
        Write("shared.dll", "shared");
        File.CreateSymbolicLink(At("game/opengl32.dll"), "../shared.dll");
        await Gl32(0, "install", Game);
        await Gl32(0, "uninstall", Game);
        Assert.That((ReadText("shared.dll"), new FileInfo(At("game/opengl32.dll")).LinkTarget), Is.EqualTo(("shared", "../shared.dll")));
    }

    [TestCase("c/Windows", 2)]
    [TestCase("c/Windows/System32", 2)]
    [TestCase("c/Windows/WinSxS/amd64", 2)]
    [TestCase("wine/x86_64-windows", 2)]
    [TestCase("c/Windows/Temp/build", 0)]
    [TestCase("project/windows", 0)]
    [TestCase("Unreal/System", 0)]
    public async Task System_folders_are_refused_and_their_namesakes_are_not(string folder, int status)
    {
        Write("c/Windows/System32/gdi32.dll", "");
        Write("wine/x86_64-windows/ntdll.dll", "");
        Write("wine/x86_64-windows/kernel32.dll", "");
        Copy(At(Game), $"{folder}/game.exe");
        await Gl32(status, "install", $"{folder}/game.exe");
        Assert.That(File.Exists(At($"{folder}/opengl32.dll")), Is.EqualTo(status == 0));
    }

    [Test]
    [Platform("Linux")]
    public async Task A_link_to_a_system_folder_is_refused()
    {
        Copy(At(Game), "windows/system32/game.exe");
        Directory.CreateSymbolicLink(At("innocent"), "windows/system32");
        Assert.That(await Gl32(2, "install", "innocent/game.exe"), Does.Contain("is a system folder"));
    }

    [TestCase("game", "is a folder")]
    [TestCase("none.exe", "there is no file")]
    [TestCase("text.exe", "is not a Windows program")]
    [TestCase("cut.exe", "is damaged")]
    [TestCase("arm.exe", "is built for Arm64")]
    [TestCase("library.dll", "is a DLL")]
    public async Task What_is_not_a_program_for_us_is_refused(string path, string cause)
    {
        Write("text.exe", "hello");
        Write("cut.exe", Read(Game)[..150]);
        Write("arm.exe", TestPrograms.Managed(Machine.Arm64, CorFlags.ILOnly));
        Write("library.dll", TestPrograms.Managed(Machine.I386, CorFlags.ILOnly, Characteristics.Dll));
        Assert.That(await Gl32(2, "install", path), Does.Contain(cause));
        Assert.That(List("."), Has.None.Contain("opengl32"));
    }

    private void AssertInstalled(string flavor) =>
        Assert.That(Read("game/opengl32.dll").AsSpan().SequenceEqual(BuiltTool.Dll(flavor)), $"it is {flavor}");
}
