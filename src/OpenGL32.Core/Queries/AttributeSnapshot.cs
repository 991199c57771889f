using OpenGL32.Core.State;

namespace OpenGL32.Core.Queries;

/// <summary>A copy of some attribute groups: their switches, and what is declared with <see cref="GlAttributeGroupAttribute"/>.</summary>
internal sealed class AttributeSnapshot
{
    private readonly ServerAttributes values = new();
    private CapabilitySet enables;
    private uint mask;

    public void Save(GlContext context, uint groups)
    {
        mask = groups;
        enables = context.State.Enables.State;
        values.Save(context, mask);
    }

    /// <summary>Writes the saved groups to a context, which need not be the one that they came from.</summary>
    public void Restore(GlContext context)
    {
        // First, so that colour material, if it ends here, keeps the colour that it had and not the restored one.
        context.State.Enables.Restore(enables, mask);
        values.Restore(context, mask);
    }
}
