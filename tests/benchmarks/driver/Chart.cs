using System.Xml.Linq;

namespace OpenGL32.Benchmarks;

/// <summary>One flavour's speed against llvmpipe, scene by scene.</summary>
internal sealed record Series(string Name, double[] Speeds);

/// <summary>Draws the comparison as an SVG bar chart.</summary>
internal static class Chart
{
    private const int Width = 760, Left = 170, Right = 50, Top = 66, Bottom = 46;
    private const int BarHeight = 12, GroupGap = 10, LegendColumns = 3, LegendWidth = 170, LegendHeight = 18, MostTicks = 10;

    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    // Okabe and Ito's colours, which stay distinct for colour-blind readers.
    private static readonly string[] Colors = ["#0072b2", "#e69f00", "#009e73", "#56b4e9", "#d55e00", "#cc79a7"];

    public static XElement Draw(string[] scenes, Series[] series)
    {
        var groupHeight = (series.Length * BarHeight) + GroupGap;
        var axis = Top + ((scenes.Length + 1) * groupHeight);
        var limit = Math.Ceiling(Math.Max(1, series.Max(each => each.Speeds.Max())));
        double X(double speed) => Math.Round(Left + (speed / limit * (Width - Left - Right)), 1);

        var chart = Element("svg", ("viewBox", $"0 0 {Width} {axis + Bottom}"), ("width", Width), ("font-family", "sans-serif"), ("font-size", 13));
        chart.Add(Box(0, 0, Width, axis + Bottom, "#fff"));
        chart.Add(Text("Speed against llvmpipe (the dark line); longer is faster", Left, axis + 36, "start"));
        for (var tick = 0.0; tick <= limit; tick += Math.Ceiling(limit / MostTicks))
            chart.Add(Box(X(tick), Top - GroupGap, 1, axis - Top + GroupGap, "#ddd"), Text($"{tick}x", X(tick), axis + 15, "middle"));

        foreach (var (row, scene) in scenes.Append("geometric mean").Index())
            chart.Add(Text(scene, Left - 8, Top + (row * groupHeight) + (series.Length * BarHeight / 2) + 4, "end"));

        foreach (var (index, (name, speeds)) in series.Index())
        {
            var (x, y) = (Left + (index % LegendColumns * LegendWidth), 12 + (index / LegendColumns * LegendHeight));
            chart.Add(Box(x, y, BarHeight, BarHeight, Colors[index]), Text(name, x + BarHeight + 6, y + 11, "start"));
            foreach (var (row, speed) in speeds.Append(Number.GeometricMean(speeds)).Index())
            {
                var top = Top + (row * groupHeight) + (index * BarHeight);
                var label = Text($"{speed:F1}", X(speed) + 4, top + 10, "start");
                label.SetAttributeValue("font-size", 11);
                chart.Add(Box(Left, top, Math.Round(X(speed) - Left, 1), BarHeight - 1, Colors[index]), label);
            }
        }

        chart.Add(Box(X(1), Top - GroupGap, 1.5, axis - Top + GroupGap, "#222"));
        return chart;
    }

    private static XElement Box(double x, double y, double width, double height, string color) =>
        Element("rect", ("x", x), ("y", y), ("width", width), ("height", height), ("fill", color));

    private static XElement Text(string text, double x, double y, string anchor)
    {
        var element = Element("text", ("x", x), ("y", y), ("text-anchor", anchor), ("fill", "#222"));
        element.Value = text;
        return element;
    }

    private static XElement Element(string name, params (string Name, object Value)[] attributes) =>
        new(Svg + name, attributes.Select(each => new XAttribute(each.Name, each.Value)));
}
