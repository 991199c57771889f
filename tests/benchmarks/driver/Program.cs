using System.CommandLine;
using OpenGL32.Benchmarks;

var reports = new Dictionary<string, Func<Session, Task>>
{
    ["compare"] = Comparison.Report,
    ["threads"] = Scaling.Threads,
    ["growth"] = Scaling.Growth,
    ["residency"] = Scaling.Residency,
    ["startup"] = Footprint.Startup,
    ["allocation"] = Footprint.Allocation,
    ["instructions"] = Instructions.Report,
    ["openarena"] = OpenArena.Report,
    ["replays"] = Replays.Report,
    ["list"] = async session => Console.WriteLine(string.Join('\n', await session.ScenesOr("main", "desktop", "sweep", "textures"))),
};

var words = new Argument<string[]>("words")
{
    Description = $"Any flavours (default: all), reports ({string.Join(", ", reports.Keys)}; default: compare), "
        + "and scenes or groups of them (main, desktop, sweep, textures; default: main).",
};
var size = new Option<string>("--size") { Description = "Width x height.", DefaultValueFactory = _ => "1024x768" };
var seconds = new Option<double>("--seconds") { Description = "How long each run times its scene.", DefaultValueFactory = _ => 0.4 };
var rounds = new Option<int>("--rounds") { Description = "Turns for each library; its best one counts.", DefaultValueFactory = _ => 2 };
var scale = new Option<int>("--scale") { Description = "Multiplies triangles, particles, sprites and textures.", DefaultValueFactory = _ => 1 };
var threads = new Option<int?>("--threads") { Description = "Threads that draw, in both libraries (default: one for each core)." };
var present = new Option<bool>("--present") { Description = "Also swap buffers in each frame, on Windows." };
var alone = new Option<bool>("--alone") { Description = "Leave llvmpipe out." };
var chart = new Option<FileInfo>("--chart") { Description = "Write the comparison as an SVG chart." };

var command = new RootCommand("Times OpenGL32 against llvmpipe. Each scene's picture is left in artifacts/bench.")
{
    words, size, seconds, rounds, scale, threads, present, alone, chart,
};
command.SetAction(async (parsed, _) =>
{
    var given = parsed.GetValue(words) ?? [];
    var flavors = given.Intersect(Contender.Flavors).ToArray();
    if (flavors.Length == 0) flavors = [.. Contender.Flavors.Where(each => !OperatingSystem.IsWindows() || new Contender(each).IsWindows)];
    List<Contender> ours = [], emulated = [];
    foreach (var contender in flavors.Select(each => new Contender(each))) (await contender.IsEmulated() ? emulated : ours).Add(contender);

    var chosen = given.Intersect(reports.Keys).DefaultIfEmpty("compare").ToArray();
    if (emulated.Count > 0 && chosen is not ["instructions"])
    {
        var names = string.Join(" and ", emulated.Select(each => each.Name));
        await Console.Error.WriteLineAsync($"This system can only emulate 32-bit code, so {names} cannot be timed. Try the report \"instructions\".");
        if (ours.Count == 0) return 1;
    }

    var session = new Session(
        [.. ours],
        [.. emulated],
        parsed.GetValue(alone) || OperatingSystem.IsWindows() ? null : Contender.Llvmpipe,
        [.. given.Except(Contender.Flavors).Except(reports.Keys)],
        new Trial(parsed.GetRequiredValue(size), parsed.GetValue(seconds), parsed.GetValue(scale), parsed.GetValue(threads), parsed.GetValue(present)),
        Math.Max(1, parsed.GetValue(rounds)),
        parsed.GetValue(chart)?.FullName);
    try
    {
        foreach (var report in chosen) await reports[report](session);
        return 0;
    }
    catch (Exception exception) when (exception is BenchmarkException or IOException or UnauthorizedAccessException)
    {
        await Console.Error.WriteLineAsync(exception.Message.TrimEnd());
        return 1;
    }
});
return await command.Parse(args).InvokeAsync(new InvocationConfiguration { ProcessTerminationTimeout = null });
