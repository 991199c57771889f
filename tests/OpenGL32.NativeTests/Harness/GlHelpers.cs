using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using VerifyTests;

namespace OpenGL32.NativeTests.Harness;

/// <summary>Queries and assertions on the current canvas. Those that read pixels use the context's pack and transfer modes.</summary>
public static class GlHelpers
{
    private const int LongestState = 16;

    public static unsafe string? GetString(int name) => Marshal.PtrToStringAnsi((nint)glGetString(name));

    public static int GetInteger(int name) => GetIntegers(name, 1)[0];

    public static float GetFloat(int name) => GetFloats(name, 1)[0];

    public static int[] GetIntegers(int name, int count) => Query<int>(count, values => glGetIntegerv(name, values));

    public static float[] GetFloats(int name, int count) => Query<float>(count, values => glGetFloatv(name, values));

    /// <summary>The first values that a query writes to an array with room to spare.</summary>
    public static T[] Query<T>(int count, Action<T[]> query)
    {
        var values = new T[Math.Max(count, LongestState)];
        query(values);
        return values[..count];
    }

    /// <summary>Keeps an array in place for as long as the canvas lives: for vertex arrays, and feedback and selection buffers.</summary>
    public static unsafe T* Pin<T>(params T[] array) where T : unmanaged => (T*)Canvas.Current.Pins.Add(array);

    /// <summary>Makes object coordinates window coordinates. A z from 0 to 1 becomes the same depth.</summary>
    public static void UseWindowCoordinates()
    {
        glMatrixMode(GL_PROJECTION);
        glLoadIdentity();
        glOrtho(0, Canvas.Current.Width, 0, Canvas.Current.Height, 0, -1);
        glMatrixMode(GL_MODELVIEW);
        glLoadIdentity();
    }

    /// <summary>One primitive from pairs of x and y.</summary>
    public static void Draw(int mode, params ReadOnlySpan<float> coordinates)
    {
        glBegin(mode);
        for (var index = 0; index < coordinates.Length; index += 2) glVertex2f(coordinates[index], coordinates[index + 1]);
        glEnd();
    }

    public static Picture ReadPicture() => ReadPicture(0, 0, Canvas.Current.Width, Canvas.Current.Height);

    public static Picture ReadPicture(int x, int y, int width, int height)
    {
        var picture = new Picture(width, height);
        glReadPixels(x, y, width, height, GL_RGBA, GL_UNSIGNED_BYTE, picture.Pixels.AsSpan());
        return picture;
    }

    public static Rgba ReadPixel(int x, int y) => ReadPicture(x, y, 1, 1)[0, 0];

    public static float ReadDepth(int x, int y) => ReadValue<float>(x, y, GL_DEPTH_COMPONENT, GL_FLOAT);

    public static int ReadStencil(int x, int y) => ReadValue<int>(x, y, GL_STENCIL_INDEX, GL_INT);

    public static int ReadIndex(int x, int y) => ReadValue<int>(x, y, GL_COLOR_INDEX, GL_INT);

    public static void AssertNoError() => AssertError(GL_NO_ERROR);

    public static void AssertError(int expected, string? what = null) =>
        Assert.That(ErrorName(glGetError()), Is.EqualTo(ErrorName(expected)), what ?? "glGetError");

    /// <summary>Checks that there is no error yet, and that the call raises this one.</summary>
    public static void AssertError(int expected, Action call, [CallerArgumentExpression(nameof(call))] string what = "")
    {
        AssertError(GL_NO_ERROR, $"before {what}");
        call();
        AssertError(expected, what);
    }

    public static void AssertPixel(int x, int y, Rgba expected, int tolerance = 0) => AssertRectangle(x, y, 1, 1, expected, tolerance);

    public static void AssertAllPixels(Rgba expected, int tolerance = 0) =>
        AssertRectangle(0, 0, Canvas.Current.Width, Canvas.Current.Height, expected, tolerance);

    public static void AssertRectangle(int x, int y, int width, int height, Rgba expected, int tolerance = 0)
    {
        var pixels = ReadPicture(x, y, width, height).Pixels;
        var wrong = Array.FindIndex(pixels, pixel => pixel.DistanceTo(expected) > tolerance);
        if (wrong >= 0) Assert.Fail($"Pixel ({x + wrong % width}, {y + wrong / width}) is {pixels[wrong]}, not {expected} within {tolerance}.");
    }

    /// <summary>Checks that at most <paramref name="outliers"/> pixels differ by more than the tolerance.</summary>
    public static void AssertSamePicture(Picture actual, Picture expected, int tolerance = 0, int outliers = 0)
    {
        Assert.That((actual.Width, actual.Height), Is.EqualTo((expected.Width, expected.Height)));
        var count = actual.CountDifferences(expected, tolerance);
        if (count <= outliers) return;

        var first = Enumerable.Range(0, actual.Pixels.Length).First(index => actual.Pixels[index].DistanceTo(expected.Pixels[index]) > tolerance);
        var name = TestContext.CurrentContext.Test.Name;
        Assert.Fail($"{count} pixels differ by more than {tolerance}; ({first % actual.Width}, {first / actual.Width}) is {actual.Pixels[first]}, " +
            $"not {expected.Pixels[first]}. See {actual.Save(name + "-actual")} and {expected.Save(name + "-expected")}.");
    }

    /// <summary>Compares a picture with Snapshots/NAME.verified.png beside the test's source file.</summary>
    public static async Task VerifyPicture(Picture picture, [CallerMemberName] string name = "", [CallerFilePath] string source = "")
    {
        var settings = new VerifySettings();
        settings.DisableDiff();
        var directory = Directory.CreateDirectory(Path.Combine(Path.GetDirectoryName(source)!, "Snapshots"));
        using var verifier = new InnerVerifier(directory.FullName, name, settings);
        await verifier.VerifyStream(new MemoryStream(picture.ToPng()), "png", null);
    }

    private static string ErrorName(int error) => error == GL_NO_ERROR ? nameof(GL_NO_ERROR) : NameOf(error);

    private static T ReadValue<T>(int x, int y, int format, int type) where T : unmanaged =>
        Query<T>(1, values => glReadPixels(x, y, 1, 1, format, type, values.AsSpan()))[0];
}
