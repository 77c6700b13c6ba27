using SeqAlign.Batches.Operations;
using SeqAlign.Comparing;
using SeqAlign.Distance;
using SeqAlign.Results;
using SeqAlign.Scoring;
using SeqAlign.Splicing;

namespace SeqAlign;

/// <summary>
/// Makes batches, each of which does one thing to many pairs, in vector lanes and on all cores. A bad scoring or option
/// throws <see cref="SeqAlignException"/> here, before any input is read.
/// </summary>
/// <example><code>
/// var search = PairBatch.Align(new() { Mode = AlignmentMode.Local }, new BatchOptions { Top = 1 });
/// SequenceRecord[] genes = [new("first", "CCCCCCCC"), new("second", "CCGATTACAGG")];
/// Console.WriteLine(search.Run([new("read", "GATTACA")], genes).Single().Value.TargetId); // second
/// </code></example>
public static class PairBatch
{
    /// <summary>The best alignment of each pair.</summary>
    /// <param name="options">The kind of alignment and its scoring; null for the defaults.</param>
    /// <param name="batch">Which results to keep, and how to run; null to keep all.</param>
    /// <returns>A batch that gives one alignment for each pair that it keeps.</returns>
    public static PairBatch<Alignment> Align(AlignmentOptions? options = null, BatchOptions? batch = null) =>
        OfAlignments(options, batch, scorer => new AlignOperation(scorer), Hit.Of);

    /// <summary>The score of each pair's best alignment, which is far quicker to find.</summary>
    /// <param name="options">The kind of alignment and its scoring; null for the defaults.</param>
    /// <param name="batch">Which results to keep, and how to run; null to keep all.</param>
    /// <returns>A batch that gives one score for each pair that it keeps.</returns>
    public static PairBatch<AlignmentScore> Score(AlignmentOptions? options = null, BatchOptions? batch = null)
    {
        SeqAlignException.ThrowIfInvalid(
            FrameNeedsPath(options), $"On a circle, the frame depends on the place. {Term.AlignInPlaceOfScore}.");
        return OfAlignments(options, batch, scorer => new ScoreOperation(scorer), Hit.Of);
    }

    /// <summary>Every alignment that has the best score, each made when it is asked for.</summary>
    /// <param name="options">The kind of alignment and its scoring; null for the defaults.</param>
    /// <param name="batch">Which results to keep, and how to run; null to keep all.</param>
    /// <returns>A batch that gives each pair's optimal alignments together.</returns>
    public static PairBatch<Alignment> AlignAllOptimal(AlignmentOptions? options = null, BatchOptions? batch = null) =>
        OfAlignments(options, batch, scorer => new AllOptimalOperation(scorer), Hit.Of);

    /// <summary>Up to <paramref name="count"/> local alignments of each pair that share no pair of letters.</summary>
    /// <param name="count">The most hits of a pair, from 1.</param>
    /// <param name="options">The kind of alignment and its scoring; null for the defaults.</param>
    /// <param name="batch">Which results to keep, and how to run; null to keep all.</param>
    /// <returns>A batch that gives each pair's hits, best first.</returns>
    public static PairBatch<Alignment> AlignNearOptimal(
        int count, AlignmentOptions? options = null, BatchOptions? batch = null) =>
        OfNearOptimal(count, options, batch, (_, hit) => hit, Hit.Of);

    /// <summary>The scores of the alignments that <see cref="AlignNearOptimal"/> gives.</summary>
    /// <param name="count">The most hits of a pair, from 1.</param>
    /// <param name="options">The kind of alignment and its scoring; null for the defaults.</param>
    /// <param name="batch">Which results to keep, and how to run; null to keep all.</param>
    /// <returns>A batch that gives each pair's scores, best first.</returns>
    public static PairBatch<AlignmentScore> ScoreNearOptimal(
        int count, AlignmentOptions? options = null, BatchOptions? batch = null) =>
        OfNearOptimal(count, options, batch, (pair, hit) => pair.WithFrameOf(hit).ToResult(hit.Score), Hit.Of);

    /// <summary>The filled table of each pair.</summary>
    /// <param name="options">The kind of alignment and its scoring; null for the defaults.</param>
    /// <param name="batch">Which results to keep, and how to run; null to keep all.</param>
    /// <returns>A batch that gives one table for each pair, and refuses a pair of over a million cells.</returns>
    public static PairBatch<AlignmentMatrix> FillMatrix(AlignmentOptions? options = null, BatchOptions? batch = null)
    {
        SeqAlignException.ThrowIfInvalid(
            options is { Circular: true } or { Translate: true }, "A table shows two sequences as they are given.");
        return OfAlignments(options, batch, scorer => new MatrixOperation(scorer), matrix => Hit.Of(matrix.Alignment));
    }

    /// <summary>
    /// The copies of the query in the target that maximise the sum of (score - threshold). The
    /// <paramref name="mode"/> takes the place of that in the options.
    /// </summary>
    /// <param name="threshold">The score that a match must pass to be worth taking, from 0.</param>
    /// <param name="mode">What each match takes of the query.</param>
    /// <param name="options">The kind of alignment and its scoring; null for the defaults.</param>
    /// <param name="batch">Which results to keep, and how to run; null to keep all.</param>
    /// <returns>A batch that gives each pair's matches along its target.</returns>
    public static PairBatch<RepeatedMatch> FindRepeats(
        double threshold, RepeatMode mode, AlignmentOptions? options = null, BatchOptions? batch = null)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(threshold, 0);
        batch = ForScores(batch, isLocal: false);
        options ??= new AlignmentOptions();
        SeqAlignException.ThrowIfInvalid(
            options.Circular || options.Translate, "Repeats are found in a linear target that is not translated.");
        ScoringRules rules = RepeatOperation.RulesFor(options.Scoring, threshold);
        return new(batch, targets => new RepeatOperation(options, rules, mode, batch.MinimumScore, targets));
    }

    /// <summary>The edit distance of each pair of texts.</summary>
    /// <param name="options">The costs and what to compare; null for unit costs on whole texts.</param>
    /// <param name="batch">Which results to keep, and how to run; null to keep all.</param>
    /// <param name="strand">Which strand of the query to compare.</param>
    /// <returns>A batch that gives one distance for each pair that it keeps.</returns>
    public static PairBatch<EditDistance> MeasureDistance(
        EditDistanceOptions? options = null, BatchOptions? batch = null, Strand strand = Strand.Forward)
    {
        batch = ForDistances(batch);
        options?.Validate();
        var scorer = new DistanceScorer(options ?? new(), strand, NearnessOf(batch));
        return new(batch, _ => new DistanceOperation(scorer));
    }

    /// <summary>The edit distance of each pair of texts, with the edits.</summary>
    /// <param name="options">The costs and what to compare; null for unit costs on whole texts.</param>
    /// <param name="batch">Which results to keep, and how to run; null to keep all.</param>
    /// <param name="strand">Which strand of the query to compare.</param>
    /// <returns>A batch that gives one distance and its rows for each pair that it keeps.</returns>
    public static PairBatch<EditDistanceAlignment> AlignEdits(
        EditDistanceOptions? options = null, BatchOptions? batch = null, Strand strand = Strand.Forward)
    {
        batch = ForDistances(batch);
        options?.Validate();
        var scorer = new DistanceScorer(options ?? new(), strand, NearnessOf(batch));
        return new(batch, targets => new EditsOperation(scorer, targets));
    }

    /// <summary>Every site of each query in each target, in the target's order.</summary>
    /// <param name="options">What counts as a site; null for exact ones.</param>
    /// <param name="batch">Which results to keep, and how to run; null to keep all.</param>
    /// <returns>A batch that gives one result for each site.</returns>
    public static PairBatch<SequenceMatch> FindMatches(SequenceMatchOptions? options = null, BatchOptions? batch = null)
    {
        options ??= new SequenceMatchOptions();
        ArgumentOutOfRangeException.ThrowIfNegative(options.MaximumDistance);
        batch = ForSites(batch);
        return new(batch, targets => new SiteOperation(options, isRanked: batch.Top is not null, targets));
    }

    /// <summary>
    /// Every product of each primer pair in each target. A query is a <see cref="PrimerPair.ToRecord"/>.
    /// </summary>
    /// <param name="options">The limits on mismatches and length; null for the defaults.</param>
    /// <param name="batch">Which results to keep, and how to run; null to keep all.</param>
    /// <returns>A batch that gives one result for each product.</returns>
    public static PairBatch<Amplicon> FindAmplicons(AmpliconOptions? options = null, BatchOptions? batch = null)
    {
        options ??= new AmpliconOptions();
        options.Validate();
        batch = ForSites(batch);
        return new(batch, _ => new AmpliconOperation(options, isRanked: batch.Top is not null));
    }

    /// <summary>As <see cref="FindAmplicons"/>, with a result too for each pair and target that give none.</summary>
    /// <param name="options">What counts as a product; null for the defaults.</param>
    /// <param name="batch">How to run; null for all cores.</param>
    /// <returns>A batch that gives at least one outcome for each primer pair in each target.</returns>
    public static PairBatch<AmpliconOutcome> TestPrimers(AmpliconOptions? options = null, BatchOptions? batch = null)
    {
        options ??= new AmpliconOptions();
        options.Validate();
        batch = ForSites(batch);
        return new(batch, _ => new AmpliconOutcomeOperation(options, isRanked: batch.Top is not null));
    }

    /// <summary>Whether a score does not tell its frame: on a circle, that changes at the origin.</summary>
    internal static bool FrameNeedsPath(AlignmentOptions? options) => options is { Circular: true, Translate: true };

    /// <summary>How each query differs from each target, which is its reference.</summary>
    /// <param name="options">The topology and the quality to trust; null for the defaults.</param>
    /// <param name="batch">How to run. A <see cref="BatchOptions.Top"/> of 1 keeps the best targets.</param>
    /// <returns>A batch that gives one comparison for each pair that it keeps.</returns>
    /// <example><code>
    /// var results = PairBatch.Compare().Run(SequenceFile.Read("clones.fa"), SequenceFile.Read("plasmid.gb"));
    /// Console.WriteLine(results.First().Value.Changes);
    /// </code></example>
    public static PairBatch<Comparison> Compare(ComparisonOptions? options = null, BatchOptions? batch = null)
    {
        options ??= new ComparisonOptions();
        options.Validate();
        batch = WithoutFilters(batch, "Every query gets a comparison, so the filters of BatchOptions do not apply.");
        return new(batch, targets => new CompareOperation(options, targets));
    }

    /// <summary>The best alignment of each transcript or protein with each locus, across introns.</summary>
    /// <param name="options">The genetic code, and whether there are introns; null for the defaults.</param>
    /// <param name="batch">Which results to keep, and how to run; null to keep all.</param>
    /// <returns>A batch that gives one alignment for each pair that it keeps, on the better strand.</returns>
    /// <example><code>
    /// var genes = PairBatch.AlignSpliced().Run(SequenceFile.Read("protein.fa"), SequenceFile.Read("locus.fa"));
    /// Console.WriteLine(genes.First().Value.Exons);
    /// </code></example>
    public static PairBatch<SplicedAlignment> AlignSpliced(
        SplicedAlignmentOptions? options = null, BatchOptions? batch = null)
    {
        options ??= new SplicedAlignmentOptions();
        options.Validate();
        batch = ForScores(batch, isLocal: true);
        SeqAlignException.ThrowIfInvalid(
            batch.MaximumEValue is not null, $"A spliced alignment has no E-value. Use {Term.MinimumScore}.");
        return new(batch, targets => new SpliceOperation(options, batch.MinimumScore, targets));
    }

    private static Nearness NearnessOf(BatchOptions batch) =>
        new(batch.MaximumDistance, batch.MinimumSimilarity, batch.RankBy == EditDistanceRank.Similarity);

    private static BatchOptions ForSites(BatchOptions? batch) =>
        WithoutFilters(batch, "Sites are limited by their own options, and not by the filters of BatchOptions.");

    private static BatchOptions WithoutFilters(BatchOptions? batch, string refusal)
    {
        batch ??= new BatchOptions();
        SeqAlignException.ThrowIfInvalid(
            NearnessOf(batch) != default || (batch.MinimumScore ?? batch.MaximumEValue) is not null, refusal);
        return batch;
    }

    private static PairBatch<TResult> OfNearOptimal<TResult>(
        int count,
        AlignmentOptions? options,
        BatchOptions? batch,
        Func<PreparedPair, Alignment, TResult> toResult,
        Func<TResult, Hit?> toHit)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(count, 1);
        options = (options ?? new()) with { Mode = AlignmentMode.Local };
        return OfAlignments(
            options, batch, scorer => new NearOptimalOperation<TResult>(scorer, count, toResult), toHit);
    }

    private static PairBatch<TResult> OfAlignments<TResult>(
        AlignmentOptions? options,
        BatchOptions? batch,
        Func<AlignmentScorer, IPairOperation<TResult>> create,
        Func<TResult, Hit?> toHit)
    {
        options ??= new AlignmentOptions();
        batch = ForScores(batch, options.Mode == AlignmentMode.Local);
        ScoringRules rules = ScoringRules.Of(options.CheckedScoring());
        return new(batch, targets => create(new AlignmentScorer(options, rules, batch.MinimumScore, targets)), toHit);
    }

    private static BatchOptions ForScores(BatchOptions? batch, bool isLocal)
    {
        batch ??= new BatchOptions();
        SeqAlignException.ThrowIfInvalid(
            NearnessOf(batch) != default,
            $"{Term.MaximumDistance}, {Term.MinimumSimilarity} and {Term.RankBy} are for edit distances.");
        SeqAlignException.ThrowIfInvalid(
            batch.MaximumEValue is not null && !isLocal, $"{Term.MaximumEValue} is for local alignments.");
        return batch;
    }

    private static BatchOptions ForDistances(BatchOptions? batch)
    {
        batch ??= new BatchOptions();
        SeqAlignException.ThrowIfInvalid(
            (batch.MinimumScore ?? batch.MaximumEValue) is not null,
            $"An edit distance has no score or E-value. Filter it with {Term.MaximumDistance}.");
        return batch;
    }
}
