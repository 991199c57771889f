using PuppeteerSharp;

namespace OpenGL32.ToolTests.Comparing;

/// <summary>Uses the report in headless Chromium, and judges its views by screenshots.</summary>
[Platform("Linux")]
[Parallelizable(ParallelScope.Self)]
public sealed class HtmlReportTests : SandboxTest
{
    private const string MarkupName = "<img src=x onerror=\"document.title='run'\">&amp;<!--<script>.png";

    /// <summary>The section of the picture that has more blue everywhere but in a band at the top.</summary>
    private const string Large = "#picture-4";

    /// <summary>A third of the way from the scale's colour for 64 to white.</summary>
    private static readonly Rgba OffBy100 = new(255, 184, 170);

    private static readonly string[] BrowserNames = ["google-chrome", "chromium", "chromium-browser"];

    private static IBrowser browser = null!;

    private readonly List<string> complaints = [];
    private IPage page = null!;

    [OneTimeSetUp]
    public static async Task StartBrowser() => browser = await Puppeteer.LaunchAsync(new LaunchOptions
    {
        ExecutablePath = Environment.GetEnvironmentVariable("PATH")!.Split(':')
            .SelectMany(folder => BrowserNames.Select(name => Path.Combine(folder, name))).FirstOrDefault(File.Exists)
            ?? throw new FileNotFoundException("These tests need the package chromium."),
        // Chromium's sandbox does not start as root or in most containers, and the only page is our own file.
        Args = ["--no-sandbox", "--disable-gpu", "--disable-background-networking", "--disable-component-update"],
        DefaultViewport = new ViewPortOptions { Width = 1200, Height = 900 },
    });

    [OneTimeTearDown]
    public static async Task StopBrowser() => await browser.DisposeAsync();

    [SetUp]
    public async Task OpenPage()
    {
        foreach (var name in new[] { "gone", "large", "resized", "same", "small" }) Write($"old/{name}.png", Pictures.Gradient());
        Write($"new/{MarkupName}", Pictures.Gradient());
        Write("new/large.png", Pictures.Spotted(new(0, 10, 64, 38), by: 100));
        Write("new/resized.png", Pictures.Gradient(32, 48));
        Write("new/same.png", Pictures.Gradient());
        var small = Pictures.Gradient();
        small[20, 30] = new Rgba(61, 150, 100, 3);
        Write("new/small.png", small);

        page = await browser.NewPageAsync();
        page.PageError += (_, error) => complaints.Add(error.Message);
        page.Console += (_, message) => complaints.Add(message.Message.Text);
        page.Request += (_, sent) =>
        {
            var isOwn = sent.Request.IsNavigationRequest || sent.Request.Url.StartsWith("data:", StringComparison.Ordinal);
            if (!isOwn) complaints.Add(sent.Request.Url);
        };
    }

    [TearDown]
    public async Task ClosePage()
    {
        await page.DisposeAsync();
        Assert.That(complaints, Is.Empty, "the page has no errors and loads nothing");
    }

    [Test]
    public async Task The_worst_come_first_and_names_stay_text()
    {
        await Open();
        string[] order = ["gone.png", MarkupName, "resized.png", "large.png", "small.png"];
        Assert.That(await Texts("h2 .name"), Is.EqualTo(order));
        Assert.That(await Texts("#failures .name"), Is.EqualTo(order));
        Assert.That(await Texts("#same .name"), Is.EqualTo(new[] { "same.png" }));
        Assert.That(await page.GetTitleAsync(), Is.EqualTo("6 pictures: 1 missing, 1 extra, 3 different, 1 same"));
    }

    [Test]
    public async Task Without_scripts_the_pictures_stand_side_by_side()
    {
        await page.SetJavaScriptEnabledAsync(false);
        await Open();
        Assert.That((await ShownAt(".expected img", 0.5, 0.5)).Blue, Is.EqualTo(100));
        Assert.That((await ShownAt(".actual img", 0.5, 0.5)).Blue, Is.EqualTo(200));
        Assert.That(await ShownAt(".difference img", 0.5, 0.5), Is.EqualTo(OffBy100));
    }

    [Test]
    public async Task The_swipe_shows_expected_left_of_the_pointer_and_the_overlay_marks_the_difference()
    {
        await Open();
        await page.ClickAsync($"{Large} button[value=swipe]");
        Assert.That(((await ShownAt("", 0.4, 0.5)).Blue, (await ShownAt("", 0.6, 0.5)).Blue), Is.EqualTo(((byte)100, (byte)200)));

        var box = await Box($"{Large} .stage");
        await page.Mouse.ClickAsync(box.X + box.Width * 0.8m, box.Y + box.Height / 2);
        Assert.That(((await ShownAt("", 0.7, 0.5)).Blue, (await ShownAt("", 0.9, 0.5)).Blue), Is.EqualTo(((byte)100, (byte)200)));

        await page.ClickAsync($"{Large} button[value=overlay]");
        Assert.That(await ShownAt("", 0.5, 0.5), Is.EqualTo(OffBy100));
        var unchanged = await ShownAt("", 0.5, 0.1);
        Assert.That(unchanged.Red, Is.EqualTo(unchanged.Blue), "what is the same is grey");
    }

    [Test]
    public async Task The_zoom_starts_on_a_difference_and_follows_the_pointer_and_the_keys()
    {
        await Open();
        Assert.That(
            await Texts("#picture-5 .zoom :is(output, .position)"),
            Is.EqualTo(new[] { "RGBA 60 150 100 255", "RGBA 61 150 100 3", "off by 252", "Pixel 20, 30" }));

        await page.HoverAsync($"{Large} .stage .actual img");
        var box = await Box($"{Large} .stage .actual img");
        await page.Mouse.ClickAsync(box.X + box.Width * 10.5m / 64, box.Y + box.Height * 20.5m / 48);
        await page.Keyboard.PressAsync("ArrowRight");
        Assert.That(
            await Texts($"{Large} .zoom :is(output, .position)"),
            Is.EqualTo(new[] { "RGBA 33 100 100 255", "RGBA 33 100 200 255", "off by 100", "Pixel 11, 20 (held)" }));
        Assert.That(
            await Shown($"{Large} .zoom .actual canvas", 8.5 / 15, 0.5), Is.EqualTo(new Rgba(36, 100, 200)), "the next pixel, enlarged");
    }

    [Test]
    public async Task A_larger_difference_is_lighter()
    {
        int[] steps = [1, 4, 20, 150];
        Write("new/large.png", Pictures.Draw(64, 48, (x, y) => new Rgba((byte)(3 * x), (byte)(5 * y), (byte)(100 + steps[x / 16]))));
        await Open();
        var lightness = new List<double>();
        foreach (var across in new[] { 0.12, 0.37, 0.62, 0.87 })
        {
            var color = await ShownAt(".difference img", across, 0.5);
            lightness.Add(0.3 * color.Red + 0.59 * color.Green + 0.11 * color.Blue);
        }

        Assert.That(lightness, Is.Ordered.And.Unique);
    }

    [Test]
    public async Task The_blink_view_shows_each_picture_in_turn_with_its_name()
    {
        // The test is the page's clock.
        await page.EvaluateExpressionOnNewDocumentAsync("setInterval = work => { window.tick = work; }");
        await Open();
        await page.ClickAsync($"{Large} button[value=blink]");
        foreach (var (name, blue) in new[] { ("expected", 100), ("actual", 200), ("expected", 100) })
        {
            Assert.That(((await Texts($"{Large} .shown"))[0], (int)(await ShownAt("", 0.5, 0.5)).Blue), Is.EqualTo((name, blue)));
            await page.EvaluateExpressionAsync("tick()");
        }
    }

    [Test]
    public async Task The_filter_leaves_the_pictures_whose_names_match()
    {
        const string Visible = "[...document.querySelectorAll('.name')].filter(name => name.checkVisibility()).map(name => name.textContent)";
        await Open();
        await page.TypeAsync("input[type=search]", "A");
        await page.Keyboard.TypeAsync("m");
        Assert.That(await page.EvaluateExpressionAsync<string[]>(Visible), Is.EqualTo(new[] { MarkupName, MarkupName, "same.png" }));
    }

    [Test]
    public async Task A_limit_keeps_the_pictures_that_differ_most_and_lists_the_rest()
    {
        await Open("--html-pictures", "2");
        Assert.That(await Texts("h2 .name"), Is.EqualTo(new[] { "resized.png", "large.png" }));
        Assert.That(await Texts("#failures .name"), Has.Length.EqualTo(5));
    }

    private async Task Open(params string[] options)
    {
        await Gl32(1, ["compare", "old", "new", "--html", "report.html", .. options]);
        Directory.Delete(At("old"), recursive: true);
        Directory.Delete(At("new"), recursive: true);
        await page.GoToAsync(new Uri(At("report.html")).AbsoluteUri);
    }

    private Task<string[]> Texts(string selector) =>
        page.EvaluateFunctionAsync<string[]>(
            "selector => [...document.querySelectorAll(selector)].map(element => element.textContent)", selector);

    private async Task<BoundingBox> Box(string selector) => await (await page.QuerySelectorAsync(selector)).BoundingBoxAsync();

    private Task<Rgba> ShownAt(string inStage, double across, double down) => Shown($"{Large} .stage {inStage}", across, down);

    /// <summary>The colour on the screen, at a fraction of an element's width and height.</summary>
    private async Task<Rgba> Shown(string selector, double across, double down)
    {
        await (await page.QuerySelectorAsync(selector)).ScreenshotAsync(At("screen.png"));
        var screen = Picture.Load(At("screen.png"));
        return screen[(int)(screen.Width * across), (int)(screen.Height * down)];
    }
}
