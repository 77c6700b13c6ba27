using System.Diagnostics;
using System.Management.Automation;

namespace SeqAlign.Cmdlets.Shell;

/// <summary>A cmdlet's progress bar, with the time left where the total is known.</summary>
internal sealed class ProgressBar(PSCmdlet cmdlet)
{
    // Each cmdlet of a pipeline needs a bar of its own, so its position is added to this.
    private const int FirstId = 7400;

    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(200);

    // Work that ends sooner than this never flashes a bar, and a pace measured over less is a poor guide.
    private static readonly TimeSpan Delay = TimeSpan.FromMilliseconds(600);

    private readonly long _start = Stopwatch.GetTimestamp();
    private TimeSpan _next = Delay;
    private ProgressRecord? _record;
    private (TimeSpan Time, double Share)? _paceStart;

    /// <summary>Whether the bar may be updated again.</summary>
    public bool IsDue => Stopwatch.GetElapsedTime(_start) >= _next;

    /// <summary>Updates the bar if that is due. The share is from 0 to 1, or null where the total is unknown.</summary>
    public void Show(string status, double? share, bool isOfAllWork = true)
    {
        if (!IsDue)
        {
            return;
        }

        TimeSpan now = Stopwatch.GetElapsedTime(_start);
        _next = now + Interval;
        InvocationInfo call = cmdlet.MyInvocation;
        _record ??= new ProgressRecord(FirstId + call.PipelinePosition, call.MyCommand.Name, status);
        _record.StatusDescription = status;
        _record.PercentComplete = share is { } known ? (int)(100 * Math.Clamp(known, 0, 1)) : -1;
        _record.SecondsRemaining = share is { } done && isOfAllWork ? SecondsLeft(now, done) : -1;
        cmdlet.WriteProgress(_record);
    }

    public void Show(BatchProgress progress)
    {
        if (!IsDue)
        {
            return;
        }

        string status = progress switch
        {
            // Pairs finish in large blocks, so the share of the work tells more than their count.
            { PairCount: > 1 and long all } => $"{progress.Share:0%} of {all:N0} pairs",
            { PairsDone: 0 } => "Aligning",
            _ => $"{progress.PairsDone:N0} pairs done",
        };
        Show(progress.IsTotalKnown ? status : $"{status}; still reading", progress.Share, progress.IsTotalKnown);
    }

    public void Close()
    {
        if (_record is not null)
        {
            _record.RecordType = ProgressRecordType.Completed;
            cmdlet.WriteProgress(_record);
        }
    }

    /// <summary>-1 where it cannot be told yet. A share that falls is that of the next file or stage.</summary>
    private int SecondsLeft(TimeSpan now, double share)
    {
        if (_paceStart is not { } start || share < start.Share)
        {
            _paceStart = (now, share);
            return -1;
        }

        double seconds = (now - start.Time).TotalSeconds * (1 - share) / (share - start.Share);
        return now - start.Time >= Delay && seconds is >= 0 and < int.MaxValue ? (int)Math.Ceiling(seconds) : -1;
    }
}
