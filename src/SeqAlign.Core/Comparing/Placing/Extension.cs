using SeqAlign.Comparing.Anchoring;
using SeqAlign.Model;

namespace SeqAlign.Comparing.Placing;

/// <summary>A path that leaves one corner of a box, and ends where the sequences stop being alike.</summary>
internal sealed class Extension
{
    // The path goes on in a further window for as long as it gets halfway through one.
    private const int FirstWindow = 128;
    private const int LargestWindow = 2048;
    private const int RoomForGaps = 32;

    // One difference among the last letters of a query is more likely than an end so short that is foreign.
    private const int LongestTip = 4;

    private readonly CodedPair _pair;
    private readonly bool _isBackwards;
    private readonly List<EditRun> _runs = [];

    public Extension(CodedPair pair, Box box, bool isBackwards)
    {
        _pair = pair;
        _isBackwards = isBackwards;
        Rest = box;
        for (int window = FirstWindow; Rest.Cells > 0; window = Math.Min(LargestWindow, 4 * window))
        {
            int rows = Math.Min(Rest.Rows, window);
            Box near = Nearest(rows, Math.Min(Rest.Columns, rows + RoomForGaps));
            EditPath path = pair.Solve(near, Boundary.Extension, isBackwards);
            Take(path.Runs);
            if (2 * path.QueryEnd < window)
            {
                break;
            }
        }
    }

    /// <summary>What is left of the box.</summary>
    public Box Rest { get; private set; }

    /// <summary>From left to right.</summary>
    public EditRun[] Runs => _isBackwards ? [.. Enumerable.Reverse(_runs)] : [.. _runs];

    /// <summary>
    /// Goes on to the query's end without a gap, where that gains, as beyond a run of N, or where the end is very near
    /// and loses no more than the worst mismatch.
    /// </summary>
    public Extension WithTip()
    {
        if (Rest.Rows <= Rest.Columns)
        {
            Box tip = Nearest(Rest.Rows, Rest.Rows);
            long score = _pair.Scoring.ScoreOf(_pair.QueryOf(tip), _pair.TargetOf(tip));
            if (score > 0 || (tip.Rows <= LongestTip && score >= _pair.Scoring.Scheme.Scores.Lowest))
            {
                Take([new EditRun(EditOperation.Pair, tip.Rows)]);
            }
        }

        return this;
    }

    private Box Nearest(int rows, int columns) => _isBackwards
        ? Rest with { QueryStart = Rest.QueryEnd - rows, TargetStart = Rest.TargetEnd - columns }
        : Rest with { QueryEnd = Rest.QueryStart + rows, TargetEnd = Rest.TargetStart + columns };

    private void Take(ReadOnlySpan<EditRun> runs)
    {
        foreach (EditRun run in runs)
        {
            _runs.Add(run);
            Box taken = Nearest(run.QueryLetters, run.TargetLetters);
            Rest = _isBackwards
                ? Rest with { QueryEnd = taken.QueryStart, TargetEnd = taken.TargetStart }
                : Rest with { QueryStart = taken.QueryEnd, TargetStart = taken.TargetEnd };
        }
    }
}
