namespace OpenGL32.Hosting;

/// <summary>The words that settings take, in any letter case.</summary>
internal static class Keywords
{
    /// <summary>Null if the value is not a switch.</summary>
    public static bool? Switch(string value) => value.ToLowerInvariant() switch
    {
        "1" or "on" or "yes" or "y" or "true" or "enable" or "enabled" => true,
        "0" or "off" or "no" or "n" or "false" or "disable" or "disabled" or "none" => false,
        _ => null,
    };

    public static bool Contains(string value) =>
        Switch(value) is not null || value.ToLowerInvariant() is Settings.StandardError or "auto" or "all" or "full" or "generic" or "default";
}
