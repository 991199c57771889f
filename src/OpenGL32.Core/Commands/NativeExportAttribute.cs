namespace OpenGL32.Core.Commands;

/// <summary>
/// Exports a static method of a window system under each name of the pattern. The entry point loads the settings, guards the
/// floating-point mode, logs the call, and returns zero if the method throws. A <c>bool</c> crosses as an int.
/// </summary>
[AttributeUsage(AttributeTargets.Method, AllowMultiple = true)]
public sealed class NativeExportAttribute(string pattern) : Attribute
{
    public string Pattern { get; } = pattern;

    /// <summary>It returns true, not zero, when the call is skipped because the process is ending.</summary>
    public bool SucceedsAtExit { get; set; }
}
