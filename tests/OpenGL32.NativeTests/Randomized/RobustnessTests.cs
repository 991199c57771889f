using System.Runtime.ExceptionServices;
using CsCheck;

namespace OpenGL32.NativeTests.Randomized;

public sealed class RobustnessTests
{
    private const int Size = 48;

    // Only a hang gets near this.
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private static readonly Gen<SurfaceFormat> Formats =
        Gen.OneOf(SurfaceFormat.Default, SurfaceFormat.Default, SurfaceFormat.HighColor, SurfaceFormat.ColorIndex, SurfaceFormat.ColorOnly);

    // An exception inside an entry point is caught and logged, so the log is where a fault shows.
    private static GlLibrary Library => GlLibrary.Default.With("log=faults.log");

    [TearDown]
    public void No_entry_point_caught_an_exception()
    {
        using var log = new StreamReader(new FileStream(
            Path.Combine(Path.GetDirectoryName(Library.FilePath)!, "faults.log"), FileMode.Open, FileAccess.Read, FileShare.ReadWrite));
        Assert.That(log.ReadToEnd().Split('\n').Where(line => line.Contains(" failed: ") || line.Contains("a pointer is null")).Take(5), Is.Empty);
    }

    [Test]
    public void Any_sequence_of_calls_leaves_the_context_usable() => Seeded.Check(
        Gen.Select(Formats, Gen.Select(Gen.OneOf(Functions.ToArray()), Gen.Int.Uniform).Array[500, 1500]), cases: 40, sequence => Survive(sequence.Item1, () =>
        {
            var calls = new RandomCalls();
            foreach (var (function, seed) in sequence.Item2)
            {
                var dice = new Dice(seed);
                calls.Call(function, dice);
                // Left to chance, most of a sequence would be spent inside glBegin, or under a state that draws nothing.
                if (dice.OneIn(10)) glEnd();
                if (dice.OneIn(40)) glEndList();
                if (dice.OneIn(200)) new RandomScene(seed, isPortable: false).SetState();
                if (dice.OneIn(30)) new RandomScene(seed, isPortable: false).DrawPrimitives(dice.Hazardous);
            }
        }),
        sequence => $"{sequence.Item1}: {string.Join(' ', sequence.Item2.TakeLast(30))}");

    [Test]
    public void Infinite_huge_and_degenerate_geometry_leaves_the_context_usable() => Seeded.Check(
        Gen.Select(Formats, Gen.Int.Uniform), cases: 60, scene => Survive(scene.Item1, () =>
        {
            var dice = new Dice(scene.Item2);
            var random = new RandomScene(scene.Item2, isPortable: false);
            for (var layer = 0; layer < 20; layer++)
            {
                glPushAttrib(GL_ALL_ATTRIB_BITS);
                random.SetState();
                if (dice.OneIn(2)) glLoadMatrixf([.. Enumerable.Range(0, 16).Select(_ => dice.Hazardous())]);
                random.DrawPrimitives(dice.Hazardous);
                glBegin(dice.Integer(GL_POINTS, GL_POLYGON));
                for (var vertex = 0; vertex < 12; vertex++)
                {
                    glColor4f(dice.Hazardous(), dice.Hazardous(), dice.Hazardous(), dice.Hazardous());
                    glTexCoord4f(dice.Hazardous(), dice.Hazardous(), 0, dice.Hazardous());
                    glVertex4f(dice.Hazardous(), dice.Hazardous(), dice.Hazardous(), dice.Hazardous());
                }

                glEnd();
                glPopAttrib();
            }
        }));

    private static void Survive(SurfaceFormat format, Action abuse)
    {
        ExceptionDispatchInfo? failure = null;
        var thread = new Thread(() =>
        {
            try
            {
                using var canvas = new Canvas(Size, Size, format, Library);
                abuse();
                AssertStillDraws(format);
            }
            catch (Exception exception)
            {
                failure = ExceptionDispatchInfo.Capture(exception);
            }
        });
        thread.IsBackground = true;
        thread.Start();
        Assert.That(thread.Join(Patience), "The calls hang.");
        failure?.Throw();
    }

    private static void AssertStillDraws(SurfaceFormat format)
    {
        glEnd();
        glEndList();
        glRenderMode(GL_RENDER);
        foreach (var capability in new[] { GL_SCISSOR_TEST, GL_DITHER }) glDisable(capability);
        foreach (var mode in new[] { GL_PACK_ROW_LENGTH, GL_PACK_SKIP_ROWS, GL_PACK_SKIP_PIXELS, GL_PACK_SWAP_BYTES }) glPixelStorei(mode, 0);
        foreach (var mode in new[] { GL_MAP_COLOR, GL_INDEX_SHIFT, GL_INDEX_OFFSET, GL_GREEN_BIAS }) glPixelTransferi(mode, 0);
        glPixelTransferi(GL_GREEN_SCALE, 1);
        glBindFramebuffer(GL_FRAMEBUFFER, 0);
        glDrawBuffer(GL_FRONT);
        glReadBuffer(GL_FRONT);
        glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
        glIndexMask(uint.MaxValue);
        glClearColor(0, 1, 0, 1);
        glClearIndex(255);
        glClear(GL_COLOR_BUFFER_BIT);
        Assert.That(format.Color == ColorFormat.Index8 ? ReadIndex(5, 5) : ReadPixel(5, 5).G, Is.EqualTo(255));
    }
}
