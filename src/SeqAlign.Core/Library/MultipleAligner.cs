using SeqAlign.Multiple;
using SeqAlign.Scoring;
using SeqAlign.Sequences;
using SeqAlign.Work;

namespace SeqAlign;

/// <summary>Aligns several sequences, and scores rows that are already aligned.</summary>
/// <example><code>
/// MultipleAlignment family = MultipleAligner.Align([new("a", "GATTACA"), new("b", "GATACA"), new("c", "GCTTACA")]);
/// Console.WriteLine(family.Consensus); // GATTACA
/// </code></example>
public static class MultipleAligner
{
    /// <summary>Aligns the sequences, after dropping any gaps that they have.</summary>
    /// <param name="sequences">The set of sequences.</param>
    /// <param name="options">The method and its scoring; null for the defaults.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <returns>The alignment, with its rows and its score.</returns>
    /// <exception cref="SeqAlignException">A sequence or the scoring is invalid, or a limit is passed.</exception>
    public static MultipleAlignment Align(
        IEnumerable<SequenceRecord> sequences,
        MultipleAlignmentOptions? options = null,
        CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(sequences);
        options ??= new MultipleAlignmentOptions();
        options.Validate();
        var rules = new ScoringRules(
            options.Translate ? options.Scoring with { SequenceType = SequenceType.Protein } : options.Scoring);
        var advice = new MultipleAdvice();
        PreparedSequence[] old = [.. GappedLetters.CleanRows(options.AddTo ?? []).Select(GappedLetters.WithoutGaps)];
        SequenceRecord[] records = DottedRows.Resolve([.. sequences]);
        ScoringOptions ofInput = options.Translate ? new ScoringOptions() : options.Scoring;
        PreparedSequence[] letters = MultipleInput.Prepare(records, ofInput, advice);
        rules.Gaps?.Evaluate(old.Concat(letters).Select(sequence => sequence.Length).DefaultIfEmpty().Max());
        var context = new WorkContext(options.Threads, cancellation);
        MultipleAlignment alignment = context.Run(
            () => options.Translate
                ? new CodonAligner(options, advice, context).Align(letters, rules)
                : new MultipleSolver(rules, options, advice, context).Align(old, letters),
            options.OnProgress);
        advice.Warnings.ForEach(warning => options.Warn?.Invoke(warning));
        return alignment;
    }

    /// <summary>The sum of pairs of equally long rows, whose gaps are <c>-</c>, <c>.</c> or <c>~</c>.</summary>
    /// <param name="rows">Gapped rows of one length.</param>
    /// <param name="scoring">How to score; null for the default of the sequences' kind.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <returns>The score of all pairs of rows together.</returns>
    /// <exception cref="SeqAlignException">A row or the scoring is invalid, or the rows differ in length.</exception>
    public static SumOfPairs Measure(
        IEnumerable<SequenceRecord> rows, ScoringOptions? scoring = null, CancellationToken cancellation = default) =>
        SumOfPairs.Of(Check(rows, scoring), cancellation);

    /// <summary>Each column's part of the sum of pairs.</summary>
    /// <param name="rows">Gapped rows of one length.</param>
    /// <param name="scoring">How to score; null for the default of the sequences' kind.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <returns>One result for each column, in order.</returns>
    /// <inheritdoc cref="Measure" path="/exception"/>
    public static IEnumerable<SumOfPairsColumn> MeasureColumns(
        IEnumerable<SequenceRecord> rows, ScoringOptions? scoring = null, CancellationToken cancellation = default) =>
        SumOfPairsColumn.Of(Check(rows, scoring), cancellation);

    /// <summary>Each pair of rows' part of the sum of pairs.</summary>
    /// <param name="rows">Gapped rows of one length.</param>
    /// <param name="scoring">How to score; null for the default of the sequences' kind.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <returns>One result for each row with each later one.</returns>
    /// <inheritdoc cref="Measure" path="/exception"/>
    public static IEnumerable<SumOfPairsPair> MeasurePairs(
        IEnumerable<SequenceRecord> rows, ScoringOptions? scoring = null, CancellationToken cancellation = default) =>
        SumOfPairsPair.Of(Check(rows, scoring), cancellation);

    /// <summary>Refuses a record that cannot be translated.</summary>
    internal static void RequireBases(SequenceRecord record) =>
        CodonAligner.RequireBases(GappedLetters.WithoutGaps(GappedLetters.Clean(record)));

    private static MultipleRows Check(IEnumerable<SequenceRecord> rows, ScoringOptions? scoring)
    {
        ArgumentNullException.ThrowIfNull(rows);
        return MultipleRows.From(rows, new ScoringRules(scoring ?? new ScoringOptions()));
    }
}
