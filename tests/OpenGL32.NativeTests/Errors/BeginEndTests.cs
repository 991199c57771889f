using System.Text.RegularExpressions;
using OpenGL32.NativeTests.State;

namespace OpenGL32.NativeTests.Errors;

/// <summary>GL 1.1, 2.6.3.</summary>
public sealed partial class BeginEndTests : GlTest
{
    [Test]
    public void Refuses_every_other_command_and_changes_no_state()
    {
        var before = StateCatalog.Snapshot();
        foreach (var function in Functions.Where(function => !Allowed().IsMatch(function.Name) && function.Name != nameof(glEnd)))
        {
            var memory = new byte[256];
            glBegin(GL_POINTS);
            var result = function.Call([.. function.ParameterTypes.Select(type => type.IsPointer ? (object)PinnedAddress(memory) : 1)]);
            glEnd();
            AssertError(GL_INVALID_OPERATION, function.Name);
            Assert.That(memory, Is.All.Zero, function.Name);
            if (result is IConvertible) Assert.That(result, Is.Zero, function.Name);
        }

        StateCatalog.AssertState(before);
    }

    [Test]
    public void Takes_every_command_that_describes_a_vertex()
    {
        foreach (var function in Functions.Where(function => Allowed().IsMatch(function.Name)))
        {
            object?[] arguments = [.. function.ParameterTypes.Select(type => type.IsPointer ? (object)new byte[4] : 0)];
            if (function.Name.StartsWith("glMultiTexCoord", StringComparison.Ordinal)) arguments[0] = GL_TEXTURE1;
            if (function.Name.StartsWith("glMTexCoord", StringComparison.Ordinal)) arguments[0] = GL_TEXTURE1_SGIS;
            if (function.Name.StartsWith("glMaterial", StringComparison.Ordinal)) (arguments[0], arguments[1]) = (GL_FRONT, GL_SHININESS);
            if (function.Name == nameof(glCallLists)) arguments[1] = GL_BYTE;

            glBegin(GL_POINTS);
            function.Call(arguments);
            glEnd();
            AssertError(GL_NO_ERROR, function.Name);
        }
    }

    [Test]
    public void Checks_a_list_when_it_runs()
    {
        glNewList(1, GL_COMPILE);
        glLineWidth(5);
        glEndList();

        glBegin(GL_LINES);
        glCallList(1);
        glEnd();
        AssertError(GL_INVALID_OPERATION);
        Assert.That(GetFloat(GL_LINE_WIDTH), Is.EqualTo(1));
    }

    private static unsafe nint PinnedAddress(byte[] memory) => (nint)Pin(memory);

    [GeneratedRegex(@"^gl((Vertex|Color|Normal|TexCoord|MultiTexCoord|MTexCoord|SecondaryColor|EvalCoord|EvalPoint)\d.*"
        + "|Index(ub|[sifd])v?|FogCoord[fd].*|EdgeFlagv?|Material.*|CallLists?|ArrayElement.*)$")]
    private static partial Regex Allowed();
}
