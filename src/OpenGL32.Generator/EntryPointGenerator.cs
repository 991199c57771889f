using Microsoft.CodeAnalysis;

namespace OpenGL32.Generator;

/// <summary>Turns each <c>[GlCommand]</c> and <c>[NativeExport]</c> method into its native entry points.</summary>
[Generator]
public sealed class EntryPointGenerator : IIncrementalGenerator
{
    private const string ContextType = "OpenGL32.Core.GlContext";

    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        context.RegisterSourceOutput(MethodsWith(context, "GlCommandAttribute").Collect(), static (output, found) =>
        {
            if (found.IsEmpty) return;
            var paths = ComponentPaths.From(found[0].SemanticModel.Compilation.GetTypeByMetadataName(ContextType)!);
            var commands = found
                .Select(each => new Command((IMethodSymbol)each.TargetSymbol, each.Attributes, paths))
                .OrderBy(command => command.Name, StringComparer.Ordinal)
                .ToList();
            output.AddSource("GlEntryPoints.g.cs", GlExportWriter.Write(commands));
            output.AddSource("GlDispatch.g.cs", DispatchWriter.Write(commands));
        });

        context.RegisterSourceOutput(MethodsWith(context, "NativeExportAttribute").Collect(), static (output, found) =>
        {
            if (!found.IsEmpty) output.AddSource("NativeEntryPoints.g.cs", NativeExportWriter.Write(found));
        });
    }

    private static IncrementalValuesProvider<GeneratorAttributeSyntaxContext> MethodsWith(
        IncrementalGeneratorInitializationContext context, string attribute) =>
        context.SyntaxProvider.ForAttributeWithMetadataName(
            "OpenGL32.Core.Commands." + attribute, static (_, _) => true, static (found, _) => found);
}
