using OpenGL32.Core.State;
using OpenGL32.Core.Surfaces;
using OpenGL32.Raster;

namespace OpenGL32.Core.Rendering;

/// <summary>Works out where and how colours are written, for fragments and for clears alike.</summary>
internal readonly unsafe struct OutputTranslator(FixedState gl, Drawables drawables)
{
    private const uint AlphaBits = 0xFF000000, RedBits = 0x00FF0000, GreenBits = 0x0000FF00, BlueBits = 0x000000FF;

    /// <summary>For a value from 0 to 1.</summary>
    public static byte ToByte(float value) => (byte)float.ConvertToIntegerNative<int>(value * byte.MaxValue + 0.5f);

    public static uint ToPixel(Vector4 color) => (uint)(ToByte(color.W) << 24 | ToByte(color.X) << 16 | ToByte(color.Y) << 8 | ToByte(color.Z));

    /// <summary>The write mask and dithering alone.</summary>
    public OutputState Plain() => new()
    {
        WriteMask = WriteMask(),
        Levels = Levels(drawables.DrawFormat),
        Dither = gl.Enables[Capability.Dither],
        Color = BlendFunction.Replace,
        Alpha = BlendFunction.Replace,
        Logic = LogicOperation.Copy,
    };

    public OutputState ForFragments()
    {
        var output = Plain();
        var isIndex = drawables.DrawFormat.IsColorIndex;
        // GL 1.1, 4.1.8: a logic op turns blending off. GL numbers the ops by their truth tables.
        if (gl.Enables[isIndex ? Capability.IndexLogicOp : Capability.ColorLogicOp])
            output.Logic = (LogicOperation)(gl.Blending.State.LogicOp - GlEnum.Clear);
        else if (gl.Enables[Capability.Blend] && !isIndex)
            AddBlending(ref output, in gl.Blending.State);
        return output;
    }

    public void FindBuffers(in OutputState output, out uint* first, out uint* second)
    {
        var target = drawables.Draw;
        var buffers = output.WriteMask == 0 ? ColorBuffers.None : gl.ColorBuffer.DrawBuffers;
        var back = (buffers & ColorBuffers.Back) != 0 ? target.ColorOf(ColorBuffers.Back) : null;
        var front = (buffers & ColorBuffers.Front) != 0 ? target.FrontColor : null;
        first = back is not null ? back : front;
        second = front != first ? front : null;
    }

    private static uint Levels(FramebufferFormat format) => format.IsColorIndex
        ? uint.MaxValue
        : Levels(format.AlphaBits) << 24 | Levels(format.RedBits) << 16 | Levels(format.GreenBits) << 8 | Levels(format.BlueBits);

    private static uint Levels(int bits) => bits is > 0 and < 8 ? (1u << bits) - 1 : byte.MaxValue;

    /// <summary>The bits above an index are never read, so with a whole index they are written too.</summary>
    private static uint IndexWriteMask(uint mask, uint indexBits) => (mask & indexBits) == indexBits ? uint.MaxValue : mask & indexBits;

    private uint WriteMask()
    {
        ref readonly var state = ref gl.ColorBuffer.State;
        if (drawables.DrawFormat.IsColorIndex) return IndexWriteMask(state.IndexWriteMask, drawables.DrawFormat.IndexMask);

        var mask = state.WriteMask;
        var colors = (mask.Red ? RedBits : 0) | (mask.Green ? GreenBits : 0) | (mask.Blue ? BlueBits : 0);
        // Without an alpha plane that byte is never read, so it goes with the others and the mask stays a simple one.
        return colors | ((drawables.DrawFormat.AlphaBits > 0 ? mask.Alpha : colors != 0) ? AlphaBits : 0);
    }

    private void AddBlending(ref OutputState output, in BlendingState blending)
    {
        output.BlendColor = ToPixel(blending.Color);
        output.Color = Function(blending.Source, blending.Destination, blending.Equation);
        // Alpha that nobody can read may go the colours' way, which has the faster kernels.
        output.Alpha = drawables.DrawFormat.AlphaBits > 0 ? Function(blending.AlphaSource, blending.AlphaDestination, blending.AlphaEquation) : output.Color;
    }

    private BlendFunction Function(GlEnum source, GlEnum destination, GlEnum equation) => equation switch
    {
        GlEnum.FuncAdd => new(Factor(source), Factor(destination)),
        GlEnum.FuncSubtract => new(Factor(source), Factor(destination), BlendEquation.Subtract),
        GlEnum.FuncReverseSubtract => new(Factor(source), Factor(destination), BlendEquation.ReverseSubtract),
        _ => new(BlendFactor.One, BlendFactor.One, equation == GlEnum.Min ? BlendEquation.Minimum : BlendEquation.Maximum),
    };

    /// <summary>GL 1.1, 4.1.6: without an alpha plane the destination's alpha is 1.</summary>
    private BlendFactor Factor(GlEnum factor) => factor switch
    {
        GlEnum.Zero => BlendFactor.Zero,
        GlEnum.One => BlendFactor.One,
        GlEnum.SrcColor => BlendFactor.SourceColor,
        GlEnum.OneMinusSrcColor => BlendFactor.OneMinusSourceColor,
        GlEnum.SrcAlpha => BlendFactor.SourceAlpha,
        GlEnum.OneMinusSrcAlpha => BlendFactor.OneMinusSourceAlpha,
        GlEnum.DstColor => BlendFactor.DestinationColor,
        GlEnum.OneMinusDstColor => BlendFactor.OneMinusDestinationColor,
        >= GlEnum.ConstantColor => BlendFactor.ConstantColor + (byte)(factor - GlEnum.ConstantColor),
        GlEnum.DstAlpha => drawables.DrawFormat.AlphaBits > 0 ? BlendFactor.DestinationAlpha : BlendFactor.One,
        GlEnum.OneMinusDstAlpha => drawables.DrawFormat.AlphaBits > 0 ? BlendFactor.OneMinusDestinationAlpha : BlendFactor.Zero,
        _ => drawables.DrawFormat.AlphaBits > 0 ? BlendFactor.SourceAlphaSaturate : BlendFactor.Zero,
    };
}
