using System.Text;

namespace OpenGL32.Generator;

/// <summary>Writes the export of every variant of every GL command, and the table that finds one by name.</summary>
internal static class GlExportWriter
{
    public static string Write(List<Command> commands)
    {
        var exports = new StringBuilder();
        var addresses = new List<string>();
        var names = new List<string>();
        foreach (var command in commands)
        {
            var returned = command.Method.ReturnType;
            var result = returned.IsBoolean() ? "byte" : returned.Code();
            foreach (var variant in command.Variants)
            {
                var signature = new Signature(command, variant);
                exports.AppendLine(Export(command, variant.Name, names.Count, result, signature));
                addresses.Add(ExportText.Address(variant.Name, result, signature.Parameters));
                names.Add(variant.Name);
            }
        }

        return $$"""
            {{ExportText.Header}}
            namespace OpenGL32.Core.Commands;

            public static unsafe class GlEntryPoints
            {
                /// <summary>Every GL command's name, in the order of their numbers.</summary>
                public static string[] Names => [{{string.Join(", ", names.Select(name => $"\"{name}\""))}}];

            {{ExportText.Lookup(addresses)}}

            {{exports}}
            }
            """;
    }

    private static string Export(Command command, string name, int number, string result, Signature signature)
    {
        var isVoid = command.Method.ReturnsVoid;
        var guarded = !command.PerVertex || signature.Rounds;
        var call = $"GlDispatch.{command.Name}(context{string.Concat(signature.Arguments.Select(each => ", " + each))})";
        if (command.Method.ReturnType.IsBoolean()) call = $"{call} ? (byte)1 : (byte)0";
        var withoutContext = isVoid ? "" : command.WithoutContext is { } value ? $" OperatingSystem.IsWindows() ? ({result}){value} : default" : " default";

        var run = $"context.Command = {number}; {(isVoid ? "" : "returned = ")}{call};";
        var report = $$"""catch (Exception exception) { Boundary.Report("{{name}}", exception, GlContext.Current); }""";
        var body = $$"""
                {
                    if (Gate.RefusesCall) return{{withoutContext}};

                    var context = GlContext.Current;
                    if (context is null)
                    {
                        Boundary.ReportNoContext({{number}});
                        return{{withoutContext}};
                    }

                    {{(isVoid ? "" : $"{result} returned = default;")}}
                    {{(guarded ? "var hostMode = HostFloatingPoint.Enter();" : "")}}
                    try
                    {
                        {{ExportText.Trace(name, signature.Parameters)}}
                        {{run}}
                    }
                    {{report}}

                    {{(guarded ? "hostMode.Dispose();" : "")}}
                    {{(isVoid ? "" : "return returned;")}}
                }

            """;
        var declaration = ExportText.Declaration(name, result, signature.Parameters);
        if (guarded) return $"{declaration}\n{body}";

        // A per-vertex call costs little more than its jumps, so the usual case gets a way that takes none.
        return $$"""
            {{declaration}}
                {
                    if (Gate.IsOpen && !Log.Calls && GlContext.Current is { Recorder: null } context)
                    {
                        try { {{run}} }
                        {{report}}
                    }
                    else
                    {
                        Unusual_{{name}}({{ExportText.Passed(signature.Parameters)}});
                    }
                }

                [MethodImpl(MethodImplOptions.NoInlining)]
                private static void Unusual_{{name}}({{ExportText.Declared(signature.Parameters)}})
            {{body}}
            """;
    }
}
