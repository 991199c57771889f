using System.Numerics;

namespace OpenGL32.NativeTests.Fragments;

/// <summary>Covers the window with one colour and depth. Its size is odd, so that whole and partial pixel groups are both tried.</summary>
public abstract class FragmentTest(SurfaceFormat? format = null) : GlTest(19, 5, format)
{
    protected static IEnumerable<int> Comparisons => Enumerable.Range(GL_NEVER, 8);

    [SetUp]
    public void StartInWindowCoordinates() => UseWindowCoordinates();

    protected static Vector4 ToVector(Rgba color) => new Vector4(color.R, color.G, color.B, color.A) / byte.MaxValue;

    protected static Rgba ToPixel(Vector4 color) => Rgba.FromUnit(color.X, color.Y, color.Z, color.W);

    protected static bool Passes(int function, int incoming, int other) => function switch
    {
        GL_NEVER => false,
        GL_LESS => incoming < other,
        GL_EQUAL => incoming == other,
        GL_LEQUAL => incoming <= other,
        GL_GREATER => incoming > other,
        GL_NOTEQUAL => incoming != other,
        GL_GEQUAL => incoming >= other,
        _ => true,
    };

    protected static void Clear(Rgba color)
    {
        var unit = ToVector(color);
        glClearColor(unit.X, unit.Y, unit.Z, unit.W);
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    }

    protected static void Cover(Rgba color, float z = 0)
    {
        glColor4ub(color.R, color.G, color.B, color.A);
        Cover(z);
    }

    protected static void Cover(float z = 0)
    {
        glPushMatrix();
        glTranslatef(0, 0, z);
        glRectf(0, 0, Canvas.Current.Width, Canvas.Current.Height);
        glPopMatrix();
    }
}
