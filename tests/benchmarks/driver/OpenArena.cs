using System.Text.RegularExpressions;

namespace OpenGL32.Benchmarks;

/// <summary>Plays the timedemo of Debian's OpenArena, with its network and sound off, on the Linux libraries.</summary>
internal static partial class OpenArena
{
    public static async Task Report(Session session)
    {
        var size = session.Trial.Size.Split('x');
        var table = new Table($"OpenArena's timedemo at {session.Trial.Size}", "Library", "Frames a second", "Against llvmpipe");
        double? baseline = null;
        foreach (var contender in session.Everyone.Where(each => !each.IsWindows))
        {
            // A new home, so that no saved setting carries over.
            var home = Directory.CreateTempSubdirectory("openarena");
            try
            {
                var variables = session.Trial.Variables;
                variables["HOME"] = home.FullName;
                var game = "/usr/games/openarena +set net_enabled 0 +set cl_motd 0 +set s_initsound 0 +set cl_renderer opengl1 "
                    + $"+set r_fullscreen 0 +set r_mode -1 +set r_customwidth {size[0]} +set r_customheight {size[1]} "
                    + "+set r_swapInterval 0 +set com_maxfps 0 +timedemo 1 +set nextdemo quit +demo demo088-test1";
                var output = string.Join('\n', await contender.RunOnScreen(session.Trial, game.Split(' '), variables));
                contender.CheckRenderer(Renderer().Match(output).Groups[1].Value);
                if (Result().Match(output) is not { Success: true } result)
                    throw new BenchmarkException($"{contender.Name}: the demo did not finish.\n{output}");

                var rate = Number.Parse(result.Groups[1].Value);
                table.Row(contender.Name, $"{rate:F1}", baseline is null ? "" : $"{rate / baseline:F2}x");
                if (!contender.IsOurs) baseline = rate;
            }
            finally
            {
                home.Delete(recursive: true);
            }
        }
    }

    [GeneratedRegex("GL_RENDERER: (.*)")]
    private static partial Regex Renderer();

    [GeneratedRegex(@"\d+ frames [\d.]+ seconds ([\d.]+) fps")]
    private static partial Regex Result();
}
