using Microsoft.CodeAnalysis;

namespace OpenGL32.Generator.State;

/// <summary>Derives glGet, glEnable and the attribute stacks from the declarations beside each piece of state.</summary>
[Generator]
public sealed class StateGenerator : IIncrementalGenerator
{
    public void Initialize(IncrementalGeneratorInitializationContext context) =>
        context.RegisterSourceOutput(context.CompilationProvider, static (output, compilation) =>
        {
            if (compilation.Assembly.GetTypeByMetadataName("OpenGL32.Core.GlContext") is not { } glContext) return;

            var declarations = new Declarations(glContext);
            output.AddSource("StateQueries.g.cs", QueryWriter.Write(declarations.Queried));
            output.AddSource("Capabilities.g.cs", CapabilityWriter.Write(declarations.Capabilities));
            output.AddSource("AttributeSnapshots.g.cs", SnapshotWriter.Write(declarations.Saved));
        });
}
