namespace OpenGL32.Wgl.Formats;

/// <summary>What a program asks of wglChoosePixelFormatARB. Unlike ChoosePixelFormat, it gets only formats that meet every wish.</summary>
internal sealed class AttributeRequest(Dictionary<WglName, int> wishes)
{
    /// <summary>The best comes first.</summary>
    public List<PixelFormat> ChooseFrom(IReadOnlyList<PixelFormat> formats)
    {
        var chosen = new List<PixelFormat>(formats).FindAll(Matches);
        chosen.Sort((first, second) => Rank(first).AsSpan().SequenceCompareTo(Rank(second)));
        return chosen;
    }

    private static bool Meets(PixelFormat format, WglName name, int wish) => name switch
    {
        WglName.NumberPixelFormats or WglName.RedShift or WglName.GreenShift or WglName.BlueShift or WglName.AlphaShift => true,
        WglName.Transparent or WglName.TransparentValue or (>= WglName.TransparentRedValue and <= WglName.TransparentIndexValue) => true,
        >= WglName.MaxPbufferPixels and <= WglName.OptimalPbufferHeight => true,
        // These concern only overlays and underlays.
        WglName.ShareDepth or WglName.ShareStencil or WglName.ShareAccum => true,
        _ when FormatAttributes.FlagOf(format, name) is { } flag => flag == (wish != 0),
        _ when FormatAttributes.KindOf(format.Descriptor, name) is { } kind => (int)kind == wish,
        _ => FormatAttributes.Of(format, name) >= wish,
    };

    private bool Matches(PixelFormat format)
    {
        foreach (var (name, wish) in wishes)
        {
            if (!Meets(format, name, wish)) return false;
        }

        return true;
    }

    /// <summary>Lower comes first. The numbers put 24 depth bits, a stencil, an accumulation buffer and no alpha before the rest.</summary>
    private int[] Rank(PixelFormat format)
    {
        var offered = format.Descriptor;
        var depthBits = FormatRequest.UsualDepthFor(wishes.GetValueOrDefault(WglName.DepthBits), wishes.GetValueOrDefault(WglName.StencilBits));
        return
        [
            offered.Has(FormatFlags.GenericFormat) ? 1 : 0,
            offered.IsColorIndex ? 1 : 0,
            format.Buffers.Samples,
            // A program that does not mention a back buffer may never swap.
            offered.Has(FormatFlags.DoubleBuffer) ? 1 : 0,
            depthBits > 0 ? FormatRequest.SizeDistance(depthBits, offered.DepthBits) : 0,
            format.Number,
        ];
    }
}
