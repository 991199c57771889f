namespace OpenGL32.Core.Rendering;

/// <summary>
/// Gives up on drawing for a while when memory runs out again and again. Each attempt costs an exception, which would make a starved
/// program crawl. The first failure costs only its own drawing; each further one doubles the pause, until the program next waits or asks.
/// </summary>
internal struct Starvation
{
    private const int LongestPause = 1024;

    private int nextPause;
    private int left;

    public readonly bool IsPausing => left > 0;

    public void Skip() => left--;

    public void OnFailure()
    {
        left = nextPause;
        nextPause = Math.Clamp(2 * nextPause, 1, LongestPause);
    }
}
