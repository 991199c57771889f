using OpenGL32.Core.Rendering;

namespace OpenGL32.Core.Commands;

/// <summary>
/// Declares a switch for glEnable, glDisable, glIsEnabled, glGet and glPushAttrib, on the class that it concerns. It
/// becomes the member of <see cref="State.Capability"/> with the same name.
/// </summary>
/// <param name="name">What glEnable takes.</param>
/// <param name="group">The attribute group that saves it, besides GL_ENABLE_BIT.</param>
/// <param name="changes">What switching makes stale.</param>
/// <param name="startsOn">Its initial value.</param>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true)]
public sealed class GlCapabilityAttribute(GlEnum name, GlEnum group, StateGroup changes, bool startsOn = false) : Attribute
{
    public GlEnum Name { get; } = name;

    public GlEnum Group { get; } = group;

    public StateGroup Changes { get; } = changes;

    public bool StartsOn { get; } = startsOn;

    /// <summary>The length of a run of names, such as GL_LIGHT0, GL_LIGHT1...</summary>
    public int Count { get; set; }

    /// <summary>Each texture unit has its own.</summary>
    public bool PerUnit { get; set; }
}
