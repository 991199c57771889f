namespace OpenGL32.NativeTests.State;

/// <summary>A row of the state tables of GL 1.1, 6.2, with a call that changes it.</summary>
/// <param name="Selectors">The query's arguments before its pointer.</param>
/// <param name="Groups">The attribute groups that hold it.</param>
/// <param name="Initial">Its value in a new context of 32 by 32 pixels.</param>
/// <param name="Change">Gives it another value.</param>
/// <param name="Changed">That value.</param>
public sealed record StateVariable(int[] Selectors, int Groups, double[] Initial, Action Change, double[] Changed)
{
    private const int Room = 20;
    private const int Untouched = 77;

    /// <summary>The query, without its type suffix.</summary>
    public string Getter { get; init; } = "glGet";

    /// <summary>Whether an integer query maps [-1, 1] to the whole range.</summary>
    public bool IsNormalized { get; init; }

    /// <summary>Whether its groups are the client's.</summary>
    public bool IsClient { get; init; }

    /// <summary>The element types that it can be queried in.</summary>
    public Type[] Types => Getter switch
    {
        "glGet" => [typeof(float), typeof(int), typeof(double), typeof(byte)],
        "glGetTexGen" => [typeof(float), typeof(int), typeof(double)],
        "glGetClipPlane" => [typeof(double)],
        _ => [typeof(float), typeof(int)],
    };

    public double[] Read() => Read(Types[0]);

    /// <summary>Queries it, and checks that nothing is written beyond its values.</summary>
    public double[] Read(Type type)
    {
        var buffer = Array.CreateInstance(type, Room);
        buffer.SetValue((byte)Untouched, Initial.Length);
        Call(Command(type), [.. Selectors.Cast<object>(), buffer]);
        double[] values = [.. buffer.Cast<IConvertible>().Take(Initial.Length + 1).Select(value => value.ToDouble(null))];
        if (values[^1] != Untouched) Assert.Fail($"{this} writes too many values.");
        return values[..^1];
    }

    public override string ToString() => $"{Getter} {string.Join(' ', Selectors.Select(NameOf))}";

    private string Command(Type type) => Getter switch
    {
        "glGet" => $"glGet{type.Name switch { nameof(Single) => "Float", nameof(Int32) => "Integer", nameof(Byte) => "Boolean", var name => name }}v",
        "glGetClipPlane" => Getter,
        _ => $"{Getter}{type.Name switch { nameof(Single) => 'f', nameof(Int32) => 'i', _ => 'd' }}v",
    };
}
