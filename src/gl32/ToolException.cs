namespace OpenGL32.Tool;

/// <summary>A reason to stop, in words for the user.</summary>
internal sealed class ToolException(string message, Exception? inner = null) : Exception(message, inner);
