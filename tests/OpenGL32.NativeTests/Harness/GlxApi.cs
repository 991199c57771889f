namespace OpenGL32.NativeTests.Harness;

/// <summary>glx.h, on one library and display. Every parameter of GLX is an integer or a pointer, so one signature serves.</summary>
public sealed unsafe class GlxApi(GlLibrary library, nint display)
{
    public const int UseGl = 1, BufferSize = 2, Level = 3, UseRgba = 4, DoubleBuffer = 5, Stereo = 6;
    public const int RedSize = 8, AlphaSize = 11, DepthSize = 12, StencilSize = 13, AccumRedSize = 14, Samples = 100001;
    public const int VisualId = 0x800B, Screen = 0x800C, DrawableType = 0x8010, RenderType = 0x8011, ConfigId = 0x8013;
    public const int RgbaType = 0x8014, ColorIndexType = 0x8015, RgbaBit = 1, ColorIndexBit = 2, PbufferBit = 4, DontCare = -1;
    public const int LargestPbuffer = 0x801C, DrawableWidth = 0x801D, DrawableHeight = 0x801E, PbufferHeight = 0x8040, PbufferWidth = 0x8041;
    public const int MajorVersion = 0x2091, MinorVersion = 0x2092, ContextFlags = 0x2094, ProfileMask = 0x9126, SwapInterval = 0x20F1;

    public nint Display => display;

    /// <summary>Calls a function that takes no display. An int array becomes a zero-ended attribute list.</summary>
    public nint Plain(string name, params object[] arguments)
    {
        using var pins = new Pins();
        var words = new nint[5];
        for (var index = 0; index < arguments.Length; index++)
        {
            words[index] = arguments[index] switch
            {
                int[] list => pins.Add((int[])[.. list, 0]),
                Array result => pins.Add(result),
                int number => number,
                var pointer => (nint)pointer,
            };
        }

        return ((delegate* unmanaged<nint, nint, nint, nint, nint, nint>)library.Enter(name))(words[0], words[1], words[2], words[3], words[4]);
    }

    public nint Call(string name, params object[] arguments) => Plain(name, [display, .. arguments]);

    public bool Succeeds(string name, params object[] arguments) => (int)Call(name, arguments) != 0;

    /// <summary>What a function writes through its last parameter, or null if it writes nothing.</summary>
    public int? Ask(string name, params object[] arguments)
    {
        nint[] result = [int.MinValue];
        Call(name, [.. arguments, result]);
        return (int)result[0] == int.MinValue ? null : (int)result[0];
    }

    public nint[] ChooseConfigs(params int[] attributes) => Configs("glXChooseFBConfig", 0, attributes);

    public nint[] Configs(string name, params object[] arguments)
    {
        var count = new nint[1];
        var list = Call(name, [.. arguments, count]);
        var configs = new ReadOnlySpan<nint>((void*)list, (int)count[0]).ToArray();
        Xlib.XFree(list);
        return configs;
    }

    public nint CreatePbuffer(nint config, int width, int height) => Call("glXCreatePbuffer", config, new[] { PbufferWidth, width, PbufferHeight, height });
}
