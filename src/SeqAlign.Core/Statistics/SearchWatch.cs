using SeqAlign.Results;
using SeqAlign.Sequences;

namespace SeqAlign.Statistics;

/// <summary>Warns once where hits that are judged as single pairs came from a search, whose size counts.</summary>
internal sealed class SearchWatch(Action<Message>? warn)
{
    private (string QueryId, string TargetId)? _previous;
    private TargetCatalog? _search;
    private bool _sawSeveralTargets;
    private bool _hasWarned;

    public void Add(Hit hit, string queryId, string targetId)
    {
        if (hit.Targets is { IsPaired: false } search)
        {
            _search = _search is { Count: > 1 } ? _search : search;
        }
        else
        {
            // Rows of pairs are a search only where a query repeats. Of saved results, only the ids are known.
            _sawSeveralTargets |= _previous is { } previous
                && previous.TargetId != targetId
                && (hit.Targets is null || previous.QueryId == queryId);
            _previous = (queryId, targetId);
        }

        Check();
    }

    /// <summary>Targets that stream in can make the warning due after the last hit.</summary>
    public void Check()
    {
        if (_hasWarned || !(_sawSeveralTargets || _search is { Count: > 1 }))
        {
            return;
        }

        _hasWarned = true;
        TargetCatalog? known = _search is { IsComplete: true, Count: > 1 } ? _search : null;
        Message size = known is null
            ? (Message)$"{Term.DatabaseLength} and {Term.DatabaseCount}"
            : $"{Term.DatabaseLength} {known.Letters} and {Term.DatabaseCount} {known.Count}";
        warn?.Invoke($"These hits come from several targets, but each was judged as if it alone had been tried, so the "
            + $"E-values are too small for a search. Give {size}, or {Term.SearchByEValue}.");
    }
}
