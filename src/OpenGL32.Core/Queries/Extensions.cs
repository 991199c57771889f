using System.Text;

namespace OpenGL32.Core.Queries;

/// <summary>Which extensions, and which of their commands, the profile offers.</summary>
public static class Extensions
{
    private const int Version11 = 11;
    private const string GenericNames = "GL_EXT_bgra GL_EXT_paletted_texture";

    private static ExtensionList Offered => Settings.Current.Profile switch
    {
        Profile.Generic => ExtensionList.Generic,
        Profile.Version11 => ExtensionList.Version11,
        _ => ExtensionList.Full,
    };

    /// <summary>Whether a command belongs to an offered extension, or to an offered version above 1.1.</summary>
    public static bool Provide(string command)
    {
        var stem = StemOf(command, out var suffix);
        foreach (var extension in ExtensionTable.Rows)
        {
            if (extension.FirstList > Offered || !extension.Has(stem)) continue;
            if (suffix.SequenceEqual(extension.Suffix)) return true;
            if (suffix.IsEmpty && extension.Core > Version11 && Offered == ExtensionList.Full) return true;
        }

        return false;
    }

    /// <summary>Whether the profile hides a command that the library has. The core name of an offered extension's command is not hidden.</summary>
    public static bool Withhold(string command)
    {
        var stem = StemOf(command, out var suffix);
        if (Offered == ExtensionList.Full || Provide(command)) return false;
        if (!suffix.IsEmpty) return true;

        var isLater = false;
        foreach (var extension in ExtensionTable.Rows)
        {
            if (extension.Core == Version11 || !extension.Has(stem)) continue;
            if (extension.FirstList <= Offered) return false;
            isLater = true;
        }

        return isLater;
    }

    /// <summary>GL_EXTENSIONS. Games cut it short, and search it for a name and a space, so it starts with the oldest and ends with a space.</summary>
    internal static string List(string windowSystemNames, bool isShort)
    {
        if (Offered == ExtensionList.Generic) return (OperatingSystem.IsWindows() ? "GL_WIN_swap_hint " : "") + GenericNames;

        var list = isShort && Offered == ExtensionList.Full ? ExtensionList.Short : Offered;
        var text = new StringBuilder();
        for (var year = ExtensionTable.FirstYear; year <= ExtensionTable.LastYear; year++)
        {
            foreach (var extension in ExtensionTable.Rows)
            {
                if (extension.Year == year && extension.FirstList <= list) text.Append("GL_").Append(extension.Name).Append(' ');
            }
        }

        return text.Append(windowSystemNames).ToString();
    }

    private static ReadOnlySpan<char> StemOf(string command, out ReadOnlySpan<char> suffix)
    {
        var name = command.StartsWith("gl", StringComparison.Ordinal) ? command.AsSpan("gl".Length) : [];
        suffix = name.EndsWith("ARB") ? "ARB" : name.EndsWith("EXT") ? "EXT" : name.EndsWith("SGIS") ? "SGIS" : "";
        return name[..^suffix.Length];
    }
}
