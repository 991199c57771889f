using System.Runtime.InteropServices;
using System.Text.Json.Nodes;
using SixLabors.ImageSharp;
using SixLabors.ImageSharp.Formats;
using SixLabors.ImageSharp.Formats.Gif;
using SixLabors.ImageSharp.Formats.Jpeg;
using SixLabors.ImageSharp.Formats.Pbm;
using SixLabors.ImageSharp.Formats.Tga;
using SixLabors.ImageSharp.PixelFormats;

namespace OpenGL32.ToolTests.Comparing;

/// <summary>The formats besides PNG and BMP, as another library writes them.</summary>
public sealed class FormatTests : SandboxTest
{
    private static readonly Picture Original = Pictures.Draw(13, 9, (x, y) => new Rgba((byte)(x / 4 * 80), (byte)(y / 4 * 120), 40));

    private static readonly Dictionary<string, IImageEncoder> Encoders = new()
    {
        ["plain.tga"] = new TgaEncoder { BitsPerPixel = TgaBitsPerPixel.Pixel24, Compression = TgaCompression.None },
        ["runs.TGA"] = new TgaEncoder { BitsPerPixel = TgaBitsPerPixel.Pixel32, Compression = TgaCompression.RunLength },
        ["raw.ppm"] = new PbmEncoder { ColorType = PbmColorType.Rgb, Encoding = PbmEncoding.Binary },
        ["text.pnm"] = new PbmEncoder { ColorType = PbmColorType.Rgb, Encoding = PbmEncoding.Plain },
        ["a.gif"] = new GifEncoder(),
        ["b.jpg"] = new JpegEncoder { Quality = 100, ColorType = JpegColorType.YCbCrRatio444 },
    };

    private static IEnumerable<string> Names => Encoders.Keys;

    [Test]
    public void Each_gives_its_pixels([ValueSource(nameof(Names))] string name)
    {
        Write(name, Encode(name, Original));
        var comparison = PictureComparison.Of(Original, Picture.Load(At(name)), new Tolerance { Channel = name == "b.jpg" ? 4 : 0 });
        Assert.That(comparison.Matches, comparison.ToString());
    }

    [Test]
    public void A_file_cut_short_is_refused([ValueSource(nameof(Names))] string name)
    {
        // A text file's last number may lose a digit unnoticed.
        var file = Encode(name, Original);
        for (var length = 1; length < file.Length - (name == "text.pnm" ? 4 : 0); length += 3)
        {
            Write(name, file[..length]);
            Assert.That(() => Picture.Load(At(name)), Throws.TypeOf<UnreadablePictureException>(), $"{length} of {file.Length} bytes");
        }
    }

    [Test]
    public void A_damaged_file_is_read_or_refused_and_nothing_else([ValueSource(nameof(Names))] string name)
    {
        var file = Encode(name, Original);
        for (var index = 0; index < Math.Min(file.Length, 700); index++)
        {
            Write(name, [.. file[..index], (byte)(file[index] ^ (1 + index % 7)), .. file[(index + 1)..]]);
            try
            {
                var picture = Picture.Load(At(name));
                Assert.That(picture.Pixels.Length, Is.EqualTo(picture.Width * picture.Height));
            }
            catch (UnreadablePictureException refusal)
            {
                Assert.That(refusal.InnerException, Is.TypeOf<InvalidDataException>());
            }
        }
    }

    [Test]
    public void Every_frame_of_an_animation_counts()
    {
        using var animation = new Image<Rgba32>(2, 2, Color.Red);
        using var second = new Image<Rgba32>(2, 2, Color.Blue);
        animation.Frames.AddFrame(second.Frames.RootFrame);
        animation.SaveAsGif(At("a.gif"), new GifEncoder { ColorTableMode = GifColorTableMode.Local });
        Pictures.AssertSame(Picture.Load(At("a.gif")), Pictures.Draw(2, 4, (_, y) => y < 2 ? new Rgba(255, 0, 0) : new Rgba(0, 0, 255)));
    }

    [Test]
    public async Task In_folders_a_change_in_any_format_fails()
    {
        foreach (var name in Names)
        {
            Write($"old/{name}", Encode(name, Original));
            Write($"new/{name}", Encode(name, Original.Map(pixel => pixel with { Blue = 200 })));
        }

        Assert.That(await Gl32(1, "compare", "old", "new"), Does.Contain("6 pictures: 6 different"));
    }

    [Test]
    public async Task What_is_not_compared_is_named_everywhere()
    {
        Write("old/a.png", Original);
        Write("new/a.png", Original);
        Write("new/deep/scan.TIFF", "");
        Directory.CreateSymbolicLink(At("new/linked"), At("old"));

        var printed = await Gl32(0, "compare", "old", "new", "--json", "r.json", "--junit", "r.xml", "--html", "r.html");
        Assert.That(printed, Does.Contain("scan.TIFF is not compared: gl32 reads no .tiff files").And.Contain("1 same; 2 more not compared"));
        Assert.That(
            JsonNode.Parse(ReadText("r.json"))!["notCompared"]!.AsArray().Select(file => (string?)file!["path"]),
            Is.EqualTo(new[] { "new/deep/scan.TIFF", "new/linked" }));
        Assert.That(ReadText("r.xml"), Does.Match(@"scan.TIFF"">\s*<skipped"));
        Assert.That(ReadText("r.html"), Does.Contain("scan.TIFF"));
    }

    private static byte[] Encode(string name, Picture picture)
    {
        using var image = Image.LoadPixelData<Rgba32>(MemoryMarshal.AsBytes(picture.Pixels), picture.Width, picture.Height);
        using var stream = new MemoryStream();
        image.Save(stream, Encoders[name]);
        return stream.ToArray();
    }
}
