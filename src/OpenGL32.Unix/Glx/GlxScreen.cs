using OpenGL32.Core.Surfaces;
using OpenGL32.Unix.X11;
using static OpenGL32.Unix.X11.Xlib;

namespace OpenGL32.Unix.Glx;

/// <summary>The configurations of one screen, and which of them each visual stands for.</summary>
/// <remarks>
/// The server knows nothing of our buffers, so its visuals are dealt out to the configurations. Where they are too few, as on a
/// server without GLX, a visual stands for the configuration that it was last handed out for.
/// </remarks>
internal sealed unsafe class GlxScreen
{
    private const int AccumBits = 16;
    private const int Multisamples = 4;

    // The first of each list is the fullest, and goes to the default visual.
    private static readonly (int Depth, int Stencil)[] DepthAndStencilBits = [(24, 8), (24, 0), (16, 0), (0, 8), (0, 0)];
    private static readonly FramebufferFormat Rgb = new() { RedBits = 8, GreenBits = 8, BlueBits = 8 };
    private static readonly FramebufferFormat Rgba = Rgb with { AlphaBits = 8 };
    private static readonly FramebufferFormat HighColor = new() { RedBits = 5, GreenBits = 6, BlueBits = 5 };
    private static readonly FramebufferFormat Indexed = new() { IndexBits = 8 };

    private readonly nint display;
    private readonly Lock gate = new();
    private readonly Dictionary<nuint, GlxConfig> configOfVisual = [];

    public GlxScreen(nint display, int number)
    {
        (this.display, Number) = (display, number);
        var visuals = ListVisuals();
        AddRgbConfigs(visuals, samples: 0);
        var paletted = visuals.FindAll(visual => visual is { Depth: 8, Class: XVisualClass.PseudoColor });
        Add(paletted.Count > 0 ? paletted : [default], [Indexed], samples: 0);
        if (Settings.Current.Profile == Profile.Full) AddRgbConfigs(visuals, Multisamples);

        // A visual that was not dealt out stands for the fullest configuration of its kind.
        foreach (var visual in visuals)
        {
            if (Configs.Find(config => IsSameKind(config.Visual, visual)) is { } fullest) configOfVisual.TryAdd(visual.Id, fullest);
        }
    }

    public int Number { get; }

    public List<GlxConfig> Configs { get; } = [];

    public GlxConfig? ConfigOf(nuint visual)
    {
        lock (gate) return visual == 0 ? null : configOfVisual.GetValueOrDefault(visual);
    }

    /// <summary>The configuration's visual, for the program to free with XFree; or null.</summary>
    public XVisualInfo* HandOutVisual(GlxConfig config)
    {
        if (!config.HasVisual) return null;
        var visual = config.Visual;
        lock (gate) configOfVisual[visual.Id] = config;
        return XGetVisualInfo(display, VisualIdMask | VisualScreenMask, &visual, out _);
    }

    private List<XVisualInfo> ListVisuals()
    {
        var pattern = new XVisualInfo { Screen = Number };
        var found = XGetVisualInfo(display, VisualScreenMask, &pattern, out var count);
        var defaultVisual = XDefaultVisual(display, Number);
        var visuals = new List<XVisualInfo>();
        foreach (var visual in new ReadOnlySpan<XVisualInfo>(found, count))
            visuals.Insert(visual.Visual == defaultVisual ? 0 : visuals.Count, visual);
        XFree(found);
        return visuals;
    }

    private static bool IsSameKind(XVisualInfo first, XVisualInfo second) =>
        (first.Depth, first.Class, first.RedMask) == (second.Depth, second.Class, second.RedMask);

    private void AddRgbConfigs(List<XVisualInfo> visuals, int samples)
    {
        var first = Configs.Count;
        Add(visuals.FindAll(visual => visual is { Depth: 24, Class: XVisualClass.TrueColor, RedMask: 0xFF0000 }), [Rgba, Rgb], samples);
        if (samples == 0) Add(visuals.FindAll(visual => visual is { Depth: 16, Class: XVisualClass.TrueColor, RedMask: 0xF800 }), [HighColor], samples);
        Add(visuals.FindAll(visual => visual is { Depth: 32, Class: XVisualClass.TrueColor, RedMask: 0xFF0000 }), [Rgba], samples);
        if (Configs.Count == first) Add([default], [Rgba, Rgb], samples);
    }

    private void Add(List<XVisualInfo> visuals, ReadOnlySpan<FramebufferFormat> colors, int samples)
    {
        if (visuals.Count == 0) return;
        var dealt = Configs.FindAll(config => IsSameKind(config.Visual, visuals[0])).Count;
        foreach (var color in colors)
        {
            foreach (var format in WithAncillaryBuffers(color with { Samples = samples }))
            {
                var config = new GlxConfig(this, Configs.Count + 1, format, visuals[dealt++ % visuals.Count]);
                configOfVisual.TryAdd(config.Visual.Id, config);
                Configs.Add(config);
            }
        }
    }

    private static IEnumerable<FramebufferFormat> WithAncillaryBuffers(FramebufferFormat color)
    {
        for (var accum = color.IsColorIndex ? 0 : AccumBits; accum >= 0; accum -= AccumBits)
        {
            var accumulating = color with { AccumRedBits = accum, AccumGreenBits = accum, AccumBlueBits = accum, AccumAlphaBits = accum };
            foreach (var (depth, stencil) in DepthAndStencilBits)
            {
                var single = accumulating with { DepthBits = depth, StencilBits = stencil };
                yield return single with { DoubleBuffered = true };
                yield return single;
            }
        }
    }
}
