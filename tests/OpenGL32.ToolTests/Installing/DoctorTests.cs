using System.Reflection.PortableExecutable;

namespace OpenGL32.ToolTests.Installing;

/// <summary>Each test breaks one thing in a sound installation, in a Wine prefix of stand-in files.</summary>
[Platform("Linux")]
public sealed class DoctorTests : SandboxTest
{
    private const string Game = "game/game.exe";

    [SetUp]
    public async Task Install()
    {
        Copy(await TestPrograms.Windows("x86"), Game);
        Write("game/opengl32.dll", BuiltTool.Dll("win-x86-portable"));
        foreach (var name in new[] { "kernel32", "user32", "gdi32", "msvcrt" })
        {
            Write(
                $"prefix/drive_c/windows/syswow64/{name}.dll",
                TestPrograms.Managed(Machine.I386, CorFlags.Requires32Bit, Characteristics.Dll));
        }

        Variables["WINE"] = "wine";
        Variables["WINEPREFIX"] = At("prefix");
        Variables["WINEDLLOVERRIDES"] = "mscoree=;d3d9,OpenGL32.dll=n,b";
    }

    [Test]
    public async Task A_sound_installation_passes() =>
        Assert.That(
            await Gl32(0, "doctor", Game),
            Does.Contain("OpenGL32 (win-x86-portable) is installed").And.Contain("game.exe will load OpenGL32."));

    [Test]
    public Task A_missing_dll_is_found()
    {
        File.Delete(At("game/opengl32.dll"));
        return AssertProblem("there is no opengl32.dll beside it; run gl32 install");
    }

    [Test]
    public Task Another_dll_is_found()
    {
        Copy(At("prefix/drive_c/windows/syswow64/gdi32.dll"), "game/opengl32.dll");
        return AssertProblem("is not ours");
    }

    [Test]
    public Task The_wrong_architecture_is_found()
    {
        Write("game/opengl32.dll", BuiltTool.Dll("win-x64"));
        return AssertProblem("wrong architecture: the opengl32.dll beside it is for x64");
    }

    [Test]
    public Task An_avx2_dll_on_another_processor_is_found()
    {
        Write("game/opengl32.dll", BuiltTool.Dll("win-x86"));
        Variables["DOTNET_EnableAVX2"] = "0";
        return AssertProblem("needs AVX2");
    }

    [TestCase("glScissor", "glUnknown", "game.exe needs glUnknown from opengl32.dll")]
    [TestCase("gdi32.dll", "mss32.dll", "game.exe needs mss32.dll, which is neither beside it nor in the system")]
    public Task A_missing_import_is_found(string name, string newName, string problem)
    {
        Write(Game, TestPrograms.Rename(Read(Game), name, newName));
        return AssertProblem(problem);
    }

    [Test]
    public Task The_imports_of_a_dll_beside_the_program_are_followed()
    {
        Write("game/REF_1.DLL", TestPrograms.Rename(Read(Game), "glScissor", "glUnknown"));
        Write(Game, TestPrograms.Rename(Read(Game), "gdi32.dll", "ref_1.dll"));
        return AssertProblem("REF_1.DLL needs glUnknown");
    }

    [Test]
    public Task A_prefix_without_32_bit_dlls_is_found()
    {
        Directory.Delete(At("prefix/drive_c/windows/syswow64"), recursive: true);
        return AssertProblem("has no system DLLs for x86");
    }

    [Test]
    public Task A_missing_wine_is_found()
    {
        (Variables["WINE"], Variables["PATH"]) = (null, Folder);
        return AssertProblem("Wine is not on the PATH");
    }

    [TestCase(null, "there is no Wine override")]
    [TestCase("opengl32=n;opengl32=b,n", "the Wine override for opengl32 is \"b,n\"")]
    public Task A_missing_or_wrong_override_is_found(string? overrides, string problem)
    {
        Variables["WINEDLLOVERRIDES"] = overrides;
        return AssertProblem(problem);
    }

    [Test]
    public async Task The_programs_own_override_in_the_registry_wins()
    {
        Variables["WINEDLLOVERRIDES"] = null;
        Write("prefix/user.reg", """
            [Software\\Wine\\AppDefaults\\Game.exe\\DllOverrides] 1700000000
            #time=1da1747c66d0000
            "opengl32"="native,builtin"

            [Software\\Wine\\DllOverrides] 1700000000
            "*opengl32"="builtin"
            """);
        await Gl32(0, "doctor", Game);
        Copy(At(Game), "game/editor.exe");
        Assert.That(await Gl32(1, "doctor", "game/editor.exe"), Does.Contain("\"builtin\" (winecfg's default settings)"));
    }

    [Test]
    public async Task A_program_that_never_names_opengl_is_not_promised_to_load_it()
    {
        Write(Game, TestPrograms.Rename(TestPrograms.Rename(Read(Game), "opengl32.dll", "kernel32.dll"), "opengl32", "nothing!"));
        Assert.That(await Gl32(0, "doctor", Game), Does.Contain("does not import or name opengl32.dll").And.Not.Contain("will load"));
    }

    [Test]
    public async Task A_toolkit_that_loads_opengl_late_is_not_taken_for_a_launcher()
    {
        var plain = TestPrograms.Rename(TestPrograms.Rename(Read(Game), "opengl32.dll", "kernel32.dll"), "opengl32", "nothing!");
        Write("game/glfw3.dll", [.. plain, .. "opengl32.dll"u8]);
        Write(Game, TestPrograms.Rename(plain, "gdi32.dll", "glfw3.dll"));
        Assert.That(await Gl32(0, "doctor", Game), Does.Contain("glfw3.dll does not import opengl32.dll but names it").And.Not.Contain("launcher"));
    }

    private async Task AssertProblem(string problem)
    {
        var problems = (await Gl32(1, "doctor", Game)).Split('\n').Where(line => line.StartsWith("problem", StringComparison.Ordinal));
        Assert.That(problems, Has.Exactly(1).Items.And.All.Contain(problem));
    }
}
