namespace OpenGL32.Textures.Residency;

/// <summary>Counts what a store does, and tells the log.</summary>
public sealed class ResidencyReport(long budget, Action<string>? write)
{
    private const int Megabyte = 1 << 20;

    /// <summary>This many drawn frames in a row that each evict and reload are thrashing.</summary>
    private const int ThrashingFrames = 3;

    /// <summary>After this many reports, a program that keeps evicting gets one in as many frames.</summary>
    private const int ReportInterval = 100;

    private Totals reported;
    private Totals atFrameStart;
    private int changedFrames;
    private int badFrames;
    private bool hasWarned;

    public Totals Counts;

    public ResidencyReport(long budget)
        : this(budget, Log.IsEnabled ? Log.Write : null)
    {
    }

    /// <summary>Call for frames that used a texture.</summary>
    public void EndFrame()
    {
        if (write is null) return;

        badFrames = Counts.Reloads > atFrameStart.Reloads && Counts.Evictions > atFrameStart.Evictions ? badFrames + 1 : 0;
        atFrameStart = Counts;
        if (badFrames >= ThrashingFrames && !hasWarned)
        {
            hasWarned = true;
            write("warning: textures are thrashing: frame after frame evicts and reloads them. "
                + $"Raise texture_budget_mb above {budget / Megabyte}.");
        }

        // Refreshing the textures that exist, as games do in every frame, is no news.
        var hasNews = Counts with { Uploads = reported.Uploads } != reported;
        if (hasNews && (++changedFrames <= ReportInterval || changedFrames % ReportInterval == 0)) Write();
    }

    public void Write()
    {
        if (write is null || Counts == reported) return;
        reported = Counts;
        write($"textures: {Counts.Uploads} uploads, {Counts.Evictions} evictions ({Counts.WriteOuts} written out), "
            + $"{Counts.Reloads} reloads, peak {Counts.PeakBytes} bytes resident, texture_budget_mb = {budget / Megabyte}");
    }

    public record struct Totals(long Uploads, long Evictions, long WriteOuts, long Reloads, long PeakBytes);
}
