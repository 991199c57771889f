namespace OpenGL32.Benchmarks;

/// <summary>A Markdown table that lines up in a terminal too, and prints each row as soon as it is measured.</summary>
internal sealed class Table
{
    private const int FirstColumnWidth = 28;
    private const int NarrowestColumn = 16;

    private readonly int[] widths;

    public Table(string title, params string[] headings)
    {
        widths = [FirstColumnWidth, .. headings.Skip(1).Select(heading => Math.Max(heading.Length, NarrowestColumn))];
        Console.WriteLine($"\n{title}\n");
        Row(headings);
        Row([new string('-', widths[0]), .. widths.Skip(1).Select(width => new string('-', width - 1) + ":")]);
    }

    public void Row(params string[] cells)
    {
        var padded = widths.Select((width, index) => index == 0 ? cells[0].PadRight(width) : (cells.ElementAtOrDefault(index) ?? "").PadLeft(width));
        Console.WriteLine($"| {string.Join(" | ", padded)} |");
    }
}
