using System.Collections.Immutable;
using System.Text;
using Microsoft.CodeAnalysis;

namespace OpenGL32.Generator;

/// <summary>Writes the exports of a window system: WGL, GLX or OSMesa.</summary>
internal static class NativeExportWriter
{
    public static string Write(ImmutableArray<GeneratorAttributeSyntaxContext> found)
    {
        var exports = new StringBuilder();
        var addresses = new List<string>();
        foreach (var each in found)
        {
            var method = (IMethodSymbol)each.TargetSymbol;
            var result = NativeType(method.ReturnType);
            var parameters = method.Parameters.Select(parameter => (NativeType(parameter.Type), "@" + parameter.Name)).ToList();
            foreach (var variant in each.Attributes.SelectMany(attribute => Variant.Expand((string)attribute.ConstructorArguments[0].Value!)))
            {
                exports.AppendLine(Export(method, variant.Name, result, parameters));
                addresses.Add(ExportText.Address(variant.Name, result, parameters));
            }
        }

        return $$"""
            {{ExportText.Header}}
            namespace {{found[0].TargetSymbol.ContainingAssembly.Name}};

            public static unsafe class NativeEntryPoints
            {
            {{ExportText.Lookup(addresses)}}

            {{exports}}
            }
            """;
    }

    // Both Win32's BOOL and Xlib's Bool are an int.
    private static string NativeType(ITypeSymbol type) => type.IsBoolean() ? "int" : type.Code();

    private static string Export(IMethodSymbol method, string name, string result, List<(string Type, string Name)> parameters)
    {
        var arguments = method.Parameters.Select(each => each.Type.IsBoolean() ? $"@{each.Name} != 0" : $"@{each.Name}");
        var call = $"{method.ContainingType.Code()}.{method.Name}({string.Join(", ", arguments)})";
        var succeedsAtExit = method.GetAttributes().Any(attribute => attribute.Option("SucceedsAtExit") is true);
        var refused = method.ReturnsVoid ? "" : succeedsAtExit ? " Gate.SkipsCall ? 1 : 0" : " default";
        return $$"""
            {{ExportText.Declaration(name, result, parameters)}}
                {
                    if (Gate.RefusesCall) return{{refused}};

                    using var hostMode = HostFloatingPoint.Enter();
                    try
                    {
                        Boundary.Start();
                        {{ExportText.Trace(name, parameters)}}
                        {{(method.ReturnsVoid ? "" : "return ")}}{{call}}{{(method.ReturnType.IsBoolean() ? " ? 1 : 0" : "")}};
                    }
                    catch (Exception exception)
                    {
                        Boundary.Report("{{name}}", exception, null);
                        {{(method.ReturnsVoid ? "" : "return default;")}}
                    }
                }

            """;
    }
}
