using System.Diagnostics;

namespace OpenGL32.NativeTests.WindowSystems;

/// <summary>A server in another IPC namespace attaches whichever of its own segments has our number. This one is given blank memory.</summary>
[TestFixture(1 << 20)]
[TestFixture(4)]
public sealed class GlxForeignSegmentTests(int segmentBytes) : GlxTest, IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory();
    private XServer server = null!;

    protected override XServer Server => server;

    [OneTimeSetUp]
    public void StartServer()
    {
        var (source, library) = (Path.Combine(folder.FullName, "foreign.c"), Path.Combine(folder.FullName, "foreign.so"));
        File.WriteAllText(source, $$"""
            #include <stdlib.h>
            #include <sys/shm.h>
            void *shmat(int id, const void *address, int flags) { return calloc(1, {{segmentBytes}}); }
            int shmctl(int id, int command, struct shmid_ds *status)
            {
                *status = (struct shmid_ds){.shm_perm.mode = 0666, .shm_segsz = {{segmentBytes}}};
                return 0;
            }
            """);
        using var compiler = Process.Start("gcc", ["-shared", "-fPIC", "-o", library, source]);
        compiler.WaitForExit();
        Assert.That(compiler.ExitCode, Is.Zero);
        server = new XServer(preloaded: library);
    }

    public void Dispose()
    {
        server.Dispose();
        folder.Delete(recursive: true);
    }

    [Test]
    public void The_picture_arrives_all_the_same()
    {
        var window = OpenWindow();
        Clear(Red);
        Glx.Call("glXSwapBuffers", window);
        Assert.That(ServerPixel(window, 1, 1), Is.EqualTo(Red));
    }
}
