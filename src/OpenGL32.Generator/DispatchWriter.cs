using System.Text;
using Microsoft.CodeAnalysis;

namespace OpenGL32.Generator;

/// <summary>Writes what lies between an export and its method: the Begin/End check, and display-list record and replay.</summary>
internal static class DispatchWriter
{
    public static string Write(List<Command> commands)
    {
        var listable = commands.Where(command => command.Listable && command.Compile is null).ToList();
        return $$"""
            {{ExportText.Header}}
            using OpenGL32.Core.Lists;

            namespace OpenGL32.Core.Commands;

            internal enum Opcode
            {
            {{Each(listable, command => $"    {command.Name},")}}
            }

            /// <summary>Each listable command as it lies in a display list.</summary>
            internal static unsafe class Recorded
            {
            {{Each(listable, Record)}}
                public static int SizeOf(Opcode opcode) => opcode switch
                {
            {{Each(listable, command => $"        Opcode.{command.Name} => sizeof({command.Name}),")}}
                    _ => 0,
                };

                public static void Replay(GlContext context, byte* next, byte* end)
                {
                    while (next < end)
                    {
                        switch (*(Opcode*)next)
                        {
            {{Each(listable, ReplayCase)}}
                        }
                    }
                }
            }

            /// <summary>Runs a command as if the program had called it: it is recorded, executed, or both.</summary>
            internal static unsafe class GlDispatch
            {
            {{Each(commands, Dispatch)}}
            }
            """;
    }

    private static string Each(List<Command> commands, Func<Command, string> write) => string.Join("\n", commands.Select(write));

    private static string ReplayCase(Command command) =>
        $"                case Opcode.{command.Name}: (({command.Name}*)next)->Replay(context); next += sizeof({command.Name}); break;";

    private static string Execute(Command command, string prefix)
    {
        var isVoid = command.Method.ReturnsVoid;
        var arguments = string.Join(", ", command.Method.Parameters.Select(each => $"{prefix}@{each.Name}"));
        var check = $"if (context.InsideBeginEnd) {{ context.Errors.RaiseInsideBeginEnd(); return{(isVoid ? "" : " default")}; }} ";
        return $"{(command.InBeginEnd ? "" : check)}{(isVoid ? "" : "return ")}{command.Owner}.{command.Method.Name}({arguments});";
    }

    // A list goes on after a command that ran out of memory, as the program would have: its glEnd and its pops are still to come.
    private static string Replay(Command command) => command.PerVertex
        ? Execute(command, "this.")
        : $"try {{ {Execute(command, "this.")} }} catch (OutOfMemoryException) {{ context.Errors.OutOfMemory(\"there is not enough memory\"); }}";

    private static string Record(Command command) => $$"""
            [StructLayout(LayoutKind.Sequential, Pack = 4)]
            internal struct {{command.Name}}
            {
                public Opcode Opcode;
                {{string.Concat(command.Method.Parameters.Select(each => $"public {each.Type.Code()} @{each.Name}; "))}}

                public static void Append(ListRecorder recorder{{command.Parameters}})
                {
                    var record = ({{command.Name}}*)recorder.Append(sizeof({{command.Name}}));
                    record->Opcode = Opcode.{{command.Name}};
                    {{string.Concat(command.Method.Parameters.Select(each => $"record->@{each.Name} = @{each.Name}; "))}}
                }

                [MethodImpl(MethodImplOptions.{{(command.PerVertex ? "AggressiveInlining" : "NoInlining")}})]
                public readonly void Replay(GlContext context) { {{Replay(command)}} }
            }

        """;

    private static string Dispatch(Command command)
    {
        var text = new StringBuilder($$"""
                [MethodImpl(MethodImplOptions.AggressiveInlining)]
                public static {{command.Method.ReturnType.Code()}} {{command.Name}}(GlContext context{{command.Parameters}})
                {
                    {{(command.Listable ? $"if (context.Recorder is not null && !Record{command.Name}(context{command.Arguments})) return;" : "")}}
                    {{Execute(command, "")}}
                }

            """);
        if (!command.Listable) return text.ToString();

        return text.Append($$"""
                [MethodImpl(MethodImplOptions.NoInlining)]
                private static bool Record{{command.Name}}(GlContext context{{command.Parameters}})
                {
                    var recorder = context.Recorder!;
                    if (recorder.HasFailed) return recorder.AlsoExecutes;
                    try
                    {
                        {{(command.Capture is { } capture ? CallByName(command, capture) : "")}}
                        {{(command.Compile is { } compile ? CallByName(command, compile) : $"Recorded.{command.Name}.Append(recorder{command.Arguments});")}}
                    }
                    catch (Exception exception) when (exception is OutOfMemoryException or OverflowException)
                    {
                        recorder.Fail(context.Errors);
                    }

                    return recorder.AlsoExecutes;
                }

            """).ToString();
    }

    private static string CallByName(Command command, IMethodSymbol method)
    {
        var arguments = method.Parameters.Select(each => $"{(each.RefKind == RefKind.Ref ? "ref " : "")}@{each.Name}");
        return $"{(method.IsStatic ? method.ContainingType.Code() : command.Owner)}.{method.Name}({string.Join(", ", arguments)});";
    }
}
