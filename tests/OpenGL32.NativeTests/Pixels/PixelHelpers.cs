using System.Runtime.InteropServices;

namespace OpenGL32.NativeTests.Pixels;

internal static class PixelHelpers
{
    private static readonly string[] ChannelNames = ["RED", "GREEN", "BLUE", "ALPHA"];
    private static readonly float[] Scales = [0.5f, -1, 2, 0.75f];
    private static readonly float[] Biases = [0.25f, 1, -0.25f, 0];

    public static Picture Noise(int width, int height, int seed = 1)
    {
        var picture = new Picture(width, height);
        new Random(seed).NextBytes(MemoryMarshal.AsBytes(picture.Pixels.AsSpan()));
        return picture;
    }

    public static Picture Paint(int width, int height, Func<int, int, Rgba> color)
    {
        var picture = new Picture(width, height);
        for (var index = 0; index < picture.Pixels.Length; index++) picture.Pixels[index] = color(index % width, index / width);
        return picture;
    }

    public static Picture DrawPicture(Picture picture)
    {
        glDrawPixels<Rgba>(picture.Width, picture.Height, GL_RGBA, GL_UNSIGNED_BYTE, picture.Pixels);
        return picture;
    }

    public static double[] Units(Rgba pixel) => [pixel.R / 255.0, pixel.G / 255.0, pixel.B / 255.0, pixel.A / 255.0];

    /// <summary>Runs a command with a different scale and bias in every channel, if asked to.</summary>
    public static void WithTransfer(bool transfers, Action command)
    {
        glPushAttrib(GL_PIXEL_MODE_BIT);
        for (var channel = 0; transfers && channel < ChannelNames.Length; channel++)
        {
            glPixelTransferf(Constant($"GL_{ChannelNames[channel]}_SCALE"), Scales[channel]);
            glPixelTransferf(Constant($"GL_{ChannelNames[channel]}_BIAS"), Biases[channel]);
        }

        command();
        glPopAttrib();
    }

    /// <summary>What <see cref="WithTransfer"/> makes of a colour, before clamping.</summary>
    public static double[] Transferred(bool transfers, double[] color) =>
        transfers ? [.. color.Select((value, channel) => value * Scales[channel] + Biases[channel])] : color;

    /// <summary>Compiles commands into a new list without executing them.</summary>
    public static uint Compile(Action commands)
    {
        var list = glGenLists(1);
        glNewList(list, GL_COMPILE);
        commands();
        glEndList();
        return list;
    }
}
