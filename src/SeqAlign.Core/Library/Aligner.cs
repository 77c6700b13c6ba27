using SeqAlign.Batches;
using SeqAlign.Batches.Operations;
using SeqAlign.Kernels;
using SeqAlign.Pairwise;
using SeqAlign.Sequences;
using SeqAlign.Threading;

namespace SeqAlign;

/// <summary>Pairwise alignment for .NET programs. It keeps its buffers between calls, and may be used from many threads.</summary>
public sealed class Aligner
{
    private readonly AlignmentComparer _alignments, _scores;
    private readonly WorkContext _context;

    /// <summary>Makes an aligner that uses at most <paramref name="threads"/> threads for each call; all cores where that is null.</summary>
    /// <exception cref="SeqAlignException">The scoring is not valid.</exception>
    public Aligner(AlignmentOptions? options = null, int? threads = null)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(threads ?? 1, 1, nameof(threads));
        _alignments = new AlignmentComparer(options ??= new AlignmentOptions());
        _scores = new AlignmentComparer(options, scoreOnly: true);
        _context = new WorkContext(threads ?? Environment.ProcessorCount);
    }

    /// <summary>The best alignment of two strings of letters.</summary>
    /// <exception cref="SeqAlignException">A sequence has a character that cannot be scored.</exception>
    public Alignment Align(string query, string target, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(query);
        ArgumentNullException.ThrowIfNull(target);
        return AlignRecords(SequenceRecord.FromText(query, "Query", 1), SequenceRecord.FromText(target, "Target", 1), cancellation);
    }

    /// <summary>The best alignment of two records.</summary>
    /// <exception cref="SeqAlignException">A sequence has a character that cannot be scored.</exception>
    public Alignment AlignRecords(SequenceRecord query, SequenceRecord target, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(query);
        ArgumentNullException.ThrowIfNull(target);
        WorkContext context = _context.With(cancellation);
        (PreparedSequence one, PreparedSequence other) = (_alignments.Prepare(query, isQuery: true), _alignments.Prepare(target, isQuery: false));
        PairScore? score = _alignments.ScoresFirst ? _alignments.Score([one], [other], context)[0] : null;
        return (Alignment)_alignments.Complete(one, other, score, context);
    }

    /// <summary>The score of every query against every target, query by query. Far faster for each pair than aligning it.</summary>
    /// <exception cref="SeqAlignException">A sequence has a character that cannot be scored.</exception>
    public IReadOnlyList<AlignmentScore> Score(
        IEnumerable<SequenceRecord> queries, IEnumerable<SequenceRecord> targets, CancellationToken cancellation = default)
    {
        WorkContext context = _context.With(cancellation);
        PreparedSequence[] rows = [.. queries.Select(query => _scores.Prepare(query, isQuery: true))];
        PreparedSequence[] columns = [.. targets.Select(target => _scores.Prepare(target, isQuery: false))];
        return [.. _scores.Score(rows, columns, context)
            .Select((score, pair) => (AlignmentScore)_scores.Complete(rows[pair / columns.Length], columns[pair % columns.Length], score, context))];
    }
}
