namespace OpenGL32.Core.Diagnostics;

/// <summary>One line of the call log.</summary>
public sealed class CallTrace(string name)
{
    private readonly List<string?> arguments = [];

    public CallTrace Add<T>(T value) where T : struct
    {
        arguments.Add(value.ToString());
        return this;
    }

    public void Write() => Log.Write($"{name}({string.Join(", ", arguments)})");
}
