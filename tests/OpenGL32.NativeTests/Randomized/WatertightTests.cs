using CsCheck;

namespace OpenGL32.NativeTests.Randomized;

/// <summary>GL 1.1, 3.5.1: of two polygons with a common edge, exactly one gets a pixel centre on it.</summary>
public sealed class WatertightTests() : GlTest(Size, Size)
{
    private const int Size = 64;

    [Test]
    public void A_mesh_covers_each_pixel_once() => Seeded.Check(Gen.Select(Gen.Int.Uniform, Gen.Int[2, 24], Gen.Bool), cases: 60, mesh =>
    {
        var (seed, cells, isOnCentres) = mesh;
        var dice = new Dice(seed);
        var spacing = Math.Max(Size * 1.5f / cells, 4);
        float Place(int line)
        {
            var position = (line + (line == 0 || line == cells ? 0 : dice.Real(-0.15f, 0.15f))) * spacing - Size / 4;
            return isOnCentres ? MathF.Round(position * 2) / 2 : position;
        }

        // A power of two as w leaves a position on its pixel centre.
        var corners = Enumerable.Range(0, (cells + 1) * (cells + 1))
            .Select(index => (X: Place(index % (cells + 1)), Y: Place(index / (cells + 1)), W: isOnCentres ? dice.Pick(1f, 2, 4) : dice.Real(0.2f, 5)))
            .ToArray();
        AssertCoversOnce(() =>
        {
            for (var row = 0; row < cells; row++)
            {
                glBegin(dice.Pick(GL_TRIANGLE_STRIP, GL_QUAD_STRIP));
                for (var index = 0; index < (cells + 1) * 2; index++)
                {
                    var (x, y, w) = corners[(row + index % 2) * (cells + 1) + index / 2];
                    glVertex4f(x * w, y * w, 0, w);
                }

                glEnd();
            }
        });
    });

    [Test]
    public void A_fan_that_reaches_far_outside_covers_each_pixel_once() => Seeded.Check(Gen.Select(Gen.Int.Uniform, Gen.Int[6, 60]), cases: 60, fan =>
    {
        var (seed, spokes) = fan;
        var dice = new Dice(seed);
        var (x, y) = (dice.Real(0, Size), dice.Real(0, Size));
        var rim = Enumerable.Range(0, spokes).Select(spoke =>
        {
            var (sine, cosine) = MathF.SinCos((spoke + dice.Real(0, 0.5f)) * MathF.Tau / spokes);
            var radius = dice.Pick(300, 5e3f, 1e5f, 1e7f);
            return new[] { x + cosine * radius, y + sine * radius };
        }).ToList();
        AssertCoversOnce(() => Draw(GL_TRIANGLE_FAN, [x, y, .. rim.Append(rim[0]).SelectMany(point => point)]));
    });

    [Test]
    public void The_two_sides_of_a_clip_plane_cover_each_pixel_once() => Seeded.Check(Gen.Int.Uniform, cases: 40, seed =>
    {
        var dice = new Dice(seed);
        double[] plane = [dice.Real(-1), dice.Real(-1), 0, dice.Real(-20, 20)];
        glEnable(GL_CLIP_PLANE3);
        AssertCoversOnce(() =>
        {
            foreach (var side in new[] { 1, -1 })
            {
                glClipPlane(GL_CLIP_PLANE3, plane.Select(coefficient => coefficient * side).ToArray());
                glRectf(-10, -10, Size + 10, Size + 10);
            }
        });
    });

    private static void AssertCoversOnce(Action draw)
    {
        UseWindowCoordinates();
        glClear(GL_COLOR_BUFFER_BIT);
        glEnable(GL_BLEND);
        glBlendFunc(GL_ONE, GL_ONE);
        glColor4ub(100, 100, 100, 100);
        draw();
        AssertAllPixels(new Rgba(100, 100, 100, 100));
    }
}
