using SeqAlign.Analysis;
using SeqAlign.Multiple;
using SeqAlign.Scoring;
using SeqAlign.Sequences;
using SeqAlign.Threading;
using SeqAlign.Work;

namespace SeqAlign;

/// <summary>How alike each two sequences of a set are, or in how many letters they differ, in input order.</summary>
/// <example><code>
/// var table = IdentityMatrix.FromRows([new("a", "ACGT"), new("b", "ACGT"), new("c", "TGCA")]);
/// Console.WriteLine($"{table[0, 1]} {table[0, 2]}"); // 1 0
/// </code></example>
public sealed class IdentityMatrix
{
    private readonly double[][] _values;

    private IdentityMatrix(IEnumerable<SequenceRecord> records, double[][] values, IdentityMeasure measure)
    {
        Ids = [.. records.Select(record => record.Id)];
        _values = values;
        Measure = measure;
    }

    /// <summary>What the figures are.</summary>
    public IdentityMeasure Measure { get; }

    /// <summary>The id of each row, and of the column with its number.</summary>
    public IReadOnlyList<string> Ids { get; }

    /// <summary>The figure for two sequences, by their numbers from 0.</summary>
    public double this[int row, int column] => _values[row][column];

    /// <summary>
    /// From rows that are aligned. Unknown letters are left out, and so are the gaps at either end of a row of
    /// nucleotides. Of <paramref name="batch"/>, only the threads, progress and warnings count.
    /// </summary>
    /// <param name="rows">Gapped rows of one length.</param>
    /// <param name="scoring">How to score; null for the default of the sequences' kind.</param>
    /// <param name="batch">How to run; null for all cores.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <returns>The identity of each row with each.</returns>
    /// <exception cref="SeqAlignException">The rows are invalid, ragged or too many.</exception>
    public static IdentityMatrix FromRows(
        IEnumerable<SequenceRecord> rows,
        ScoringOptions? scoring = null,
        BatchOptions? batch = null,
        CancellationToken cancellation = default) =>
        MeasureRows(rows, IdentityMeasure.Identity, scoring, batch, cancellation);

    /// <summary>Either measure, from rows that are aligned.</summary>
    /// <exception cref="SeqAlignException">The rows are invalid or too many.</exception>
    public static IdentityMatrix MeasureRows(
        IEnumerable<SequenceRecord> rows,
        IdentityMeasure measure,
        ScoringOptions? scoring = null,
        BatchOptions? batch = null,
        CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(rows);
        batch ??= new BatchOptions();
        batch.Validate();
        var aligned = MultipleRows.From(TakeAll(rows), new ScoringRules(scoring ?? new ScoringOptions()));
        var scope = new WorkScope(batch.Threads, cancellation);
        string? warning = null;
        double[][] table = scope.Run(
            () => measure == IdentityMeasure.Differences
                ? RowIdentities.Differences(aligned, scope, out warning)
                : RowIdentities.Of(aligned, scope, out warning),
            share => batch.OnProgress?.Invoke(new BatchProgress { Share = share, IsTotalKnown = true }));
        if (warning is not null)
        {
            batch.Warn?.Invoke(warning);
        }

        return new IdentityMatrix(aligned.Records, table, measure);
    }

    /// <summary>
    /// From the <see cref="Alignment.Identity"/> of each pair's global alignment. Of <paramref name="batch"/>, only the
    /// threads, progress and warnings count.
    /// </summary>
    /// <param name="sequences">The set of sequences.</param>
    /// <param name="scoring">How to score; null for the default of the sequences' kind.</param>
    /// <param name="batch">How to run; null for all cores.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <returns>The identity of each sequence with each.</returns>
    /// <exception cref="SeqAlignException">A sequence is invalid, or they are too many.</exception>
    public static IdentityMatrix FromSequences(
        IEnumerable<SequenceRecord> sequences,
        ScoringOptions? scoring = null,
        BatchOptions? batch = null,
        CancellationToken cancellation = default) =>
        MeasureSequences(sequences, IdentityMeasure.Identity, scoring, batch, cancellation);

    /// <summary>Either measure, from each pair's global alignment.</summary>
    /// <exception cref="SeqAlignException">The sequences are invalid or too many.</exception>
    public static IdentityMatrix MeasureSequences(
        IEnumerable<SequenceRecord> sequences,
        IdentityMeasure measure,
        ScoringOptions? scoring = null,
        BatchOptions? batch = null,
        CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(sequences);
        batch ??= new BatchOptions();
        SequenceRecord[] records = TakeAll(sequences);
        var alignment = new AlignmentOptions { Scoring = scoring ?? new ScoringOptions() };
        var options = new BatchOptions
        {
            Threads = batch.Threads,
            ChecksStrand = false,
            OnProgress = batch.OnProgress,
            Warn = batch.Warn,
        };
        PairBatch<Alignment> pairs = PairBatch.Align(alignment, options);
        PreparedSequence[] letters = Array.ConvertAll(records, PreparedSequence.From);
        Doubts(letters, alignment.Scoring, measure, cancellation).ForEach(doubt => batch.Warn?.Invoke(doubt));
        byte[]? known = measure == IdentityMeasure.Differences ? KnownCodes(letters, alignment.Scoring) : null;
        bool hasAddedGaps = false;

        using var results = pairs.RunAllPairs(records, symmetric: false, cancellation).GetEnumerator();
        double[][] table = Array.ConvertAll(records, _ => new double[records.Length]);
        for (int row = 0; row < table.Length; row++)
        {
            table[row][row] = known is null ? 1 : 0;
            for (int column = row + 1; column < table.Length && results.MoveNext(); column++)
            {
                Alignment pair = results.Current.Value;
                hasAddedGaps |= pair.Gaps > 0;
                table[row][column] = table[column][row] = known is null
                    ? pair.Identity
                    : RowIdentities.Differences(pair.AlignedQuery, pair.AlignedTarget, known);
            }
        }

        if (known is not null && hasAddedGaps && Array.TrueForAll(letters, one => one.Length == letters[0].Length))
        {
            batch.Warn?.Invoke($"The sequences are equally long, but aligning them in pairs put gaps in. If they are "
                + $"aligned already, as SNP sites are, {Term.TakeAsRows} to count their columns as they stand.");
        }

        return new IdentityMatrix(records, table, measure);
    }

    /// <summary>Refuses a set that has grown too large for a table.</summary>
    internal static void CheckCount(int count) => RowIdentities.CheckCount(count);

    /// <summary>Reads no further than the limit, since a whole database may not fit in memory.</summary>
    private static SequenceRecord[] TakeAll(IEnumerable<SequenceRecord> sequences)
    {
        SequenceRecord[] records = [.. sequences.Take(RowIdentities.MostRows + 1)];
        CheckCount(records.Length);
        return records;
    }

    private static byte[] KnownCodes(PreparedSequence[] sequences, ScoringOptions scoring) => RowIdentities.KnownCodes(
        MultipleRows.SchemeFor(sequences, new ScoringRules(scoring)), MultipleRows.AreNucleotides(sequences, scoring));

    /// <summary>What would make sequences look less alike than they are.</summary>
    private static List<Message> Doubts(
        PreparedSequence[] sequences, ScoringOptions scoring, IdentityMeasure measure, CancellationToken cancellation)
    {
        if (sequences.Length < 2 || !MultipleRows.AreNucleotides(sequences, scoring))
        {
            return [];
        }

        Message remedy = $"Align the sequences first with {Term.AlignMultiple}";
        var context = new WorkContext(threads: 1, cancellation);
        var sorter = new StrandSorter([.. sequences.Select(one => one.Letters)], settled: 1, context);
        int reversed = Array.IndexOf(sorter.Facings, Facing.Reverse);
        List<Message> doubts = reversed < 0
            ? []
            : [$"'{sequences[reversed].Id}' and '{sequences[0].Id}' differ in strand. {remedy} {Term.AndBothStrands}."];
        static bool IsMasked(PreparedSequence one) => one.Letters.Contains("NNN", StringComparison.OrdinalIgnoreCase);
        if (measure == IdentityMeasure.Identity && Array.Find(sequences, IsMasked) is { } masked)
        {
            doubts.Add($"The runs of N in '{masked.Id}' count as differences. {remedy}, and missing data is left out.");
        }

        return doubts;
    }
}
