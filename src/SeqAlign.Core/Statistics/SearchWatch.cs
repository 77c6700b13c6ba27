using SeqAlign.Sequences;

namespace SeqAlign.Statistics;

/// <summary>Notices when hits that are judged as single pairs came from a search, whose size would raise their E-values.</summary>
internal sealed class SearchWatch
{
    private (string QueryId, string TargetId)? _previous;
    private TargetCatalog? _search;
    private bool _sawSeveralTargets, _hasWarned;

    public void Add(Hit hit, string queryId, string targetId)
    {
        if (hit.Targets is { IsPaired: false } search)
        {
            _search = _search is { Count: > 1 } ? _search : search;
            return;
        }

        // Rows of pairs are a search only where a query repeats. Of saved results, nothing is known but their ids.
        _sawSeveralTargets |= _previous is { } previous
            && previous.TargetId != targetId
            && (hit.Targets is null || previous.QueryId == queryId);
        _previous = (queryId, targetId);
    }

    /// <summary>Gives the warning once, as soon as it is due. Streamed targets may make it due after the last hit.</summary>
    public string? TakeWarning()
    {
        if (_hasWarned || !(_sawSeveralTargets || _search is { Count: > 1 }))
        {
            return null;
        }

        _hasWarned = true;
        string size = _search is { IsComplete: true, Count: > 1 }
            ? FormattableString.Invariant($"SignificanceOptions.DatabaseLength {_search.Letters} SignificanceOptions.DatabaseCount {_search.Count}")
            : "SignificanceOptions.DatabaseLength and SignificanceOptions.DatabaseCount";
        return "These hits come from several targets, but each was judged as if it alone had been tried, so the E-values "
            + $"are too small for a search. Give {size}, or search with BatchOptions.MaximumEValue.";
    }
}
