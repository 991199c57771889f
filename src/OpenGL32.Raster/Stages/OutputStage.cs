namespace OpenGL32.Raster.Stages;

/// <summary>Writes fragments to a colour buffer. The read and the write are in one loop, as groups of a batch may overlap.</summary>
internal static unsafe class OutputStage
{
    public static void Run(FragmentBatch* batch, uint* buffer)
    {
        var output = &batch->State->Output;
        if (output->Color != output->Alpha || output->Color.Equation != BlendEquation.Add)
        {
            if (LayerBlend.Is(output)) Write<LayerBlend>(batch, buffer);
            else Write<SeparateBlend>(batch, buffer);
            return;
        }

        switch (output->Color.Source, output->Color.Destination)
        {
            case (BlendFactor.One, BlendFactor.Zero): Write<NoBlend>(batch, buffer); break;
            case (BlendFactor.SourceAlpha, BlendFactor.OneMinusSourceAlpha): Write<AlphaBlend>(batch, buffer); break;
            case (BlendFactor.One, BlendFactor.One): Write<AdditiveBlend>(batch, buffer); break;
            case (BlendFactor.SourceAlpha, BlendFactor.One): Write<AdditiveAlphaBlend>(batch, buffer); break;
            case (BlendFactor.DestinationColor, BlendFactor.Zero) or (BlendFactor.Zero, BlendFactor.SourceColor): Write<MultiplyBlend>(batch, buffer); break;
            case (BlendFactor.DestinationColor, BlendFactor.SourceColor): Write<DoubleMultiplyBlend>(batch, buffer); break;
            default: Write<GeneralBlend>(batch, buffer); break;
        }
    }

    /// <summary>Writes <see cref="Fragments.Pixels"/> through the logic op and the mask.</summary>
    public static void WritePixels(FragmentBatch* batch, uint* buffer) => Write<FinishedPixels, On>(batch, buffer);

    [MethodImpl(AggressiveInlining)]
    private static void Write<TBlend>(FragmentBatch* batch, uint* buffer) where TBlend : struct, IBlend
    {
        var output = &batch->State->Output;
        if (output->HasExtras) Write<TBlend, On>(batch, buffer);
        else Write<TBlend, Off>(batch, buffer);
    }

    [MethodImpl(NoInlining)]
    private static void Write<TBlend, TExtras>(FragmentBatch* batch, uint* buffer) where TBlend : struct, IBlend where TExtras : struct, ISwitch
    {
        var output = &batch->State->Output;
        var stride = batch->Stride;
        var dithering = TExtras.IsOn && output->IsShallow ? new Dithering(in *output) : default;
        for (Group* group = batch->First, end = batch->Next; group < end; group++)
        {
            var address = (int*)buffer + group->Pixel;
            for (var part = 0; part < GroupLanes.Parts; part++)
            {
                var stored = GroupLanes.Load(address, stride, part);
                var pixels = TBlend.Apply(Group.Part(group, part), stored, output);
                if (TExtras.IsOn)
                {
                    if (output->IsShallow) pixels = dithering.Apply(pixels, group->Row, part);
                    if (output->Logic != LogicOperation.Copy) pixels = Logic(output->Logic, pixels, stored);
                    pixels = Vector.ConditionalSelect(new Vector<int>((int)output->WriteMask), pixels, stored);
                }

                GroupLanes.Store(address, stride, part, Lanes.Select(GroupLanes.Mask(&group->Mask, part), pixels, stored));
            }
        }
    }

    /// <summary>GL 1.1, 4.1.8.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Vector<int> Logic(LogicOperation table, Vector<int> source, Vector<int> destination)
    {
        var result = Vector<int>.Zero;
        if ((table & LogicOperation.Both) != 0) result |= source & destination;
        if ((table & LogicOperation.SourceOnly) != 0) result |= Vector.AndNot(source, destination);
        if ((table & LogicOperation.DestinationOnly) != 0) result |= Vector.AndNot(destination, source);
        if ((table & LogicOperation.Neither) != 0) result |= ~(source | destination);
        return result;
    }
}
