using OpenGL32.Core;
using OpenGL32.Core.Commands;

namespace OpenGL32.Unix.Glx;

/// <summary>Compiles glyphs through GL's own entry points, so that errors and the call log are those of a program doing the same.</summary>
internal static unsafe class BitmapLists
{
    private const int DefaultAlignment = 4;

    public static void Define(uint list, int width, int height, float originX, float originY, float advance, ReadOnlySpan<byte> bits)
    {
        var pixelStore = (delegate* unmanaged<GlEnum, int, void>)GlEntryPoints.Find("glPixelStorei");
        var saved = new (GlEnum Name, int Value)[]
        {
            (GlEnum.UnpackLsbFirst, 0), (GlEnum.UnpackRowLength, 0), (GlEnum.UnpackSkipRows, 0), (GlEnum.UnpackSkipPixels, 0),
            (GlEnum.UnpackAlignment, DefaultAlignment),
        };
        // The client attribute stack may be full, so the modes are exchanged by hand.
        void ExchangeModes()
        {
            foreach (ref var mode in saved.AsSpan())
            {
                int previous;
                ((delegate* unmanaged<GlEnum, int*, void>)GlEntryPoints.Find("glGetIntegerv"))(mode.Name, &previous);
                pixelStore(mode.Name, mode.Value);
                mode.Value = previous;
            }
        }

        ExchangeModes();
        ((delegate* unmanaged<uint, GlEnum, void>)GlEntryPoints.Find("glNewList"))(list, GlEnum.Compile);
        var bitmap = (delegate* unmanaged<int, int, float, float, float, float, byte*, void>)GlEntryPoints.Find("glBitmap");
        fixed (byte* rows = bits) bitmap(bits.IsEmpty ? 0 : width, bits.IsEmpty ? 0 : height, originX, originY, advance, 0, rows);
        ((delegate* unmanaged<void>)GlEntryPoints.Find("glEndList"))();
        ExchangeModes();
    }
}
