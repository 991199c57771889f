using OpenGL32.Core.Rendering;

namespace OpenGL32.Core.Commands;

/// <summary>Declares what glGet answers for a name.</summary>
/// <remarks>
/// It goes on a field or property of a component or of a struct in one of its fields, on a static member, or on a method that takes a
/// <see cref="GlResult"/>. Without a name it marks a method <c>bool TryGet(GlEnum, GlResult)</c>, for a family of names.
/// </remarks>
[AttributeUsage(AttributeTargets.Field | AttributeTargets.Property | AttributeTargets.Method, AllowMultiple = true)]
public sealed class GlStateAttribute : Attribute
{
    public GlStateAttribute()
    {
    }

    public GlStateAttribute(GlEnum name) => Name = name;

    public GlEnum Name { get; }

    /// <summary>A colour, normal or depth: as an integer, [-1, 1] spans the whole range.</summary>
    public bool Normalized { get; set; }

    /// <summary>How many components of a vector are the answer, if not all four.</summary>
    public int Count { get; set; }

    /// <summary>The member has an element for each texture unit, and the active one is the answer.</summary>
    public bool PerUnit { get; set; }

    /// <summary>What restoring this field makes stale, if that differs from the rest of its struct.</summary>
    public StateGroup Changes { get; set; }
}
