using OpenGL32.Core.Rendering;

namespace OpenGL32.Core.Commands;

/// <summary>Declares that glPushAttrib saves a component's field or property.</summary>
/// <remarks>
/// State that is no plain value puts it on a method <c>T Save(T? reused)</c>, and names a <see cref="Restore"/>. Restoring may
/// happen in another context than saving did.
/// </remarks>
/// <param name="group">The bit of the mask.</param>
/// <param name="changes">What becomes stale if the restored value differs.</param>
[AttributeUsage(AttributeTargets.Field | AttributeTargets.Property | AttributeTargets.Method)]
public sealed class GlAttributeGroupAttribute(GlEnum group, StateGroup changes = StateGroup.None) : Attribute
{
    public GlEnum Group { get; } = group;

    public StateGroup Changes { get; } = changes;

    /// <summary>The group is one of glPushClientAttrib's.</summary>
    public bool Client { get; set; }

    /// <summary>A method of the same type that takes the saved value, in place of an assignment.</summary>
    public string? Restore { get; set; }

    /// <summary>A method of the same type, without parameters.</summary>
    public string? BeforeSave { get; set; }

    /// <summary>A method of the same type, without parameters.</summary>
    public string? AfterRestore { get; set; }
}
