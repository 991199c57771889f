using System.Drawing;
using System.Net;
using System.Security.Cryptography;
using System.Text;
using OpenGL32.Imaging;
using OpenGL32.Tool.Comparing;

namespace OpenGL32.Tool.Reports;

/// <summary>
/// One HTML file that needs nothing else. The pictures are plain img elements, so a viewer that blocks scripts still shows them
/// side by side; report.js adds the other views.
/// </summary>
internal static class HtmlReport
{
    private const string SkippedBadge = """<span class="badge skipped">not compared</span>""";

    public static void Write(ComparisonRun run, int maxPictures, Stream stream)
    {
        var script = Resource("report.js");
        var scriptHash = Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(script)));
        var shown = ChooseShown(run, maxPictures);
        using var html = new StreamWriter(stream, leaveOpen: true);
        html.Write($"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy"
                  content="default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-{scriptHash}'">
            <title>{Text(run.Summary)}</title>
            <style>{Resource("report.css")}</style>
            </head>
            <body>
            <header>
            <h1>{Headline(run)}</h1>
            <p>{Text(run.Summary)}</p>
            <dl>
            <dt>Expected</dt><dd>{Text(run.Expected)}</dd>
            <dt>Actual</dt><dd>{Text(run.Actual)}</dd>
            <dt>Tolerance</dt><dd>{Text(Describe(run.Tolerance))}</dd>
            </dl>
            </header>
            <main>

            """);

        var anchors = shown.Index().ToDictionary(entry => entry.Item, entry => $"picture-{entry.Index + 1}");
        if (run.Failures.Any()) html.Write(Table("failures", run.Failures, anchors));
        if (run.Skipped.Count > 0) html.Write(List("skipped", run.Skipped.Select(file => Row(SkippedBadge, Text(file.Path), file.Reason))));
        Terminal.WithProgress("writing the report", shown.Count, step =>
        {
            foreach (var result in shown)
            {
                html.Write(Section(result, anchors[result], run.Tolerance));
                step();
            }
        });

        var same = run.Results.Except(run.Failures).ToList();
        if (same.Count > 0) html.Write($"<details><summary>{same.Count} the same</summary>\n{Table("same", same, anchors)}</details>\n");
        html.Write($"</main>\n<script>{script}</script>\n</body>\n</html>\n");
    }

    /// <summary>A run that ends early leaves many missing frames, which must not crowd out those that differ.</summary>
    private static List<PairResult> ChooseShown(ComparisonRun run, int count)
    {
        var readable = run.Failures.Where(result => result.Outcome != Outcome.Unreadable).ToList();
        return [.. readable.Intersect(readable.OrderBy(result => result.Outcome != Outcome.Different).Take(count))];
    }

    private static string Headline(ComparisonRun run) => run.Status switch
    {
        ExitCode.Success => """<span class="badge same">pass</span> The pictures match""",
        ExitCode.Negative => """<span class="badge different">fail</span> The pictures differ""",
        _ => """<span class="badge unreadable">error</span> Some pictures cannot be read""",
    };

    private static string Describe(Tolerance tolerance)
    {
        var parts = tolerance.Ignored.Select(area => $"{area.Width}x{area.Height} at ({area.X}, {area.Y}) ignored").ToList();
        if (tolerance.PercentOfPixels > 0) parts.Insert(0, $"{tolerance.PercentOfPixels}% of pixels");
        if (tolerance.Channel > 0) parts.Insert(0, $"{tolerance.Channel} a channel");
        return parts.Count == 0 ? "none: exact" : string.Join("; ", parts);
    }

    private static string Table(string id, IEnumerable<PairResult> results, Dictionary<PairResult, string> anchors)
    {
        var rows = results.Select(result =>
        {
            var name = anchors.TryGetValue(result, out var anchor)
                ? $"""<a href="#{anchor}">{Text(result.Pair.Name)}</a>"""
                : Text(result.Pair.Name);
            return Row(Badge(result), name, result.Message);
        });
        return List(id, rows);
    }

    private static string List(string id, IEnumerable<string> rows) =>
        $"""<div class="list" tabindex="0"><table id="{id}">{"\n"}{string.Concat(rows)}</table></div>{"\n"}""";

    private static string Row(string badge, string nameMarkup, string message) =>
        $"""<tr><td>{badge}</td><td class="name">{nameMarkup}</td><td>{Text(message)}</td></tr>{"\n"}""";

    private static string Section(PairResult result, string anchor, Tolerance tolerance)
    {
        var expected = result.Pair.ExpectedPath is { } expectedPath ? Picture.Load(expectedPath) : null;
        var actual = result.Pair.ActualPath is { } actualPath ? Picture.Load(actualPath) : null;
        var figures = Figure("expected", expected) + Figure("actual", actual);
        var zoom =
            new Point(Math.Min(expected?.Width ?? 0, actual?.Width ?? 0) / 2, Math.Min(expected?.Height ?? 0, actual?.Height ?? 0) / 2);
        var legend = "";
        if (result.Comparison is { SizesDiffer: false } comparison)
        {
            var marks = PictureComparison.DrawDifference(expected!, actual!, tolerance);
            zoom = new Point(marks.Row(comparison.Bounds.Y).IndexOf(PictureComparison.DifferentColor), comparison.Bounds.Y);
            DifferenceScale.Apply(marks, expected!, actual!);
            figures += Figure("difference", marks, Outline(comparison.Bounds, marks));
            legend = DifferenceScale.Legend;
        }

        return $"""
            <section id="{anchor}" data-x="{zoom.X}" data-y="{zoom.Y}">
            <h2>{Badge(result)} <span class="name">{Text(result.Pair.Name)}</span></h2>
            <p>{Text(result.Message)}</p>
            <div class="stage side">
            {figures}</div>
            {legend}
            </section>

            """;
    }

    /// <summary>A canvas premultiplies, which loses colour; so the picture goes in opaque, and any alpha as a second one.</summary>
    private static string Figure(string role, Picture? picture)
    {
        if (picture is null) return "";
        if (picture.IsOpaque) return Figure(role, picture, extra: "");
        var alpha = Source(picture.Map(pixel => new Rgba(pixel.Alpha, 0, 0)));
        return Figure(
            role, picture.Map(pixel => pixel with { Alpha = byte.MaxValue }), $"""<img class="alpha" alt="" hidden src="{alpha}">""");
    }

    private static string Figure(string role, Picture picture, string extra) => $"""
        <figure class="{role}"><figcaption>{role} <small>{picture.Width}×{picture.Height}</small></figcaption>
        <div><img class="color" alt="{role}" width="{picture.Width}" height="{picture.Height}" src="{Source(picture)}">{extra}</div>
        </figure>

        """;

    /// <summary>A box around the pixels that differ: a few of them cannot be seen in a reduced picture.</summary>
    private static string Outline(Rectangle bounds, Picture picture)
    {
        var (across, down) = (100.0 / picture.Width, 100.0 / picture.Height);
        return $"""<span class="bounds" style="left: {bounds.X * across:F3}%; top: {bounds.Y * down:F3}%; """
            + $"""width: {bounds.Width * across:F3}%; height: {bounds.Height * down:F3}%"></span>""";
    }

    private static string Source(Picture picture) => $"data:image/png;base64,{Convert.ToBase64String(picture.ToPng())}";

    private static string Badge(PairResult result) => $"""<span class="badge {result.Label}">{result.Label}</span>""";

    private static string Text(string text) => WebUtility.HtmlEncode(Words.Printable(text));

    /// <summary>Browsers hash a script after turning its line ends into line feeds.</summary>
    private static string Resource(string name)
    {
        using var reader = new StreamReader(typeof(HtmlReport).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }
}
