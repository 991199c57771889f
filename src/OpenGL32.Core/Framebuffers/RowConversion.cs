using OpenGL32.Core.Surfaces;

namespace OpenGL32.Core.Framebuffers;

/// <summary>Makes blitted values ones that a destination of another depth can hold.</summary>
internal readonly struct RowConversion
{
    private const int ChannelBits = 8;

    private readonly FramebufferFormat destination;

    /// <summary>0 for colours.</summary>
    private readonly double depthScale;

    private RowConversion(FramebufferFormat destination, double depthScale)
    {
        this.destination = destination;
        this.depthScale = depthScale;
    }

    public static RowConversion? ForColors(FramebufferFormat destination) =>
        destination.IsColorIndex || destination.BlueBits == ChannelBits ? null : new RowConversion(destination, 0);

    public static RowConversion? ForDepths(FramebufferFormat source, FramebufferFormat destination) =>
        source.MaxDepth == destination.MaxDepth ? null : new RowConversion(destination, (double)destination.MaxDepth / source.MaxDepth);

    public void Apply(Span<uint> row)
    {
        foreach (ref var value in row)
        {
            value = depthScale != 0
                ? (uint)(value * depthScale + 0.5)
                : Round(value, 24, destination.AlphaBits) | Round(value, 16, destination.RedBits)
                    | Round(value, 8, destination.GreenBits) | Round(value, 0, destination.BlueBits);
        }
    }

    /// <summary>One channel, at the nearest level of the surface and widened to eight bits again.</summary>
    private static uint Round(uint pixel, int shift, int bits)
    {
        var levels = bits is > 0 and < ChannelBits ? (1u << bits) - 1 : byte.MaxValue;
        var level = ((byte)(pixel >> shift) * levels + byte.MaxValue / 2) / byte.MaxValue;
        return (level * byte.MaxValue + levels / 2) / levels << shift;
    }
}
