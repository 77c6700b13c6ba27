using System.Runtime.CompilerServices;
using SeqAlign.Batches.Operations;
using SeqAlign.Batches.Pairing;
using SeqAlign.Scoring;
using SeqAlign.Sequences;
using SeqAlign.Work;

namespace SeqAlign.Comparing;

/// <summary>The comparison of each pair, whose target is the reference.</summary>
internal sealed class CompareOperation(ComparisonOptions options, TargetCatalog catalog)
    : IPairOperation<Comparison>, IPairScorer
{
    private readonly ConditionalWeakTable<PreparedSequence, Reference> _references = [];
    private readonly Comparer _comparer = new(options, catalog);
    private readonly FirstCase[] _doubts =
        [.. Enumerable.Range(0, ComparisonDoubts.Kinds).Select(_ => new FirstCase())];

    public IPairScorer Scorer => this;

    public Completion Completion => Completion.Worked;

    public bool ScoresFirst => false;

    public Strand Strand => Strand.Both;

    public ScoringRules? Rules => null;

    public Message? Advice
    {
        get
        {
            Message[] warnings = [.. _doubts.Select(doubt => doubt.Warning).OfType<Message>()];
            return warnings.Length == 0 ? null : Message.Join(" ", warnings);
        }
    }

    public PreparedSequence Prepare(SequenceRecord record, bool isQuery)
    {
        var sequence = PreparedSequence.From(record);
        if (!isQuery)
        {
            _ = ReferenceOf(sequence);
        }

        return sequence;
    }

    /// <summary>The only reference is the best one, without a look at it.</summary>
    public PairScore[] Score(PairBlock block, Cutoffs cutoffs, WorkContext context)
    {
        if (!block.EndsItsQueries || catalog.Count > 1)
        {
            return Score(block.Queries, block.Targets, context);
        }

        context.Advance(block.Cells);
        return new PairScore[block.Count];
    }

    public PairScore[] Score(
        IReadOnlyList<PreparedSequence> queries, IReadOnlyList<PreparedSequence> targets, WorkContext context) =>
        PairScore.RankEach(queries, targets, Strand.Forward, context, (query, target) =>
        {
            double rank = Comparer.Rank(query, ReferenceOf(target), context);
            context.Advance((long)query.Length * target.Length);
            return rank;
        });

    public IEnumerable<Comparison> Complete(ScoredPair pair, WorkContext context)
    {
        Comparison comparison = _comparer.Compare(pair.Query, ReferenceOf(pair.Target), context);
        context.Advance((long)pair.Query.Length * pair.Target.Length);
        return Noted(comparison);
    }

    private Reference ReferenceOf(PreparedSequence target) =>
        _references.GetOrAdd(target, sequence => new Reference(sequence, options.Circular));

    /// <summary>This runs as results are taken, so the first case is the same on any number of threads.</summary>
    private IEnumerable<Comparison> Noted(Comparison comparison)
    {
        foreach ((FirstCase first, Message? doubt) in _doubts.Zip(comparison.Doubts.ByKind))
        {
            first.Note(doubt);
        }

        yield return comparison;
    }

    private sealed class FirstCase
    {
        private Message? _first;
        private long _count;

        public Message? Warning => _count < 2 ? _first : (Message)$"{_first} There are {_count} such queries.";

        public void Note(Message? doubt)
        {
            _first ??= doubt;
            _count += doubt is null ? 0 : 1;
        }
    }
}
