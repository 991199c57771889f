using OpenGL32.Hosting;

namespace OpenGL32.UnitTests.Hosting;

public sealed class RepeatCounterTests
{
    [Test]
    public void A_repeated_line_passes_at_each_power_of_ten()
    {
        var counter = new RepeatCounter();

        var passed = Enumerable.Range(0, 500).Select(_ => counter.Fold("line")).OfType<string>();

        Assert.That(passed, Is.EqualTo(["line", "line (10 times so far)", "line (100 times so far)"]));
    }

    [Test]
    public void Endless_different_lines_do_not_flood_the_log()
    {
        var counter = new RepeatCounter();

        var passed = Enumerable.Range(0, 100_000).Count(number => counter.Fold($"line {number}") is not null);

        Assert.That(passed, Is.InRange(2000, 2010));
    }
}
