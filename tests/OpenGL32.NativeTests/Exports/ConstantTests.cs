using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace OpenGL32.NativeTests.Exports;

public sealed partial class ConstantTests
{
    [Test]
    public void Every_constant_has_the_value_in_the_registry()
    {
        var registered = XElement.Load(Repository.GlRegistry).Elements("enums").Elements("enum")
            .Select(each => (Name: each.Attribute("name")!.Value, Value: each.Attribute("value")!.Value))
            .Where(each => each.Value.StartsWith("0x", StringComparison.Ordinal) && each.Value.Length <= "0xFFFFFFFF".Length)
            .Select(each => (each.Name, Value: Convert.ToUInt32(each.Value, 16)))
            .Concat(Constants.Select(each => (Name: each.Key, Value: (uint)each.Value)))
            .SelectMany(each => new[] { (Letters(each.Name), each.Value), (Letters(VendorSuffix().Replace(each.Name, "")), each.Value) })
            .ToHashSet();

        var ours = EngineEntryPoints.Load("OpenGL32.Constants").GetType("OpenGL32.GlEnum")!.GetFields().Where(field => field.IsLiteral);
        var wrong = ours.Where(field => !registered.Contains((Letters(field.Name), (uint)field.GetRawConstantValue()!)));

        Assert.That(wrong.Select(field => field.Name), Is.Empty);
    }

    private static string Letters(string name) => Ornaments().Replace(name, "").ToUpperInvariant();

    [GeneratedRegex(@"^GL_|^Gl(?=\d)|_")]
    private static partial Regex Ornaments();

    [GeneratedRegex("_(ARB|EXT|SGIS|NV|ATI)$")]
    private static partial Regex VendorSuffix();
}
