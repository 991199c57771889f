using OpenGL32.NativeTests.Rasterization;

namespace OpenGL32.NativeTests.Geometry;

/// <summary>GL 1.5, 2.8: glMultiDrawArrays and glMultiDrawElements.</summary>
public sealed unsafe class MultiDrawTests : RasterizationTest
{
    [SetUp]
    public void SetArray()
    {
        glVertexPointer(2, GL_FLOAT, 0, Pin([.. Enumerable.Range(0, Size).SelectMany(x => new[] { x + 0.5f, 0.5f })]));
        glEnableClientState(GL_VERTEX_ARRAY);
    }

    [Test]
    public void Makes_each_draw_a_primitive_of_its_own([Values("Arrays", "ArraysEXT", "Elements", "ElementsEXT")] string name, [Values] bool inList)
    {
        int[] firsts = [2, 20, 9], counts = [3, 0, 2];
        if (inList) glNewList(1, GL_COMPILE);
        if (name.StartsWith('A')) Call("glMultiDraw" + name, GL_LINE_STRIP, firsts, counts, 3);
        else Call("glMultiDraw" + name, GL_LINE_STRIP, counts, GL_UNSIGNED_BYTE, new[] { (nint)Pin<byte>(2, 3, 4), 0, (nint)Pin<byte>(9, 10) }, 3);
        if (inList)
        {
            glEndList();
            AssertCovers([]);
            Array.Clear(counts);
            glCallList(1);
        }

        AssertCovers([(2, 0), (3, 0), (9, 0)]);
    }

    [Test]
    public void Draws_nothing_if_any_argument_is_wrong()
    {
        var indexes = (void**)Pin((nint)Pin<byte>(1), (nint)Pin<byte>(2));
        AssertError(GL_INVALID_VALUE, () => glMultiDrawArrays(GL_POINTS, Pin(0, 1), Pin(1, -1), 2));
        AssertError(GL_INVALID_VALUE, () => glMultiDrawArrays(GL_POINTS, Pin(0), Pin(1), -1));
        AssertError(GL_INVALID_ENUM, () => glMultiDrawArrays(GL_POLYGON + 1, Pin(0), Pin(1), 0));
        AssertError(GL_INVALID_VALUE, () => glMultiDrawElements(GL_POINTS, Pin(1, -1), GL_UNSIGNED_BYTE, indexes, 2));
        AssertError(GL_INVALID_ENUM, () => glMultiDrawElements(GL_POINTS, Pin(1, 1), GL_FLOAT, indexes, 2));
        AssertCovers([]);
    }
}
