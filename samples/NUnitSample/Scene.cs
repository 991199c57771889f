using System.Runtime.InteropServices;

namespace NUnitSample;

/// <summary>The code under test. It calls opengl32 as any Windows program would, and knows nothing of OpenGL32.</summary>
internal static class Scene
{
    private const int Triangles = 0x0004;
    private const int ColorBufferBit = 0x4000;

    public static void DrawTriangle(float degrees = 0)
    {
        glClearColor(0, 0, 0.2f, 1);
        glClear(ColorBufferBit);
        glRotatef(degrees, 0, 0, 1);
        glBegin(Triangles);
        glColor3f(1, 0, 0);
        glVertex2f(-0.75f, -0.5f);
        glColor3f(0, 1, 0);
        glVertex2f(0.75f, -0.5f);
        glColor3f(0, 0, 1);
        glVertex2f(0, 0.75f);
        glEnd();
    }

    [DllImport("opengl32")]
    private static extern void glClearColor(float red, float green, float blue, float alpha);

    [DllImport("opengl32")]
    private static extern void glClear(int mask);

    [DllImport("opengl32")]
    private static extern void glRotatef(float degrees, float x, float y, float z);

    [DllImport("opengl32")]
    private static extern void glBegin(int mode);

    [DllImport("opengl32")]
    private static extern void glColor3f(float red, float green, float blue);

    [DllImport("opengl32")]
    private static extern void glVertex2f(float x, float y);

    [DllImport("opengl32")]
    private static extern void glEnd();
}
