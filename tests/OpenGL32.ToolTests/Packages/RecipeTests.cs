namespace OpenGL32.ToolTests.Packages;

/// <summary>Follows the manual, with the commands and the code that its pages have now.</summary>
public sealed class RecipeTests : NewUserTest
{
    [Test]
    public async Task A_first_test_fails_until_its_picture_is_accepted_and_opentk_draws_too()
    {
        if (Recipe("testing.md", "A first test") is not [var setUp, var test, var accept]) throw new InvalidDataException("The page has changed.");
        await Shell(0, setUp);
        Write("project/UnitTest1.cs", test);
        Assert.That(await Shell(1, "dotnet test"), Does.Contain("There is no baseline"));
        Assert.That(Picture.Load(At("project/Baselines/sky.received.png"))[0, 0], Is.EqualTo(new Rgba(0, 102, 255)));

        var openTk = Recipe("testing.md", "OpenTK");
        await Shell(0, openTk[0]);
        Write("project/OpenTkTests.cs", openTk[1]);
        Assert.That(await Shell(0, accept), Does.Match("Failed: +0, Passed: +2,"));
    }

    [Test]
    public async Task Projects_for_net_8_and_net_framework_take_the_package()
    {
        foreach (var path in Directory.GetFiles(Repository.Find("tests/OpenGL32.ToolTests/Programs/Older")))
        {
            Copy(path, $"project/{Path.GetFileNameWithoutExtension(path)}");
        }

        await Shell(0, $"dotnet build -p:TestingVersion={Repository.Version}");
        await Shell(0, "dotnet bin/Debug/net8.0/Older.dll frame.png");
        var frame = Pictures.Draw(8, 8, (_, _) => new Rgba(255, 51, 0));
        Assert.That(Read("project/frame.png"), Is.EqualTo(frame.ToPng()), "the build for .NET Standard writes the same bytes");
        Assert.That(
            List("project/bin/Debug/net48"),
            Is.SupersetOf(new[] { "runtimes/win-x86/native/opengl32.dll", "runtimes/win-x64/native/opengl32.dll", "libopengl32.so" }));
    }

    [Test]
    public async Task A_build_passes_until_the_program_changes_and_again_once_that_is_approved()
    {
        var build = Recipe("ci.md", "In each build").Single();
        await WriteProgram("viewer.exe", await TestPrograms.Glx, "100");
        Assert.That(await Shell(0, Recipe("ci.md", "Once: add the tool and a baseline").Single()), Does.Contain("3 changes made"));
        Assert.That(await Shell(0, build), Does.Contain("3 pictures: 3 same"));

        Write($"project/baseline/{Frames.Name(30)}", new Picture(67, 45) { ImageVersion = 1 });
        Assert.That(await Shell(1, build), Does.Contain("1 different"));
        Assert.That(await Shell(0, Recipe("ci.md", "Upgrading OpenGL32").Single()), Does.Contain("Look at report/index.html"));
        await Shell(0, Recipe("ci.md", "When a change is meant").Single());
        await Shell(0, ".tools/gl32 compare baseline frames");
    }

    [Test]
    public async Task The_globally_installed_tool_checks_a_game_for_repeatability()
    {
        await WriteProgram("game", await TestPrograms.Glx, "300");
        await Shell(0, Recipe("gl32.md").Single());
        Variables["PATH"] = $"{At("home/.dotnet/tools")}:{Environment.GetEnvironmentVariable("PATH")}";
        Assert.That(await Shell(0, Recipe("repeatable.md").Single()), Does.Contain("both runs gave the same 200 frames"));
    }

    private Task<string> WriteProgram(string name, string program, string argument)
    {
        Write($"project/{name}", $"#!/bin/sh\nexec '{program}' {argument}\n");
        return Shell(0, $"chmod +x {name}");
    }
}
