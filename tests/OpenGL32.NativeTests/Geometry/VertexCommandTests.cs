using System.Numerics;
using System.Text.RegularExpressions;
using OpenGL32.NativeTests.Feedback;

namespace OpenGL32.NativeTests.Geometry;

/// <summary>Every type and arity of the commands of GL 1.1, 2.7, 2.9 and 2.12.</summary>
public sealed partial class VertexCommandTests : FeedbackTest
{
    [TestCaseSource(nameof(Variants), new object[] { "Vertex" })]
    public void A_vertex_defaults_to_z_0_and_w_1(string name)
    {
        var given = Vector4.Zero;
        var vertex = FeedPoints(() => given = Send(name, [6, 10, 1, 2])).Single();
        AssertNear(vertex.Window, (given / given.W) with { W = given.W });
    }

    [TestCaseSource(nameof(Variants), new object[] { "RasterPos" })]
    public void A_raster_position_defaults_to_z_0_and_w_1(string name)
    {
        var given = Send(name, [6, 10, 1, 2]);
        AssertNear(GetVector(GL_CURRENT_RASTER_POSITION), (given / given.W) with { W = given.W });
    }

    [TestCaseSource(nameof(Variants), new object[] { "WindowPos" })]
    public void A_window_position_is_neither_transformed_nor_clipped(string name)
    {
        glScalef(3, 3, 3);
        glDepthRange(0.25, 0.5);
        var given = Send(name, [-6, 100, 7]);
        AssertNear(GetVector(GL_CURRENT_RASTER_POSITION), given with { Z = given.Z == 0 ? 0.25f : 0.5f });
        Assert.That(GetInteger(GL_CURRENT_RASTER_POSITION_VALID), Is.EqualTo(GL_TRUE));
    }

    [TestCaseSource(nameof(Variants), new object[] { "TexCoord" })]
    public void Texture_coordinates_go_to_the_first_unit(string name)
    {
        glTexCoord4f(9, 9, 9, 9);
        glActiveTextureARB(GL_TEXTURE1);
        var given = Send(name, [-3, 4, 5, 6]);
        Assert.That(GetVector(GL_CURRENT_TEXTURE_COORDS), Is.EqualTo(Vector4.UnitW));
        Assert.That(FeedPoint().Texture, Is.EqualTo(given));
    }

    [TestCaseSource(nameof(Variants), new object[] { "MultiTexCoord" })]
    public void Texture_coordinates_go_to_the_named_unit(string name)
    {
        glMultiTexCoord4fARB(GL_TEXTURE2, 9, 9, 9, 9);
        var given = Send(name, [-3, 4, 5, 6], GL_TEXTURE2);
        Assert.That(GetVector(GL_CURRENT_TEXTURE_COORDS), Is.EqualTo(Vector4.UnitW));
        glActiveTextureARB(GL_TEXTURE2);
        Assert.That(GetVector(GL_CURRENT_TEXTURE_COORDS), Is.EqualTo(given));
    }

    [TestCaseSource(nameof(Variants), new object[] { "Color" })]
    public void A_colour_is_normalised(string name)
    {
        glColor4f(0, 0, 0, 0);
        var given = SendNormalized(name);
        AssertNear(GetVector(GL_CURRENT_COLOR), given, 1e-6);
        AssertNear(FeedPoint().Color, Vector4.Max(given, Vector4.Zero));
    }

    [TestCaseSource(nameof(Variants), new object[] { "Normal" })]
    public void A_normal_is_normalised(string name)
    {
        var given = SendNormalized(name);
        Assert.That(GetFloats(GL_CURRENT_NORMAL, 3), Is.EqualTo(Components(given)[..3]).Within(1e-6));
    }

    [TestCaseSource(nameof(Variants), new object[] { "SecondaryColor" })]
    public void A_secondary_colour_is_normalised(string name)
    {
        var given = SendNormalized(name);
        AssertNear(GetVector(GL_CURRENT_SECONDARY_COLOR), given, 1e-6);
    }

    [TestCaseSource(nameof(Variants), new object[] { "FogCoord" })]
    public void A_fog_coordinate_is_kept_as_given(string name)
    {
        Send(name, [-200.5]);
        Assert.That(GetFloat(GL_CURRENT_FOG_COORD), Is.EqualTo(-200.5));
    }

    [TestCaseSource(nameof(Variants), new object[] { "Index" })]
    public void An_index_is_not_normalised(string name)
    {
        Send(name, [200]);
        Assert.That(GetFloat(GL_CURRENT_INDEX), Is.EqualTo(200));
    }

    [TestCaseSource(nameof(Variants), new object[] { "Rect" })]
    public void A_rectangle_runs_from_its_first_corner_along_x(string name)
    {
        var polygons = Feed(() => Call(name, name.EndsWith('v') ? [new[] { 2, 3 }, new[] { 7, 13 }] : [2, 3, 7, 13]));
        Assert.That(Area(polygons), Is.EqualTo(50));
        Assert.That(polygons[0].Vertices[0].Window, Is.EqualTo(new Vector4(2, 3, 0, 1)));
    }

    [Test]
    public void An_edge_flag_can_be_passed_by_pointer()
    {
        glEdgeFlagv([GL_FALSE]);
        Assert.That(GetInteger(GL_EDGE_FLAG), Is.EqualTo(GL_FALSE));
    }

    private static IEnumerable<string> Variants(string command) =>
        Functions.Select(function => function.Name).Where(name => Parts().Match(name).Groups["command"].Value == command);

    /// <summary>Passes as many of the values as the command takes, and returns them with GL's defaults for the rest.</summary>
    private static Vector4 Send(string name, double[] values, params object[] leading)
    {
        var parts = Parts().Match(name).Groups;
        var taken = values[..(parts["arity"].Success ? parts["arity"].Value[0] - '0' : 1)];
        Call(name, parts["vector"].Success ? [.. leading, taken] : [.. leading, .. taken.Cast<object>()]);
        return new Vector4([.. taken.Select(value => (float)value), .. Components(Vector4.UnitW)[taken.Length..]]);
    }

    private static Vector4 SendNormalized(string name)
    {
        var parts = Parts().Match(name).Groups;
        var type = ComponentType.Of(parts["type"].Value);
        double[] values = [.. new[] { 1, -0.3, 0, 0.6 }.Select(type.Near)];
        Send(name, values);
        var normalized = new Vector4([.. values.Select(value => (float)type.Normalize(value))]);
        return parts["arity"].Value == "3" ? normalized with { W = 1 } : normalized;
    }

    [GeneratedRegex(@"^gl(?<command>[A-Za-z]+?)(?<arity>\d)?(?<type>u?[bsi]|[fd])(?<vector>v)?(ARB|EXT)?$")]
    private static partial Regex Parts();
}
