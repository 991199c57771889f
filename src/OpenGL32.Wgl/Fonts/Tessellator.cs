using System.Numerics;

namespace OpenGL32.Wgl.Fonts;

/// <summary>The tessellator of the system's glu32. It is loaded on first use, because it imports this very library.</summary>
internal static unsafe partial class Tessellator
{
    private const string Library = "glu32.dll";
    private const uint EdgeFlagCallback = 100104;
    private const uint BeginCallback = 100100;
    private const uint VertexCallback = 100101;
    private const uint CombineCallback = 100105;
    private const uint WindingRule = 100140;
    private const uint BoundaryOnly = 100141;
    private const double NonzeroWinding = 100131;

    // A vertex's data is its index in this list plus one, since GLU takes null for no vertex.
    [ThreadStatic]
    private static List<Vector2>? points;

    [ThreadStatic]
    private static List<List<Vector2>>? primitives;

    /// <summary>Counter-clockwise triangles that cover a glyph.</summary>
    public static List<List<Vector2>> Triangles(List<List<Vector2>> contours) => Run(contours, boundaryOnly: false);

    /// <summary>The glyph's edges without overlaps: counter-clockwise around the outside, clockwise around holes.</summary>
    public static List<List<Vector2>> Boundary(List<List<Vector2>> contours) => Run(contours, boundaryOnly: true);

    private static List<List<Vector2>> Run(List<List<Vector2>> contours, bool boundaryOnly)
    {
        var tessellator = NewTess();
        if (tessellator == 0) throw new InsufficientMemoryException();
        try
        {
            (points, primitives) = ([], []);
            TessCallback(tessellator, BeginCallback, (delegate* unmanaged[Stdcall]<uint, void>)&OnBegin);
            TessCallback(tessellator, VertexCallback, (delegate* unmanaged[Stdcall]<nint, void>)&OnVertex);
            TessCallback(tessellator, CombineCallback, (delegate* unmanaged[Stdcall]<double*, nint*, float*, nint*, void>)&OnCombine);
            // Asking for edge flags rules out fans and strips.
            if (!boundaryOnly) TessCallback(tessellator, EdgeFlagCallback, (delegate* unmanaged[Stdcall]<byte, void>)&OnEdgeFlag);
            TessProperty(tessellator, WindingRule, NonzeroWinding);
            TessProperty(tessellator, BoundaryOnly, boundaryOnly ? 1 : 0);
            TessNormal(tessellator, 0, 0, 1);
            Feed(tessellator, contours, points);
            return primitives;
        }
        finally
        {
            DeleteTess(tessellator);
            (points, primitives) = (null, null);
        }
    }

    private static void Feed(nint tessellator, List<List<Vector2>> contours, List<Vector2> known)
    {
        foreach (var contour in contours) known.AddRange(contour);
        fixed (double* coordinates = new double[3 * known.Count])
        {
            var index = 0;
            TessBeginPolygon(tessellator, 0);
            foreach (var contour in contours)
            {
                TessBeginContour(tessellator);
                foreach (var point in contour)
                {
                    var place = coordinates + 3 * index;
                    (place[0], place[1]) = (point.X, point.Y);
                    TessVertex(tessellator, place, ++index);
                }

                TessEndContour(tessellator);
            }

            TessEndPolygon(tessellator);
        }
    }

    [UnmanagedCallersOnly(CallConvs = [typeof(CallConvStdcall)])]
    private static void OnBegin(uint type) => primitives!.Add([]);

    [UnmanagedCallersOnly(CallConvs = [typeof(CallConvStdcall)])]
    private static void OnVertex(nint data) => primitives![^1].Add(points![(int)data - 1]);

    [UnmanagedCallersOnly(CallConvs = [typeof(CallConvStdcall)])]
    private static void OnEdgeFlag(byte flag)
    {
    }

    [UnmanagedCallersOnly(CallConvs = [typeof(CallConvStdcall)])]
    private static void OnCombine(double* coordinates, nint* neighbours, float* weights, nint* data)
    {
        points!.Add(new Vector2((float)coordinates[0], (float)coordinates[1]));
        *data = points.Count;
    }

    [LibraryImport(Library, EntryPoint = "gluNewTess")]
    private static partial nint NewTess();

    [LibraryImport(Library, EntryPoint = "gluDeleteTess")]
    private static partial void DeleteTess(nint tessellator);

    [LibraryImport(Library, EntryPoint = "gluTessCallback")]
    private static partial void TessCallback(nint tessellator, uint which, void* callback);

    [LibraryImport(Library, EntryPoint = "gluTessProperty")]
    private static partial void TessProperty(nint tessellator, uint which, double value);

    [LibraryImport(Library, EntryPoint = "gluTessNormal")]
    private static partial void TessNormal(nint tessellator, double x, double y, double z);

    [LibraryImport(Library, EntryPoint = "gluTessBeginPolygon")]
    private static partial void TessBeginPolygon(nint tessellator, nint data);

    [LibraryImport(Library, EntryPoint = "gluTessBeginContour")]
    private static partial void TessBeginContour(nint tessellator);

    [LibraryImport(Library, EntryPoint = "gluTessVertex")]
    private static partial void TessVertex(nint tessellator, double* coordinates, nint data);

    [LibraryImport(Library, EntryPoint = "gluTessEndContour")]
    private static partial void TessEndContour(nint tessellator);

    [LibraryImport(Library, EntryPoint = "gluTessEndPolygon")]
    private static partial void TessEndPolygon(nint tessellator);
}
