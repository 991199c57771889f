using System.Globalization;
using System.Reflection;
using OpenGL32.NativeTests.Exports;

namespace OpenGL32.NativeTests.Harness;

/// <summary>GL as in C, generated from gl.xml. Calls go to the library whose context the thread made current last.</summary>
public static partial class Gl
{
    private static readonly Dictionary<string, int> Values = typeof(Gl).GetFields().Where(field => field.IsLiteral)
        .ToDictionary(field => field.Name, field => (int)field.GetRawConstantValue()!);

    /// <summary>Every bound function, in the order of their numbers.</summary>
    public static IReadOnlyList<GlFunction> BoundFunctions { get; } = [.. Declared().Select(each => new GlFunction(each.Name, each.Feature))];

    /// <summary>The bound functions that our library has.</summary>
    public static IReadOnlyList<GlFunction> Functions => field ??= [.. BoundFunctions.Where(each => EngineEntryPoints.Commands.ContainsKey(each.Name))];

    public static IReadOnlyDictionary<string, int> Constants => Values;

    private static Dictionary<string, GlFunction> FunctionsByName { get; } = BoundFunctions.ToDictionary(function => function.Name);

    public static int Constant(string name) => Values[name];

    public static string NameOf(int constant) => Values.FirstOrDefault(each => each.Value == constant).Key ?? $"0x{constant:X4}";

    public static GlFunction Function(string name) => FunctionsByName[name];

    /// <summary>Calls a function by name. See <see cref="GlFunction.Call"/>.</summary>
    public static object? Call(string name, params object?[] arguments) => Function(name).Call(arguments);
}

/// <summary>A GL function as data, for table-driven tests.</summary>
/// <param name="Name">As in C.</param>
/// <param name="Feature">The version or extension that brings it, such as GL_VERSION_1_0.</param>
public sealed record GlFunction(string Name, string Feature)
{
    public MethodInfo Method => field ??= typeof(Gl).GetMember(Name).Cast<MethodInfo>()
        .First(method => !method.GetParameters().Any(parameter => parameter.ParameterType.IsByRefLike));

    public Type[] ParameterTypes => field ??= [.. Method.GetParameters().Select(parameter => parameter.ParameterType)];

    /// <summary>
    /// Numbers are converted to the parameters' types. A pointer takes null, an nint or an array, which is pinned for the call.
    /// An array of another element type than the pointer's is converted, and so serves as input only.
    /// </summary>
    public unsafe object? Call(params object?[] arguments)
    {
        using var pins = new Pins();
        object Convert(object? argument, Type type) => argument switch
        {
            _ when !type.IsPointer => ToNumber(argument!, type),
            Array array => Pointer.Box((void*)pins.Add(WithElements(array, type.GetElementType()!)), type),
            _ => Pointer.Box((void*)(nint)(argument ?? (nint)0), type),
        };

        var converted = arguments.Select((argument, index) => Convert(argument, ParameterTypes[index])).ToArray();
        return Method.Invoke(null, BindingFlags.DoNotWrapExceptions, null, converted, null);
    }

    public override string ToString() => Name;

    private static object ToNumber(object value, Type type) =>
        type == typeof(nint) ? (nint)Convert.ToInt64(value, CultureInfo.InvariantCulture) : Convert.ChangeType(value, type, CultureInfo.InvariantCulture);

    private static Array WithElements(Array array, Type element)
    {
        if (element == typeof(void) || element.IsPointer || array.GetType().GetElementType() == element) return array;
        var converted = Array.CreateInstance(element, array.Length);
        for (var index = 0; index < array.Length; index++) converted.SetValue(ToNumber(array.GetValue(index)!, element), index);
        return converted;
    }
}
