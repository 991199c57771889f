using System.Runtime.CompilerServices;
using NUnit.Framework;
using OpenGL32.Imaging;
using OpenGL32.Testing;
using Silk.NET.OpenGL;
using VerifyTests;

namespace NUnitSample;

[Parallelizable(ParallelScope.All)]
public sealed class SceneTests
{
    [Test]
    public void The_triangle_matches_its_baseline()
    {
        using var context = new OffscreenContext(128, 128);
        Scene.DrawTriangle();
        context.ReadFrame().AssertMatches("Baselines/triangle.png");
    }

    [Test]
    public void A_slight_turn_stays_within_a_tolerance()
    {
        using var context = new OffscreenContext(128, 128);
        Scene.DrawTriangle();
        var upright = context.ReadFrame();
        Scene.DrawTriangle(degrees: 0.25f);

        var comparison = PictureComparison.Of(upright, context.ReadFrame(), new Tolerance { Channel = 2, PercentOfPixels = 0.5m });
        Assert.That(comparison.Matches, comparison.ToString());
    }

    [Test]
    public void Silk_clears_inside_the_scissor_box()
    {
        using var context = new OffscreenContext(16, 16);
        var gl = GL.GetApi(context);
        gl.Enable(EnableCap.ScissorTest);
        gl.Scissor(0, 0, 8, 8);
        gl.ClearColor(1, 0, 0, 1);
        gl.Clear(ClearBufferMask.ColorBufferBit);

        // GL counts rows from the bottom, and a picture from the top.
        var frame = context.ReadFrame();
        Assert.That(frame[0, 15], Is.EqualTo(new Rgba(255, 0, 0)));
        Assert.That(frame[0, 0], Is.EqualTo(new Rgba(0, 0, 0)));
    }

    [Test]
    public async Task The_turned_triangle_matches_its_snapshot()
    {
        using var context = new OffscreenContext(128, 128);
        Scene.DrawTriangle(degrees: 90);
        await Snapshot(context.ReadFrame(), "turned");
    }

    /// <summary>With an adapter such as Verify.NUnit this is just <c>Verify(frame.ToPng(), "png")</c>.</summary>
    private static async Task Snapshot(Picture frame, string name, [CallerFilePath] string source = "")
    {
        using var verifier = new InnerVerifier(Path.Combine(Path.GetDirectoryName(source)!, "Baselines"), name);
        await verifier.VerifyStream(frame.ToPng(), "png", info: null);
    }
}
