using System.Reflection;

namespace OpenGL32.NativeTests.Exports;

public sealed class SignatureTests : GlTest
{
    [Test]
    public void The_commands_are_those_of_version_1_5_and_the_advertised_extensions()
    {
        var features = GetString(GL_EXTENSIONS)!.Split(' ').Concat(Enumerable.Range(0, 6).Select(minor => $"GL_VERSION_1_{minor}")).ToHashSet();
        var expected = BoundFunctions.Where(function => features.Contains(function.Feature)).Select(function => function.Name).ToList();
        // EXT_paletted_texture defines this too, but gl.xml lists it under EXT_color_subtable only.
        expected.Add("glColorSubTableEXT");
        Assert.That(expected.Except(EngineEntryPoints.Commands.Keys), Is.Empty, "missing");
        Assert.That(EngineEntryPoints.Commands.Keys.Except(BoundFunctions.Select(function => function.Name)), Is.Empty, "not in gl.xml");
    }

    [Test]
    public void Every_command_has_the_signature_in_the_registry()
    {
        static IEnumerable<Type> Types(MethodInfo method) => method.GetParameters().Select(parameter => parameter.ParameterType).Prepend(method.ReturnType);
        static bool Agree(MethodInfo ours, MethodInfo registry) =>
            Types(ours).Count() == Types(registry).Count() && Types(ours).Zip(Types(registry), Fits).All(fits => fits);

        var wrong = EngineEntryPoints.Commands.Values.Where(ours => !Agree(ours, Function(ours.Name).Method));
        Assert.That(wrong.Select(ours => $"{ours} should be {Function(ours.Name).Method}"), Is.Empty);
    }

    [Test]
    public void Version_1_1_is_exported_and_extensions_are_found_by_name()
    {
        var byKind = EngineEntryPoints.Commands.Keys.ToLookup(name => Function(name).Feature is "GL_VERSION_1_0" or "GL_VERSION_1_1");
        Assert.That(byKind[true].Count(), Is.EqualTo(336));
        Assert.That(byKind[true].Where(name => Canvas.Library.FindExport(name) == 0), Is.Empty);
        Assert.That(byKind[false].Where(name => Canvas.Library.GetProcAddress(name) == 0), Is.Empty);
    }

    [Test, Platform("Linux")]
    public unsafe void A_later_function_links_and_does_nothing()
    {
        Assert.That(((delegate* unmanaged<uint>)Canvas.Library.Enter("glCreateProgram"))(), Is.Zero);
        Assert.That(Canvas.Library.GetProcAddress("glCreateProgram"), Is.Default);
    }

    [Test, Platform("Linux")]
    public unsafe void A_later_name_of_an_extension_function_does_its_work()
    {
        ((delegate* unmanaged<int, void>)Canvas.Library.Enter("glActiveTexture"))(GL_TEXTURE2);
        Assert.That(GetInteger(GL_ACTIVE_TEXTURE), Is.EqualTo(GL_TEXTURE2));
    }

    // The bindings have int for GLenum and GLbitfield too, which the engine keeps unsigned.
    private static bool Fits(Type ours, Type registry)
    {
        if (registry.IsPointer) return ours == typeof(nint) || (ours.IsPointer && PointsAlike(ours.GetElementType()!, registry.GetElementType()!));
        var number = ours.IsEnum ? ours.GetEnumUnderlyingType() : ours;
        return number == registry || (number == typeof(uint) && registry == typeof(int));
    }

    private static bool PointsAlike(Type ours, Type registry) => ours == typeof(void) || registry == typeof(void) || Fits(ours, registry);
}
