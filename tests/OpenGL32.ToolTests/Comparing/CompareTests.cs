using System.Text.Json.Nodes;
using System.Xml.Linq;

namespace OpenGL32.ToolTests.Comparing;

public sealed class CompareTests : SandboxTest
{
    [SetUp]
    public void WritePictures()
    {
        Write("old/a.png", Pictures.Gradient());
        Write("new/a.png", Pictures.Gradient());
        Write("spotted.png", Pictures.Spotted(new(8, 4, 4, 3)));
    }

    [Test]
    public async Task The_same_pictures_give_status_0() =>
        Assert.That(await Gl32(0, "compare", "old", "new"), Does.Contain("1 picture: 1 same"));

    [TestCase(1)]
    [TestCase(0, "--tolerance", "40")]
    [TestCase(0, "--max-percent", "0.4%")]
    [TestCase(1, "--max-percent", "0.3")]
    [TestCase(1, "--ignore", "8,4,4,2")]
    [TestCase(0, "--ignore", "8,4,4,2", "--ignore", "8,6,4,1")]
    public Task Options_decide_whether_a_spot_counts(int status, params string[] options) =>
        Gl32(status, ["compare", .. options, "old/a.png", "spotted.png"]);

    [TestCase("--tolerance takes a whole number from 0 to 255", "old", "new", "--tolerance", "256")]
    [TestCase("--max-percent takes a percentage", "old", "new", "--max-percent", "0,5")]
    [TestCase("--ignore takes X,Y,WIDTH,HEIGHT", "old", "new", "--ignore", "1,2,3")]
    [TestCase("'ACTUAL' missing", "old")]
    [TestCase("is empty", "old", "")]
    [TestCase("there is no file or folder nowhere", "old", "nowhere")]
    [TestCase("two files or two folders", "old", "spotted.png")]
    [TestCase("cannot write spotted.png/report.json", "old", "new", "--json", "spotted.png/report.json")]
    [TestCase("would overwrite the picture", "old", "new", "--html", "old/a.png")]
    public async Task Bad_input_gives_status_2_and_its_cause(string cause, params string[] arguments) =>
        Assert.That(await Gl32(2, ["compare", .. arguments]), Does.Contain(cause));

    [Test]
    public async Task Two_folders_without_pictures_do_not_pass()
    {
        Write("empty/notes.txt", "");
        Assert.That(await Gl32(2, "compare", "empty", "empty"), Does.Contain("holds a picture"));
    }

    [TestCase("1000000", "there is not enough memory to compare large.png")]
    [TestCase("2E00000", "there is not enough memory")]
    public async Task Short_of_memory_it_gives_status_2_and_the_cause(string heapLimit, string cause)
    {
        // Each picture takes 16 MB. The larger limit holds the two, but not a third for the report.
        var large = new Picture(2048, 2048);
        Write("old/large.png", large);
        large[0, 0] = Pictures.White;
        Write("new/large.png", large);
        Variables["DOTNET_GCHeapHardLimit"] = heapLimit;
        Assert.That(await Gl32(2, "compare", "old", "new", "--html", "out/report.html"), Does.Contain(cause).And.Not.Contain("Exception"));
    }

    [Test]
    public async Task Pictures_pair_across_extensions_and_in_subfolders()
    {
        Write("old/level 1/b.BMP", Pictures.Gradient());
        Write("new/level 1/b.png", Pictures.Gradient());
        Write("new/._a.png", "attributes");
        Assert.That(await Gl32(0, "compare", "old", "new"), Does.Contain("2 pictures: 2 same"));
    }

    [TestCase("old/b.png", "missing   b.png")]
    [TestCase("new/b.png", "extra     b.png")]
    [TestCase("new/a.png", "different a.png: the size is 9x9, not 64x48")]
    public async Task A_missing_extra_or_resized_picture_gives_status_1(string path, string line)
    {
        Write(path, Pictures.Gradient(9, 9));
        Assert.That(await Gl32(1, "compare", "old", "new"), Does.Contain(line));
    }

    [Test]
    public async Task An_unreadable_picture_gives_status_2_and_the_reports_still_list_all_worst_first()
    {
        foreach (var name in new[] { "broken", "gone", "large", "small" }) Write($"old/{name}.png", Pictures.Gradient());
        Write("new/broken.png", Read("new/a.png")[..60]);
        Write("new/large.png", Pictures.Spotted(new(0, 0, 30, 30), by: 1));
        Copy(At("spotted.png"), "new/small.png");

        var printed = await Gl32(2, "compare", "old", "new", "--json", "out/report.json", "--junit", "out/junit.xml");
        Assert.That(
            printed,
            Does.Contain("broken.png: the file is cut short").And.Contain("5 pictures: 1 unreadable, 1 missing, 2 different, 1 same"));

        var pictures = JsonNode.Parse(ReadText("out/report.json"))!["pictures"]!.AsArray();
        Assert.That(
            pictures.Select(picture => $"{picture!["name"]} {picture["outcome"]}"),
            Is.EqualTo(new[] { "broken.png unreadable", "gone.png missing", "large.png different", "small.png different", "a.png same" }));
        var difference = JsonNode.Parse("""
            {
              "comparedPixels": 3072, "differentPixels": 12, "differentPercent": 0.390625, "largestDifference": 40,
              "bounds": { "x": 8, "y": 4, "width": 4, "height": 3 }
            }
            """)!;
        Assert.That(pictures[3]!["difference"]!.ToJsonString(), Is.EqualTo(difference.ToJsonString()));

        var suite = XDocument.Load(At("out/junit.xml")).Root!.Element("testsuite")!;
        Assert.That(
            ((int)suite.Attribute("tests")!, (int)suite.Attribute("failures")!, (int)suite.Attribute("errors")!), Is.EqualTo((5, 3, 1)));
        Assert.That(
            suite.Elements("testcase").Select(test => test.Elements().SingleOrDefault()?.Name.LocalName),
            Is.EqualTo(new[] { "error", "failure", "failure", "failure", null }));
    }

    [Test]
    [Platform("Linux")]
    public async Task A_file_name_stays_text_on_the_terminal_and_in_xml_and_json()
    {
        const string Name = "[red]<b a=\"&'>\u001B[2J\n图🙂.png";
        const string Spelled = "[red]<b a=\"&'>\\u001B[2J\\u000A图🙂.png";
        Write($"new/{Name}", Pictures.Gradient());
        Assert.That(await Gl32(1, "compare", "old", "new", "--json", "report.json", "--junit", "junit.xml"), Does.Contain(Spelled));
        Assert.That((string?)JsonNode.Parse(ReadText("report.json"))!["pictures"]![0]!["name"], Is.EqualTo(Name));
        Assert.That(XDocument.Load(At("junit.xml")).Descendants("testcase").First().Attribute("name")!.Value, Is.EqualTo(Spelled));
    }
}
