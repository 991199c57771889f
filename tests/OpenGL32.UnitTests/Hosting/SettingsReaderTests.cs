using System.Text;
using OpenGL32.Hosting;

namespace OpenGL32.UnitTests.Hosting;

public sealed class SettingsReaderTests
{
    private static readonly string Folder = Path.GetFullPath("game");

    private static IEnumerable<Encoding> Encodings =>
    [
        new UTF8Encoding(false), new UTF8Encoding(true), new UnicodeEncoding(false, true), new UnicodeEncoding(true, true),
        new UnicodeEncoding(false, false), new UnicodeEncoding(true, false),
    ];

    [Test]
    public void Every_unicode_encoding_and_line_end_reads_the_same(
        [ValueSource(nameof(Encodings))] Encoding encoding, [Values("\r\n", "\n", "\r")] string end)
    {
        var reader = Read([.. encoding.GetPreamble(), .. encoding.GetBytes($"threads=3{end}{end}log=журнал.txt{end}")]);
        Assert.That(reader.Settings, Is.EqualTo(new Settings { Threads = 3, LogPath = Path.Combine(Folder, "журнал.txt") }));
        Assert.That(reader.Problems, Is.Empty);
    }

    [TestCase("texture_budget_mb=64")]
    [TestCase("[OpenGL32] ; mine\n\t Texture_Budget_MB \t=\u00A064  ")]
    [TestCase("; texture_budget_mb=1\n# more\n// and more\ntexture_budget_mb = 64 ; enough")]
    [TestCase("texture_budget_mb = \"64\"# enough")]
    [TestCase("texture_budget_mb = \u201C64\u201D")]
    [TestCase("texture_budget_mb = 64;enough")]
    [TestCase("texture_budget_mb = 64 // enough\nlog = disabled\ncapture_dir = off")]
    [TestCase("texture-budget-mb: '64'\u001A")]
    [TestCase("OPENGL32_TEXTURE_BUDGET_MB=64")]
    [TestCase("texture_budget_mb=1\ntexture_budget_mb=64\nthreads=")]
    public void Spelling_does_not_matter(string text)
    {
        var reader = Read(text);
        Assert.That(reader.Settings, Is.EqualTo(new Settings { TextureBudgetMegabytes = 64 }));
        Assert.That(reader.Problems, Is.Empty);
    }

    [TestCase("threads=-1", "threads must be a whole number from 1 to 64, not \"-1\"")]
    [TestCase("texture_budget_mb=99999999999", "must be a whole number")]
    [TestCase("texture_budget_mb=1,024", "must be a whole number")]
    [TestCase("clamp_to_edge=maybe", "must be on or off")]
    [TestCase("extensions=few", "must be auto, short or all")]
    [TestCase("profile=fast", "must be full, 1.1 or generic")]
    [TestCase("log=verbose", "must be on, off, stderr or a file")]
    [TestCase("log=verbose; more.txt", "must be on, off, stderr or a file")]
    [TestCase("log=%NO_SUCH_VARIABLE%/gl.log", "(NO_SUCH_VARIABLE is not)")]
    [TestCase("capture_dir=yes", "must be a folder")]
    [TestCase("thread=2", "there is no setting \"thread\"")]
    [TestCase("clamp_to_edge", "is not of the form name = value")]
    [TestCase("[opengl32", "is not of the form name = value")]
    [TestCase("log=\"a.txt", "has no closing quote")]
    public void A_bad_line_is_named_with_its_cause_and_the_rest_applies(string line, string cause)
    {
        var reader = Read($"\n{line}\ncapture_exit=on");
        Assert.That(reader.Settings, Is.EqualTo(new Settings { CaptureExit = true }));
        Assert.That(reader.Problems, Has.One.Items.And.All.StartsWith("opengl32.ini line 2 is ignored").And.All.Contains(cause));
    }

    [TestCase("log=a;b#c.txt", "a;b#c.txt")]
    [TestCase("log=\"it's ; here.txt\"", "it's ; here.txt")]
    [TestCase("log=on", "opengl32.log")]
    [TestCase("log = on; comment", "opengl32.log")]
    [TestCase("log = ON#comment.", "opengl32.log")]
    [TestCase("log = enabled", "opengl32.log")]
    [TestCase("log = gl.log; comment", "gl.log")]
    [TestCase("log = C# at 50% or 100%.log", "C# at 50% or 100%.log")]
    [TestCase("log = ~gl.log", "~gl.log")]
    [TestCase("log_calls=on", "opengl32.log")]
    public void The_log_lies_beside_the_library(string line, string name) =>
        Assert.That(Read(line).Settings.LogPath, Is.EqualTo(Path.Combine(Folder, name)));

    [Test]
    public void Paths_start_from_the_temporary_and_the_home_folder()
    {
        var settings = Read("log = %TEMP%\\gl.log\ncapture_dir = ~/frames").Settings;
        Assert.That(settings.LogPath, Is.EqualTo(Path.Combine(Path.GetTempPath(), "gl.log")));
        Assert.That(
            settings.CaptureDirectory, Is.EqualTo(Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.UserProfile), "frames")));
    }

    [Test]
    public void A_full_path_in_a_variable_is_not_expanded()
    {
        var path = Path.Combine(Folder, "%PATH%");
        var reader = Read("");
        reader.ReadVariables(name => name == "OPENGL32_CAPTURE_DIR" ? path : null);
        Assert.That(reader.Settings.CaptureDirectory, Is.EqualTo(path));
    }

    [Test]
    public void A_value_in_a_code_page_applies_with_a_warning()
    {
        var reader = Read(Encoding.Latin1.GetBytes("; réglages\nlog=café.txt"));
        Assert.That(reader.Settings.LogPath, Does.StartWith(Path.Combine(Folder, "caf")));
        Assert.That(reader.Problems, Has.One.Items.And.All.StartsWith("opengl32.ini line 2 is not Unicode"));
    }

    [Test]
    public void A_good_variable_wins_over_the_file_and_a_bad_one_does_not()
    {
        var variables =
            new Dictionary<string, string> { ["OPENGL32_THREADS"] = "\"7\" ", ["OPENGL32_PROFILE"] = "slow", ["OPENGL32_LOG"] = "off" };
        var reader = Read("threads=2\nprofile=generic\nlog=on");
        reader.ReadVariables(variables.GetValueOrDefault);
        Assert.That(reader.Settings, Is.EqualTo(new Settings { Threads = 7, Profile = Profile.Generic }));
        Assert.That(reader.Problems, Has.One.Items.And.All.StartsWith("OPENGL32_PROFILE is ignored"));
    }

    [Test]
    public void A_file_that_notepad_named_txt_is_found()
    {
        var folder = Directory.CreateTempSubdirectory();
        File.WriteAllText(Path.Combine(folder.FullName, "opengl32.ini.txt"), "threads=9");
        var reader = new SettingsReader(folder.FullName);
        reader.ReadFile();
        folder.Delete(recursive: true);
        Assert.That(reader.Settings.Threads, Is.EqualTo(9));
    }

    private static SettingsReader Read(string text) => Read(Encoding.UTF8.GetBytes(text));

    private static SettingsReader Read(byte[] bytes)
    {
        var reader = new SettingsReader(Folder);
        reader.ReadText(bytes);
        return reader;
    }
}
