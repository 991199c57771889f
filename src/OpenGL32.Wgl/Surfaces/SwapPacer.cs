using System.Diagnostics;

namespace OpenGL32.Wgl.Surfaces;

/// <summary>WGL_EXT_swap_control for one window. GDI has no vertical blank to wait for, so a timer keeps the display's rate.</summary>
internal sealed unsafe class SwapPacer
{
    private const int MaxInterval = 60;
    private const int UsualRefreshRate = 60;
    private const uint TimerGraceMilliseconds = 100;

    private long lastSwap;

    /// <summary>Refresh periods from one swap to the next. It starts at 0, since GDI Generic never waits.</summary>
    public int Interval { get; set => field = Math.Min(value, MaxInterval); }

    public void Wait(nint dc)
    {
        var now = Stopwatch.GetTimestamp();
        if (Interval == 0)
        {
            lastSwap = now;
            return;
        }

        // 0 and 1 stand for "the hardware's default".
        var rate = Gdi32.GetDeviceCaps(dc, Gdi32.CapsRefreshRate);
        var due = lastSwap + Stopwatch.Frequency * Interval / (rate > 1 ? rate : UsualRefreshRate);
        // Counting from when the swap was due keeps a late wake-up from lowering the rate.
        lastSwap = Math.Max(due, now);
        if (due > now) Sleep(Stopwatch.GetElapsedTime(now, due));
    }

    // .NET's own waits would dispatch window messages on a thread that uses COM, and have a coarse clock.
    private static void Sleep(TimeSpan duration)
    {
        var milliseconds = (uint)Math.Ceiling(duration.TotalMilliseconds);
        var relative = -duration.Ticks;
        var timer = Kernel32.CreateWaitableTimerExW(null, null, Kernel32.HighResolutionTimer, Kernel32.TimerAllAccess);
        if (timer != 0 && Kernel32.SetWaitableTimer(timer, &relative, 0, null, null, 0) != 0)
            Kernel32.WaitForSingleObject(timer, milliseconds + TimerGraceMilliseconds);
        else
            Kernel32.Sleep(milliseconds);

        if (timer != 0) Kernel32.CloseHandle(timer);
    }
}
