using System.Xml.Linq;

namespace OpenGL32.NativeTests.Randomized;

/// <summary>Calls any GL function with arguments that may be right or wrong, but never with memory that the caller does not own.</summary>
internal sealed unsafe class RandomCalls
{
    private const int BufferElements = 1 << 16;
    private const int LargestCount = 40;

    private static readonly XElement Registry = XElement.Load(Repository.GlRegistry);
    private static readonly XElement Unregistered =
        XElement.Load(Path.Combine(Repository.Root, "tests", "OpenGL32.NativeTests", "Harness", "unregistered.xml"));

    private static readonly int[] AnyConstant = [.. Constants.Values];
    private static readonly int[] HazardousIntegers = [int.MinValue, int.MaxValue, int.MaxValue - 7, -100_000, 65536, 1 << 24, 16385];

    private static readonly ILookup<string, int> Groups = Registry.Elements("enums").Elements("enum")
        .Where(each => Constants.ContainsKey(Attribute(each, "name")))
        .SelectMany(each => Attribute(each, "group").Split(','), (each, group) => (group, Value: Constant(Attribute(each, "name"))))
        .ToLookup(each => each.group, each => each.Value);

    private static readonly Dictionary<string, XElement[]> Parameters = new[] { Registry, Unregistered }.Elements("commands").Elements()
        .ToDictionary(command => command.Element("proto")!.Element("name")!.Value, command => command.Elements("param").ToArray());

    private readonly nint floats, doubles, indices, indexPointers, results;

    /// <summary>Makes the buffers for the current canvas, and points every vertex array at one.</summary>
    public RandomCalls()
    {
        var dice = new Dice(0);
        float[] numbers = [.. Enumerable.Range(0, BufferElements).Select(_ => dice.Hazardous())];
        floats = (nint)Pin(numbers);
        doubles = (nint)Pin(Array.ConvertAll(numbers, number => (double)number));
        indices = (nint)Pin(Array.ConvertAll(numbers, _ => dice.Integer(0, LargestCount)));
        indexPointers = (nint)Pin([.. Enumerable.Range(0, 2 * LargestCount).Select(place => indices + place * sizeof(int))]);
        results = (nint)Pin(new double[BufferElements]);
        foreach (var unit in new[] { GL_TEXTURE3, GL_TEXTURE2, GL_TEXTURE1, GL_TEXTURE0 })
        {
            glClientActiveTextureARB(unit);
            glInterleavedArrays(GL_T4F_C4F_N3F_V4F, 0, (void*)floats);
        }

        glSecondaryColorPointer(3, GL_FLOAT, 0, (void*)floats);
        glFogCoordPointer(GL_FLOAT, 0, (void*)floats);
        glIndexPointer(GL_FLOAT, 0, (void*)floats);
        glEdgeFlagPointer(0, (void*)floats);
    }

    public void Call(GlFunction function, Dice dice)
    {
        // A list that calls itself twice rightly takes 2^64 steps.
        if (function.Name.StartsWith("glCallList", StringComparison.Ordinal) && MayBeCompiling()) return;
        var isBounded = function.ParameterTypes.Any(type => type.IsPointer) || TakesMemoryOrTime(function.Name);
        function.Call([.. Parameters[function.Name].Zip(function.ParameterTypes, (parameter, type) => Argument(parameter, type, isBounded, dice))]);
    }

    private static string Attribute(XElement element, string name) => element.Attribute(name)?.Value ?? "";

    private static bool MayBeCompiling()
    {
        var list = -1;
        glGetIntegerv(GL_LIST_INDEX, &list);
        return list != 0;
    }

    private static bool TakesMemoryOrTime(string name) =>
        Array.Exists(["glDrawArrays", "glArrayElement", "glLockArrays", "glPixelStore", "glCopyTex", "glEvalMesh"],
            prefix => name.StartsWith(prefix, StringComparison.Ordinal));

    private static object Narrow(int value, Type type) => Type.GetTypeCode(type) switch
    {
        TypeCode.Byte => (byte)value,
        TypeCode.SByte => (sbyte)value,
        TypeCode.Int16 => (short)value,
        TypeCode.UInt16 => (ushort)value,
        TypeCode.UInt32 => (uint)value,
        _ => (object)value,
    };

    private object Argument(XElement parameter, Type type, bool isBounded, Dice dice)
    {
        var name = parameter.Element("name")!.Value;
        if (type.IsPointer)
        {
            if (!parameter.Value.StartsWith("const", StringComparison.Ordinal)) return results;
            if (type == typeof(void**)) return indexPointers;
            var buffer = type == typeof(double*) ? doubles : name == "indices" || type == typeof(int*) || type == typeof(uint*) ? indices : floats;
            return buffer + dice.Integer(0, 1000) * sizeof(double);
        }

        var group = Attribute(parameter, "group");
        if (group != "" && Groups.Contains(group) && !dice.OneIn(12)) return Narrow(dice.Pick([.. Groups[group]]), type);
        if (parameter.Element("ptype")!.Value == "GLenum" || (name == "param" && !isBounded && dice.OneIn(2))) return Narrow(dice.Pick(AnyConstant), type);
        if ((type == typeof(float) || type == typeof(double)) && !(isBounded && name == "param")) return dice.Hazardous();
        if (!isBounded && dice.OneIn(5)) return Narrow(dice.Pick(HazardousIntegers), type);
        return Narrow(dice.OneIn(3) ? dice.Integer(-2, LargestCount) : dice.Pick(0, 0, 1, 2, 4, 8), type);
    }
}
