namespace OpenGL32.Core.Queries;

/// <summary>The extension lists. Each holds the ones before it.</summary>
internal enum ExtensionList
{
    /// <summary>GDI Generic's.</summary>
    Generic,

    /// <summary>That of <c>profile=1.1</c>, which never changes.</summary>
    Version11,

    /// <summary>What fits the buffers of old games.</summary>
    Short,
    Full,
}

/// <summary>One extension.</summary>
/// <param name="Name">Without "GL_".</param>
/// <param name="Year">When it appeared.</param>
/// <param name="FirstList">The shortest list that has it.</param>
/// <param name="Commands">How the names of its commands start, without "gl", with spaces between.</param>
/// <param name="Core">The version that took its commands over, without their suffix: 12 for OpenGL 1.2, and 0 for none of ours.</param>
internal readonly record struct Extension(string Name, int Year, ExtensionList FirstList = ExtensionList.Full, string Commands = "", int Core = 0)
{
    /// <summary>An extension that repeats a part of a later version has that version's names.</summary>
    public bool HasPlainNames { get; init; }

    public ReadOnlySpan<char> Suffix => HasPlainNames ? "" : Name.AsSpan(0, Name.IndexOf('_'));

    /// <summary>Whether a command's name, without "gl" and a suffix, is one of this extension's.</summary>
    public bool Has(ReadOnlySpan<char> command)
    {
        foreach (var start in Commands.AsSpan().Split(' '))
        {
            if (Commands != "" && command.StartsWith(Commands.AsSpan(start))) return true;
        }

        return false;
    }
}
