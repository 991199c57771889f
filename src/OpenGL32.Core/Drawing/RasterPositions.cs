using OpenGL32.Core.Rendering;
using OpenGL32.Core.State;
using OpenGL32.Core.Surfaces;

namespace OpenGL32.Core.Drawing;

/// <summary>GL 1.5, 2.13: sets the raster position.</summary>
public sealed unsafe class RasterPositions(FixedState gl, Drawables drawables, Pipeline pipeline)
{
    private readonly CurrentValues values = gl.Values;

    private bool UsesFogCoordinate => gl.Fog.State.Source == GlEnum.FogCoord;

    [GlCommand("glRasterPos{2,3,4}{s,i,f,d}{,v}", Listable = true)]
    public void Set(float x, float y, float z = 0, float w = 1)
    {
        pipeline.BeforeChange(StateGroup.None);
        pipeline.Validate();
        // Selection lights nothing, and the distance is kept whether or not fog is on.
        var plan = pipeline.Geometry.Settings->Plan with
        {
            IsLit = gl.Enables[Capability.Lighting],
            Fog = UsesFogCoordinate ? FogSource.Coordinate : FogSource.EyeDepth,
        };
        pipeline.Geometry.Locate(new Vector4(x, y, z, w), plan, ref values.State, ref values.RasterPosition);
        if (values.RasterPosition.IsValid) gl.RenderMode.RasterPositionHit(values.RasterPosition.Window.Z);
    }

    [GlCommand("glWindowPos{2,3}{s,i,f,d}{,v}{,ARB}", Listable = true)]
    public void SetInWindow(float x, float y, float z = 0)
    {
        pipeline.BeforeChange(StateGroup.None);
        ref readonly var current = ref values.State;
        ref readonly var viewport = ref gl.Viewport.State;
        ref var position = ref values.RasterPosition;
        position.Window = new Vector4(x, y, viewport.Near + Arguments.Saturate(z) * (viewport.Far - viewport.Near), 1);
        if (drawables.DrawFormat.IsColorIndex) position.Index = current.Index;
        else position.Color = Arguments.Saturate(current.Color);
        position.TextureCoordinates = current.TextureCoordinates;
        position.Distance = UsesFogCoordinate ? current.FogCoordinate : 0;
        position.IsValid = true;
        gl.RenderMode.RasterPositionHit(position.Window.Z);
    }
}
