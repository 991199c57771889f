using OpenGL32.Raster;

namespace OpenGL32.Core.Surfaces;

/// <summary>The drawing that is on its way to a target, as <see cref="Drawables"/> needs it.</summary>
internal interface IDrawQueue
{
    Renderer Renderer { get; }

    /// <summary>Hands everything drawn so far to the workers.</summary>
    void Flush();

    /// <summary>Returns when everything drawn so far is in the buffers.</summary>
    void Finish();

    /// <summary>Returns when the renderer's observer has been told of everything drawn so far.</summary>
    void FinishGeometry();

    /// <summary>Sends later drawing to another target. Earlier drawing is complete.</summary>
    void SetTarget(RenderTarget target);

    /// <summary>The target's colour buffers may have moved, and must be prepared again before the next drawing.</summary>
    void OnBuffersChanged();
}
