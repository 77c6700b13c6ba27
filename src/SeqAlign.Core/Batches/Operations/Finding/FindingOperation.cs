using System.Collections.Concurrent;
using SeqAlign.Scoring;
using SeqAlign.Sequences;
using SeqAlign.Text;
using SeqAlign.Work;

namespace SeqAlign.Batches.Operations;

/// <summary>
/// Finds any number of things for each pair. All queries search a target at once, a pair ranks by its nearest find,
/// and one without any is dropped. A block holds only so many finds; the rest are sought as the results are taken.
/// </summary>
/// <param name="isRanked">Whether only some pairs will be completed.</param>
internal abstract class FindingOperation<TFound, TResult>(bool isRanked) : IPairOperation<TResult>, IPairScorer
{
    private const int MostFindsHeld = 1 << 19;
    private const int MostReasonsGiven = 3;

    // What scoring found, until its pair is completed. Under a ranking most never are, so the winners search again.
    private readonly ConcurrentDictionary<(PreparedSequence Query, PreparedSequence Target), Search> _searches = [];
    private readonly FruitlessQueries _fruitless = new();
    private WorkContext? _context;
    private Message[]? _warnings;
    private Message? _lostAtOrigin;

    public IPairScorer Scorer => this;

    public Completion Completion => Completion.Worked;

    public bool ScoresFirst => true;

    /// <summary>Each find has its own strand.</summary>
    public Strand Strand => Strand.Both;

    /// <summary>Whether a pair without a find is completed too. It ranks last.</summary>
    public bool KeepsFruitless { get; init; }

    public virtual ScoringRules? Rules => null;

    public Message? Advice => (_warnings ??= [.. Warnings()]) is [_, ..] all ? Message.Join(" ", all) : null;

    /// <summary>What a search that does not go round loses, and the option that mends it; null where it does.</summary>
    protected abstract (string Loss, Message Option)? AtOrigin { get; }

    /// <summary>How far past its start a find may reach, where that does not follow from the query's length.</summary>
    protected virtual int Reach => 0;

    /// <summary>A warning that needs no second look.</summary>
    protected abstract Message? OwnAdvice { get; }

    public PreparedSequence Prepare(SequenceRecord record, bool isQuery)
    {
        PreparedSequence sequence = isQuery ? PrepareQuery(record) : PreparedSequence.From(record);
        _fruitless.Admit(sequence, isQuery);
        return sequence;
    }

    public PairScore[] Score(
        IReadOnlyList<PreparedSequence> queries, IReadOnlyList<PreparedSequence> targets, WorkContext context)
    {
        _context = context;
        var scores = new PairScore[queries.Count * targets.Count];
        int room = MostFindsHeld;
        context.For(targets.Count, index =>
        {
            PreparedSequence target = targets[index];
            Search[] searches = [.. queries.Select(query => new Search(query))];
            SearchWhileRoom(searches, target, ref room, context);
            CheckOrigin(queries, target, context);
            foreach ((int query, Search search) in searches.Index())
            {
                double rank = -search.Nearest ?? (KeepsFruitless ? int.MinValue : PairScore.Dropped);
                scores[(query * targets.Count) + index] = new PairScore(rank, Strand.Forward);
                _fruitless.Note(search.Query, target, hasFinds: search.Nearest is not null);
                if ((search.Nearest is not null || KeepsFruitless) && !isRanked)
                {
                    _searches[(search.Query, target)] = search;
                }
            }
        });
        return scores;
    }

    public IEnumerable<TResult> Complete(ScoredPair pair, WorkContext context)
    {
        _searches.TryRemove((pair.Query, pair.Target), out Search? search);
        int searched = search is null ? 0 : search.StoppedAt ?? pair.Target.Length;
        context.Advance((long)pair.Query.Length * searched);
        return (search?.Held ?? []).Concat(FindFrom(searched, pair, context)).Select(found => ToResult(pair, found));
    }

    protected abstract PreparedSequence PrepareQuery(SequenceRecord record);

    /// <summary>For each query, the finds that start in a part of the target, in order. They may be lazy.</summary>
    protected abstract IEnumerable<TFound>[] Find(
        IReadOnlyList<PreparedSequence> queries, PreparedSequence target, Range starts, WorkContext context);

    /// <summary>The first query with a find across the target's origin, if that were a circle; null for none.</summary>
    protected abstract PreparedSequence? FirstAcrossOrigin(
        IReadOnlyList<PreparedSequence> queries, PreparedSequence target, WorkContext context);

    /// <summary>Why a query found nothing in a target; null where nothing near explains it.</summary>
    protected abstract Message? Explain(PreparedSequence query, PreparedSequence target, WorkContext context);

    protected abstract int DistanceOf(TFound found);

    protected abstract TResult ToResult(ScoredPair pair, TFound found);

    private IEnumerable<Message> Warnings()
    {
        IEnumerable<Message> reasons = _fruitless.Explain((query, target) => Explain(query, target, _context!));
        List<Message> given = [.. reasons.Take(MostReasonsGiven + 1)];
        if (given.Count > MostReasonsGiven)
        {
            given[^1] = "Further primers just missed too.";
        }

        return new[] { OwnAdvice, _lostAtOrigin }.OfType<Message>().Concat(given);
    }

    /// <summary>A search ends early once its rank is settled, or where its finds no longer fit in the room.</summary>
    private void SearchWhileRoom(Search[] searches, PreparedSequence target, ref int room, WorkContext context)
    {
        var windows = new TargetWindows(start: 0, target.Length, Reach);
        while (!windows.IsAtEnd && searches.Length > 0)
        {
            PreparedSequence[] queries = Array.ConvertAll(searches, search => search.Query);
            Range window = windows.Current;
            long count = 0;
            foreach ((Search search, IEnumerable<TFound> finds) in searches.Zip(Find(queries, target, window, context)))
            {
                count += isRanked ? Rank(search, finds, window) : Hold(search, finds, window, ref room);
            }

            windows.MoveOn(count);
            searches = Array.FindAll(searches, search => search.StoppedAt is null);
        }
    }

    private int Rank(Search search, IEnumerable<TFound> finds, Range window)
    {
        int count = 0;
        foreach (int distance in finds.Select(DistanceOf).TakeWhile(_ => search.Nearest != 0))
        {
            search.Nearest = Math.Min(distance, search.Nearest ?? distance);
            count++;
        }

        search.StoppedAt = search.Nearest == 0 ? window.Start.Value : null;
        return count;
    }

    private static int Hold(Search search, IEnumerable<TFound> finds, Range window, ref int room)
    {
        int most = Math.Max(0, Volatile.Read(ref room));
        List<TFound> held = [.. finds.Take(most + 1)];

        // Without a ranking, it only matters that there is a find.
        search.Nearest = held.Count > 0 ? 0 : search.Nearest;
        if (held.Count > most)
        {
            search.StoppedAt = window.Start.Value;
        }
        else if (held.Count > 0)
        {
            Interlocked.Add(ref room, -held.Count);
            (search.Held ??= []).AddRange(held);
        }

        return held.Count;
    }

    private IEnumerable<TFound> FindFrom(int start, ScoredPair pair, WorkContext context)
    {
        var windows = new TargetWindows(start, pair.Target.Length, Reach);
        while (!windows.IsAtEnd)
        {
            long count = 0;
            foreach (TFound found in Find([pair.Query], pair.Target, windows.Current, context)[0])
            {
                count++;
                yield return found;
            }

            windows.MoveOn(count);
        }
    }

    private void CheckOrigin(IReadOnlyList<PreparedSequence> queries, PreparedSequence target, WorkContext context)
    {
        if (_lostAtOrigin is null
            && AtOrigin is var (loss, option)
            && target.Record.IsCircular
            && FirstAcrossOrigin(queries, target, context) is { } query)
        {
            _lostAtOrigin = $"{Excerpt.Of(target.Id)} is circular by its file, and {loss} of {Excerpt.Of(query.Id)} "
                + $"across its origin was left out. Add {option} to get it.";
        }
    }

    /// <summary>How far one query has come in one target.</summary>
    private sealed class Search(PreparedSequence query)
    {
        public PreparedSequence Query => query;

        /// <summary>The least distance of a find; null while there is none.</summary>
        public int? Nearest { get; set; }

        public List<TFound>? Held { get; set; }

        /// <summary>Where the finds start that are not held; null where all are.</summary>
        public int? StoppedAt { get; set; }
    }
}
