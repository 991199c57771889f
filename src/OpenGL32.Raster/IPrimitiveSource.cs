using OpenGL32.Raster.Setup;

namespace OpenGL32.Raster;

/// <summary>Turns the geometry commands of a job into primitives. Each thread that runs jobs has one of its own.</summary>
public unsafe interface IPrimitiveSource : IDisposable
{
    /// <summary>What a primitive that goes on in the next job must tell it.</summary>
    long Carry { get; }

    /// <summary>Called before a job's first command, with the carry of the job before if this one goes on from it.</summary>
    void BeginJob(long carry);

    void Produce(void* command, PrimitiveSetup setup);
}
