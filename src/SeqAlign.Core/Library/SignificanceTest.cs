using SeqAlign.Library;
using SeqAlign.Results;
using SeqAlign.Results.Saved;
using SeqAlign.Scoring;
using SeqAlign.Statistics;
using SeqAlign.Work;

namespace SeqAlign;

/// <summary>Tells how often chance would give a score. One test serves one search, on one thread at a time.</summary>
/// <example><code>
/// Alignment hit = new Aligner(new() { Mode = AlignmentMode.Local }).Align("MKWVTFISLLFLF", "MKWVTFLSLLLF");
/// var test = new SignificanceTest(new SignificanceOptions { DatabaseCount = 1000 });
/// Console.WriteLine(test.Measure(hit).Method); // KarlinAltschul
/// </code></example>
public sealed class SignificanceTest
{
    private readonly HitJudge _judge;
    private readonly SavedHits _saved;
    private readonly SearchWatch? _watch;
    private readonly WorkContext _context;

    /// <summary>Makes a test. Without the size of a search, each hit is judged as the only pair tried.</summary>
    /// <param name="options">The size of the search and how to judge; null for one pair alone.</param>
    /// <exception cref="SeqAlignException">The prior or the scoring is not valid.</exception>
    public SignificanceTest(SignificanceOptions? options = null)
    {
        options ??= new SignificanceOptions();
        ArgumentOutOfRangeException.ThrowIfLessThan(options.Threads, 1);
        ArgumentOutOfRangeException.ThrowIfLessThan(options.Shuffles ?? 1, 1, nameof(options.Shuffles));
        ArgumentOutOfRangeException.ThrowIfLessThan(options.DatabaseLength ?? 1, 1, nameof(options.DatabaseLength));
        ArgumentOutOfRangeException.ThrowIfLessThan(options.DatabaseCount ?? 1, 1, nameof(options.DatabaseCount));
        if (options.Prior is not (> 0 and < 1))
        {
            throw new SeqAlignException(
                "InvalidParameter",
                $"{Term.Prior} is a probability between 0 and 1, such as 0.01, not {ScoreUnit.Format(options.Prior)}.");
        }

        ScoringRules.CheckValues(options.Scoring);
        _judge = new HitJudge(options);
        var supplied = new SuppliedFacts(options.Scoring, options.FreeEnds, options.Queries, options.Targets);
        _saved = new SavedHits(supplied, options.Warn);
        _watch = options is { DatabaseLength: null, DatabaseCount: null } ? new SearchWatch(options.Warn) : null;
        _context = new WorkContext(options.Threads);
    }

    /// <summary>Judges an alignment.</summary>
    /// <param name="alignment">The alignment.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <returns>The E-value and the P-value, with the method that gave them.</returns>
    /// <exception cref="SeqAlignException">Its scoring has no statistics, or something has to be supplied.</exception>
    public Significance Measure(Alignment alignment, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(alignment);
        return MeasureRow(new PropertyRow(alignment, alignment), cancellation);
    }

    /// <summary>Judges a score.</summary>
    /// <param name="score">A result of <see cref="PairBatch.Score"/> or <see cref="Aligner.Score"/>.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <returns>The E-value and the P-value, with the method that gave them.</returns>
    /// <exception cref="SeqAlignException">Its scoring has no statistics.</exception>
    public Significance MeasureScore(AlignmentScore score, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(score);
        return Judge(Hit.Of(score), score.QueryId, score.TargetId, cancellation);
    }

    /// <summary>Judges a result by its columns, which is all that a saved one has.</summary>
    /// <param name="row">The columns of a result, live or saved.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <returns>The E-value and the P-value, with the method that gave them.</returns>
    /// <exception cref="SeqAlignException">Its scoring has no statistics, or something has to be supplied.</exception>
    public Significance MeasureRow(IResultRow row, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(row);
        Hit hit = (row.Source is { } live ? Hit.Of(live) : null) ?? _saved.Read(row);
        string queryId = row.ReadText(nameof(Alignment.QueryId)) ?? "";
        string targetId = row.ReadText(nameof(Alignment.TargetId)) ?? "";
        return Judge(hit, queryId, targetId, cancellation);
    }

    /// <summary>Warns if targets that came after the last hit have made a search of it.</summary>
    internal void Finish() => _watch?.Check();

    private Significance Judge(Hit hit, string queryId, string targetId, CancellationToken cancellation)
    {
        _watch?.Add(hit, queryId, targetId);
        return _judge.Judge(hit, _context.With(cancellation));
    }
}
