using SeqAlign.Batches.Operations;
using SeqAlign.Batches.Pairing;
using SeqAlign.Results;
using SeqAlign.Scoring;
using SeqAlign.Work;

namespace SeqAlign;

/// <summary>
/// Aligns one pair at a time. It keeps its buffers between calls, and may be used from many threads.
/// <see cref="PairBatch"/> is for many pairs.
/// </summary>
/// <example><code>
/// var aligner = new Aligner(new AlignmentOptions { Mode = AlignmentMode.Local, Strand = Strand.Both });
/// Alignment hit = aligner.Align("TGTAATC", "CCGATTACAGG");
/// Console.WriteLine($"{hit.TargetStart} {hit.Cigar} {hit.GetStrand()}"); // 3 7= Reverse
/// </code></example>
public sealed class Aligner
{
    private readonly AlignmentScorer _scorer;
    private readonly WorkContext _context;
    private readonly bool _frameNeedsPath;

    /// <summary>Makes an aligner that uses at most so many threads for each call; null means all cores.</summary>
    /// <param name="options">The kind of alignment and its scoring; null for global under the default scoring.</param>
    /// <param name="threads">The most threads for one call, from 1.</param>
    /// <exception cref="SeqAlignException">The scoring is not valid.</exception>
    public Aligner(AlignmentOptions? options = null, int? threads = null)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(threads ?? 1, 1, nameof(threads));
        options ??= new AlignmentOptions();
        var rules = new ScoringRules(options.CheckedScoring());
        _scorer = new AlignmentScorer(options, rules, minimumScore: null, catalog: null);
        _context = new WorkContext(threads ?? Environment.ProcessorCount);
        _frameNeedsPath = PairBatch.FrameNeedsPath(options);
    }

    /// <summary>The best alignment of two strings of letters.</summary>
    /// <param name="query">The query.</param>
    /// <param name="target">The target.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <returns>The alignment, with each string as its own id while it is short.</returns>
    /// <exception cref="SeqAlignException">A sequence has a character that cannot be scored.</exception>
    public Alignment Align(string query, string target, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(query);
        ArgumentNullException.ThrowIfNull(target);
        return AlignRecords(
            SequenceRecord.FromText(query, "Query", 1), SequenceRecord.FromText(target, "Target", 1), cancellation);
    }

    /// <summary>The best alignment of two records.</summary>
    /// <param name="query">The query.</param>
    /// <param name="target">The target.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <returns>The alignment, with the ids of the records.</returns>
    /// <exception cref="SeqAlignException">A sequence has a character that cannot be scored.</exception>
    public Alignment AlignRecords(SequenceRecord query, SequenceRecord target, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(query);
        ArgumentNullException.ThrowIfNull(target);
        WorkContext context = _context.With(cancellation);
        PairBlock block = Admit([query], [target]);
        PairScore? score = _scorer.Decides ? _scorer.Score(block.Queries, block.Targets, context)[0] : null;
        return Trace(new ScoredPair(block.Queries[0], block.Targets[0], score), context);
    }

    /// <summary>The score of every query against every target, query by query. Far faster than aligning them.</summary>
    /// <param name="queries">The queries.</param>
    /// <param name="targets">The targets.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <returns>A score for each pair, with all targets of the first query first.</returns>
    /// <exception cref="SeqAlignException">A sequence has a character that cannot be scored.</exception>
    public IReadOnlyList<AlignmentScore> Score(
        IEnumerable<SequenceRecord> queries,
        IEnumerable<SequenceRecord> targets,
        CancellationToken cancellation = default)
    {
        PairBlock block = Admit(queries, targets);
        WorkContext context = _context.With(cancellation);
        PairScore[] scores = _scorer.Score(block.Queries, block.Targets, context);
        return [.. scores.Select((score, pair) =>
        {
            (int query, int target, _) = block[pair];
            var scored = new ScoredPair(block.Queries[query], block.Targets[target], score);
            PreparedPair prepared = _scorer.Pairs.Prepare(scored);
            return (_frameNeedsPath ? prepared.WithFrameOf(Trace(scored, context)) : prepared).ToResult(score.Rank);
        })];
    }

    /// <summary>Scores two rows that are already aligned. A column of two gaps is dropped.</summary>
    /// <param name="queryRow">The query, with its gaps.</param>
    /// <param name="targetRow">The target, with its gaps.</param>
    /// <returns>The rows as a global alignment, with their score.</returns>
    /// <exception cref="SeqAlignException">A row cannot be scored, or the rows differ in length.</exception>
    public Alignment Measure(SequenceRecord queryRow, SequenceRecord targetRow)
    {
        ArgumentNullException.ThrowIfNull(queryRow);
        ArgumentNullException.ThrowIfNull(targetRow);
        return new GivenAlignment(_scorer.Rules).Measure(queryRow, targetRow);
    }

    /// <summary>The same columns in the same place, under this aligner's scoring.</summary>
    /// <param name="alignment">A live alignment, or one from <see cref="Alignment.FromRow"/>.</param>
    /// <returns>A new alignment, with the score and the matches of this scoring.</returns>
    /// <exception cref="SeqAlignException">A row cannot be scored.</exception>
    public Alignment Rescore(Alignment alignment)
    {
        ArgumentNullException.ThrowIfNull(alignment);
        return new GivenAlignment(_scorer.Rules).Rescore(alignment);
    }

    private Alignment Trace(ScoredPair pair, WorkContext context) =>
        new AlignOperation(_scorer).Complete(pair, context).First();

    private PairBlock Admit(IEnumerable<SequenceRecord> queries, IEnumerable<SequenceRecord> targets)
    {
        var block = new PairBlock(
            [.. queries.Select(query => _scorer.Prepare(query, isQuery: true))],
            [.. targets.Select(target => _scorer.Prepare(target, isQuery: false))],
            PairOrder.ByQuery);
        _scorer.Admit(block);
        return block;
    }
}
