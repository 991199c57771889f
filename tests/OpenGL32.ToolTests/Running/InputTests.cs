using System.Text;

namespace OpenGL32.ToolTests.Running;

[Platform("Linux")]
public sealed class InputTests : SandboxTest
{
    private const string Received = """
        2 typed H
        2 typed i
        2 typed !
        3 left arrow
        5 let go
        6 right button down at 110 120
        7 right button up at 110 120

        """;

    [Test]
    public async Task Keys_and_clicks_are_in_the_queue_when_their_frame_has_ended()
    {
        Write("keys.txt", Scripted.Input);
        Assert.That(await Gl32(0, "run", "--input", "keys.txt", "--", await TestPrograms.GlxInput), Is.EqualTo(Received));
    }

    [Test]
    public async Task Spelling_order_and_encoding_do_not_matter()
    {
        string[] lines =
        [
            "[input] ; mine", "6,MouseDown,10,20,Right", "7\tmouse-up\tright\t(10, 20)", ",,,", "1 KEY Ctrl + Shift",
            "Frame 2: type H # capital", "2 = text \u201Ci\u201D", "2 press !;bang", "// and now",
            "3 keydown \"left arrow\"", "\u00A05 release LEFT\u001A",
        ];
        Write("keys.txt", [.. Encoding.Unicode.GetPreamble(), .. Encoding.Unicode.GetBytes(string.Join('\r', lines))]);
        Assert.That(await Gl32(0, "run", "--input", "keys.txt", "--", await TestPrograms.GlxInput), Is.EqualTo(Received));
    }

    [Test]
    public async Task Every_bad_line_is_named_and_the_program_does_not_start()
    {
        (string Line, string Cause)[] lines =
        [
            ("0 key a", "\"0\" is not a frame's number"), ("1.5 key a", "\"1.5\" is not a frame's number"), ("3", "the frame has no action"),
            ("3 jump", "there is no action \"jump\""), ("3 key Entr", "there is no key \"Entr\""), ("3 key ;", "no key is named"),
            ("3 click 10", "the pointer's place is two numbers"), ("3 move -1 5", "\"-1\" is not a whole number of pixels"),
            ("3 type \"open", "a quote is not closed"), ("3 type é", "a US keyboard has no"),
        ];
        Write("keys.txt", string.Join('\n', lines.Select(each => each.Line).Prepend("1 key a")));
        var printed = await Gl32(2, "run", "--input", "keys.txt", "--", "touch", "started");
        foreach (var (index, (_, cause)) in lines.Index()) Assert.That(printed, Does.Contain($"keys.txt line {index + 2}: {cause}"));
        Assert.That(List("."), Is.EqualTo(new[] { "keys.txt" }));
    }

    [Test]
    public async Task Input_for_a_program_without_a_window_is_said_to_be_lost()
    {
        Write("keys.txt", Scripted.Input);
        Assert.That(await Gl32(0, "run", "--input", "keys.txt", "--", await TestPrograms.OSMesa, "2"), Does.Contain("some input is lost"));
    }
}
