using OpenGL32.Raster.Samples;

namespace OpenGL32.Raster.Stages;

/// <summary>Writes fragments to a colour buffer. The read and the write are in one loop, as groups of a batch may overlap.</summary>
internal static unsafe class OutputStage
{
    /// <summary>The samples are those behind the buffer, if it has any.</summary>
    public static void Run(FragmentBatch* batch, uint* buffer, SamplePlane* samples = null)
    {
        var output = &batch->State->Output;
        if (output->Color != output->Alpha || output->Color.Equation != BlendEquation.Add)
        {
            if (LayerBlend.Is(output)) Write<LayerBlend>(batch, buffer, samples);
            else Write<SeparateBlend>(batch, buffer, samples);
            return;
        }

        switch (output->Color.Source, output->Color.Destination)
        {
            case (BlendFactor.One, BlendFactor.Zero): Write<NoBlend>(batch, buffer, samples); break;
            case (BlendFactor.SourceAlpha, BlendFactor.OneMinusSourceAlpha): Write<AlphaBlend>(batch, buffer, samples); break;
            case (BlendFactor.One, BlendFactor.One): Write<AdditiveBlend>(batch, buffer, samples); break;
            case (BlendFactor.SourceAlpha, BlendFactor.One): Write<AdditiveAlphaBlend>(batch, buffer, samples); break;
            case (BlendFactor.DestinationColor, BlendFactor.Zero) or (BlendFactor.Zero, BlendFactor.SourceColor):
                Write<MultiplyBlend>(batch, buffer, samples);
                break;
            case (BlendFactor.DestinationColor, BlendFactor.SourceColor): Write<DoubleMultiplyBlend>(batch, buffer, samples); break;
            default: Write<GeneralBlend>(batch, buffer, samples); break;
        }
    }

    /// <summary>Writes <see cref="Fragments.Pixels"/> through the logic op and the mask.</summary>
    public static void WritePixels(FragmentBatch* batch, uint* buffer) => Write<FinishedPixels, On>(batch, buffer);

    [MethodImpl(AggressiveInlining)]
    private static void Write<TBlend>(FragmentBatch* batch, uint* buffer, SamplePlane* samples) where TBlend : struct, IBlend
    {
        var hasExtras = batch->State->Output.HasExtras;
        if (samples is not null && hasExtras) WriteSamples<TBlend, On>(batch, buffer, samples);
        else if (samples is not null) WriteSamples<TBlend, Off>(batch, buffer, samples);
        else if (hasExtras) Write<TBlend, On>(batch, buffer);
        else Write<TBlend, Off>(batch, buffer);
    }

    [MethodImpl(NoInlining)]
    private static void Write<TBlend, TExtras>(FragmentBatch* batch, uint* buffer) where TBlend : struct, IBlend where TExtras : struct, ISwitch
    {
        var writer = new Writer<TBlend, TExtras>(batch);
        for (Group* group = batch->First, end = batch->Next; group < end; group++) writer.WritePixels(group, (int*)buffer + group->Pixel);
    }

    /// <summary>A group is split when its samples come to differ, and whole again when they are all replaced.</summary>
    [MethodImpl(NoInlining)]
    private static void WriteSamples<TBlend, TExtras>(FragmentBatch* batch, uint* buffer, SamplePlane* plane)
        where TBlend : struct, IBlend
        where TExtras : struct, ISwitch
    {
        var writer = new Writer<TBlend, TExtras>(batch);
        var replaces = typeof(TBlend) == typeof(NoBlend) && !TExtras.IsOn;
        for (Group* group = batch->First, end = batch->Next; group < end; group++)
        {
            var samples = group->Samples & SampleMask.OfPixels(group->Mask);
            ref var isSplit = ref plane->IsSplit(group->Pixel);
            if (replaces && samples == SampleMask.All) isSplit = false;
            if (!isSplit && SampleMask.IsWholePixels(samples))
            {
                group->Mask = SampleMask.ToPixels(samples);
                writer.WritePixels(group, (int*)buffer + group->Pixel);
                continue;
            }

            writer.WriteSamples(group, (int*)buffer + group->Pixel, plane, samples, isSplit);
            isSplit = true;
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

    private readonly struct Writer<TBlend, TExtras> where TBlend : struct, IBlend where TExtras : struct, ISwitch
    {
        private readonly OutputState* output;
        private readonly nint stride;
        private readonly Dithering dithering;

        [MethodImpl(AggressiveInlining)]
        public Writer(FragmentBatch* batch)
        {
            output = &batch->State->Output;
            stride = batch->Stride;
            dithering = TExtras.IsOn && output->IsShallow ? new Dithering(in *output) : default;
        }

        [MethodImpl(AggressiveInlining)]
        public void WritePixels(Group* group, int* address)
        {
            for (var part = 0; part < GroupLanes.Parts; part++)
                GroupLanes.Store(address, stride, part, Over(GroupLanes.Load(address, stride, part), group, part, GroupLanes.Mask(&group->Mask, part)));
        }

        [MethodImpl(AggressiveInlining)]
        public void WriteSamples(Group* group, int* address, SamplePlane* plane, int samples, bool wasSplit)
        {
            nint pixel = group->Pixel;
            for (var part = 0; part < GroupLanes.Parts; part++)
            {
                Vector<int> mean = GroupLanes.Load(address, stride, part), first = mean, second = mean, third = mean, fourth = mean;
                if (wasSplit)
                {
                    (first, second, third, fourth) =
                        (plane->Load(pixel, 0, part), plane->Load(pixel, 1, part), plane->Load(pixel, 2, part), plane->Load(pixel, 3, part));
                    // A pixel that is not the mean of its samples was replaced by the window system, or by a swap.
                    var isOwn = Vector.Equals(mean, SamplePlane.Mean(first, second, third, fourth));
                    if (isOwn != Vector<int>.AllBitsSet)
                    {
                        (first, second) = (Lanes.Select(isOwn, first, mean), Lanes.Select(isOwn, second, mean));
                        (third, fourth) = (Lanes.Select(isOwn, third, mean), Lanes.Select(isOwn, fourth, mean));
                    }
                }

                plane->Store(pixel, 0, part, first = Over(first, group, part, SampleMask.ToLanes(samples, 0, part)));
                plane->Store(pixel, 1, part, second = Over(second, group, part, SampleMask.ToLanes(samples, 1, part)));
                plane->Store(pixel, 2, part, third = Over(third, group, part, SampleMask.ToLanes(samples, 2, part)));
                plane->Store(pixel, 3, part, fourth = Over(fourth, group, part, SampleMask.ToLanes(samples, 3, part)));
                GroupLanes.Store(address, stride, part, SamplePlane.Mean(first, second, third, fourth));
            }
        }

        /// <summary>What stored colours become when a part's fragments cover some of them.</summary>
        [MethodImpl(AggressiveInlining)]
        private Vector<int> Over(Vector<int> stored, Group* group, int part, Vector<int> covered)
        {
            var pixels = TBlend.Apply(Group.Part(group, part), stored, output);
            if (TExtras.IsOn)
            {
                if (output->IsShallow) pixels = dithering.Apply(pixels, group->Row, part);
                if (output->Logic != LogicOperation.Copy) pixels = Logic(output->Logic, pixels, stored);
                pixels = Vector.ConditionalSelect(new Vector<int>((int)output->WriteMask), pixels, stored);
            }

            return Lanes.Select(covered, pixels, stored);
        }
    }
}
