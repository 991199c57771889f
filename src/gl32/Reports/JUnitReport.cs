using System.Text;
using System.Xml;
using System.Xml.Linq;
using OpenGL32.Tool.Comparing;

namespace OpenGL32.Tool.Reports;

/// <summary>One test case a picture: a failure if it differs, an error if it cannot be read.</summary>
internal static class JUnitReport
{
    private const string SuiteName = "gl32 compare";

    public static void Write(ComparisonRun run, Stream stream)
    {
        var errors = run.Count(Outcome.Unreadable);
        XAttribute[] totals =
        [
            new("name", SuiteName), new("tests", run.Results.Count + run.Skipped.Count),
            new("failures", run.Failures.Count() - errors), new("errors", errors), new("skipped", run.Skipped.Count),
        ];
        var cases = run.Results.Select(result => Case(run, result.Pair.Name, Verdict(result)))
            .Concat(run.Skipped.Select(file => Case(run, file.Path, new XElement("skipped", new XAttribute("message", file.Reason)))));
        using var writer = XmlWriter.Create(stream, new XmlWriterSettings { Indent = true, Encoding = new UTF8Encoding(false) });
        new XElement("testsuites", totals, new XElement("testsuite", totals, cases)).Save(writer);
    }

    private static XElement Case(ComparisonRun run, string name, XElement? verdict) =>
        new("testcase", new XAttribute("classname", Words.Printable(run.Expected)), new XAttribute("name", Words.Printable(name)), verdict);

    private static XElement? Verdict(PairResult result)
    {
        if (result.Outcome == Outcome.Same) return null;
        var message = Words.Printable(result.Message);
        return new XElement(
            result.Outcome == Outcome.Unreadable ? "error" : "failure",
            new XAttribute("type", result.Label),
            new XAttribute("message", message),
            message);
    }
}
