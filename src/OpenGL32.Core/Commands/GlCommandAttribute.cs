namespace OpenGL32.Core.Commands;

/// <summary>Declares the GL commands that a method implements. The generator derives their entry points.</summary>
/// <remarks>
/// <para>
/// Braces in the pattern list alternatives: <c>glColor{3,4}{ub,f}{,v}</c>, <c>glBindTexture{,EXT}</c>. With a type suffix, the method's
/// <c>float</c> and <c>double</c> parameters are converted from that type; a digit says how many of them the caller passes (the rest
/// take their defaults), and <c>v</c> passes them through one pointer. An empty pattern declares a display-list record with no export.
/// </para>
/// <para>
/// A <c>bool</c> is a GLboolean. A parameter whose type has static <c>From</c> methods is built by the one that takes the variant's
/// type or a pointer to it; a <c>From</c> with two parameters gets the preceding argument first.
/// </para>
/// </remarks>
[AttributeUsage(AttributeTargets.Method, AllowMultiple = true)]
public sealed class GlCommandAttribute(string pattern) : Attribute
{
    public string Pattern { get; } = pattern;

    /// <summary>It is compiled into display lists. Its arguments are stored by value.</summary>
    public bool Listable { get; set; }

    /// <summary>It is legal between glBegin and glEnd.</summary>
    public bool InBeginEnd { get; set; }

    /// <summary>It is legal between glBegin and glEnd and only moves data, so it runs in the host's floating-point mode.</summary>
    public bool PerVertex { get; set; }

    /// <summary>Integer arguments map to [0, 1] or [-1, 1] (GL 1.1, table 2.6).</summary>
    public bool Normalized { get; set; }

    /// <summary>
    /// A method of the same type that runs before recording, and replaces pointers with copies that the list owns. It takes
    /// <c>recorder</c> and any of the command's parameters, matched by name; those that it replaces, by <c>ref</c>.
    /// </summary>
    public string? Capture { get; set; }

    /// <summary>A method, called like <see cref="Capture"/>, that records other commands in this one's place.</summary>
    public string? Compile { get; set; }

    /// <summary>What the command returns on Windows when no context is current, if not zero. The libGL of Linux always gives zero.</summary>
    public uint WithoutContext { get; set; }
}
