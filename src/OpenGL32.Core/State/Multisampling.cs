using OpenGL32.Core.Rendering;

namespace OpenGL32.Core.State;

public struct MultisampleState()
{
    [GlState(GlEnum.SampleCoverageValue)]
    public float CoverageValue = 1;

    [GlState(GlEnum.SampleCoverageInvert)]
    public bool InvertsCoverage;
}

/// <summary>GL 1.5, 3.2.1 and 4.1.3.</summary>
[GlCapability(GlEnum.Multisample, GlEnum.MultisampleBit, StateGroup.Rasterization | StateGroup.Fragment, startsOn: true)]
[GlCapability(GlEnum.SampleAlphaToCoverage, GlEnum.MultisampleBit, StateGroup.Fragment)]
[GlCapability(GlEnum.SampleAlphaToOne, GlEnum.MultisampleBit, StateGroup.Fragment)]
[GlCapability(GlEnum.SampleCoverage, GlEnum.MultisampleBit, StateGroup.Fragment)]
public sealed class Multisampling(StateChanges changes)
{
    [GlAttributeGroup(GlEnum.MultisampleBit, StateGroup.Fragment)]
    public MultisampleState State = new();

    [GlCommand("glSampleCoverage{,ARB}", Listable = true)]
    public void Coverage(float value, bool inverts)
    {
        changes.Store(StateGroup.Fragment, ref State.CoverageValue, Arguments.Saturate(value));
        changes.Store(StateGroup.Fragment, ref State.InvertsCoverage, inverts);
    }
}
