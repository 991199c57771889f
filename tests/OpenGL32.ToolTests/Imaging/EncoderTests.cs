using System.IO.Compression;
using System.Runtime.InteropServices;
using CsCheck;
using OpenGL32.FrameFiles.Png;
using SixLabors.ImageSharp;
using SixLabors.ImageSharp.PixelFormats;

namespace OpenGL32.ToolTests.Imaging;

public sealed class EncoderTests
{
    [Test]
    public void Zlib_inflates_any_mix_of_runs_repeats_and_noise()
    {
        var piece =
            Gen.Select(Gen.Byte.Array[1, 700], Gen.Int[1, 400], (bytes, times) => Enumerable.Repeat(bytes, times).SelectMany(copy => copy));
        piece.Array[0, 6].Select(pieces => pieces.SelectMany(bytes => bytes).ToArray()).Sample(AssertRoundTrip, iter: 30, threads: 1);
    }

    [Test]
    public void Every_match_length_and_the_farthest_distance_inflate()
    {
        var noise = Noise(32768);
        AssertRoundTrip([.. noise, .. noise, 0, .. noise]);
        AssertRoundTrip([.. Enumerable.Range(1, 300).SelectMany(length => noise[..length].Append((byte)~noise[length]))]);
    }

    [TestCase(0)]
    [TestCase(1)]
    [TestCase(ZlibEncoder.MaxBlockBytes)]
    [TestCase(ZlibEncoder.MaxBlockBytes + 1)]
    public void Noise_inflates_at_the_edges_of_a_block(int length) => AssertRoundTrip(Noise(length));

    [Test]
    public void Fibonacci_counts_give_a_complete_code_of_at_most_fifteen_bits()
    {
        var code = new HuffmanCode(30);
        (code.Counts[2], code.Counts[3]) = (2, 3);
        for (var symbol = 4; symbol < 30; symbol++) code.Counts[symbol] = code.Counts[symbol - 1] + code.Counts[symbol - 2];
        code.Build();
        Assert.That(code.Lengths, Is.All.InRange(1, 15));
        Assert.That(code.Lengths.Sum(length => 1 << (15 - length)), Is.EqualTo(1 << 15));
    }

    [Test]
    public void Another_decoder_reads_our_files([Values] bool hasAlpha, [Values(1, 301)] int width)
    {
        var noise = Noise(width * 200);
        var picture =
            Pictures.Draw(width, 200, (x, y) => new Rgba((byte)x, noise[y * width + x], (byte)y, hasAlpha ? (byte)(x + y) : byte.MaxValue));
        using var decoded = Image.Load<Rgba32>(picture.ToPng());
        var bytes = new byte[width * 200 * 4];
        decoded.CopyPixelDataTo(bytes);
        Assert.That(bytes.AsSpan().SequenceEqual(MemoryMarshal.AsBytes(picture.Pixels)));
    }

    [Test]
    public void A_flat_frame_shrinks_below_one_percent() =>
        Assert.That(Pictures.Draw(1024, 768, (_, _) => Pictures.White).ToPng(), Has.Length.LessThan(1024 * 768 * 3 / 100));

    private static byte[] Noise(int length)
    {
        var bytes = new byte[length];
        new Random(1).NextBytes(bytes);
        return bytes;
    }

    private static void AssertRoundTrip(byte[] input)
    {
        var encoder = new ZlibEncoder();
        using var compressed = new MemoryStream();
        encoder.Start();
        foreach (var block in input.Chunk(ZlibEncoder.MaxBlockBytes)) compressed.Write(encoder.Compress(block, isLast: false));
        compressed.Write(encoder.Compress([], isLast: true));

        compressed.Position = 0;
        using var inflater = new ZLibStream(compressed, CompressionMode.Decompress);
        using var output = new MemoryStream();
        inflater.CopyTo(output);
        Assert.That(output.ToArray().AsSpan().SequenceEqual(input));
    }
}
