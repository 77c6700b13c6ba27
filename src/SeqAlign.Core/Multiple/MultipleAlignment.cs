using SeqAlign.Multiple;
using SeqAlign.Multiple.Columns;
using SeqAlign.Scoring;
using SeqAlign.Sequences.Records;

namespace SeqAlign;

/// <summary>Sequences with gaps put in, so that all are equally long and related letters share a column.</summary>
public sealed class MultipleAlignment
{
    internal MultipleAlignment(MultipleRows rows, string method, bool isOptimal, CancellationToken cancellation)
    {
        Rows = rows;
        Scoring = rows.Scoring;
        Method = method;
        IsOptimal = isOptimal;
        decimal total = 0;
        char[] consensus = new char[rows.Length];
        foreach (ColumnFacts column in ColumnScorer.Score(rows, cancellation))
        {
            total += column.Score;
            consensus[column.Index] = column.Consensus;
        }

        Score = (double)total;
        Consensus = new string(consensus);
    }

    /// <summary>The sum of pairs under <see cref="Scoring"/>.</summary>
    public double Score { get; private init; }

    /// <summary>The number of rows.</summary>
    public int SequenceCount => Rows.Count;

    /// <summary>The number of columns.</summary>
    public int Length => Rows.Length;

    /// <summary><c>Exact</c>, <c>Progressive</c>, or <c>Imported</c> for rows that were aligned elsewhere.</summary>
    public string Method { get; }

    /// <summary>Whether it is proven that no alignment of these sequences has a higher <see cref="Score"/>.</summary>
    public bool IsOptimal { get; }

    /// <summary>The scoring in a few words, such as <c>BLOSUM62 gap 12/1</c>.</summary>
    public string Scoring { get; private init; }

    /// <summary>
    /// Each column's commonest known letter, or <c>-</c> where more than half of the rows have a gap. Among
    /// nucleotides, the gaps at either end of a row do not count.
    /// </summary>
    public string Consensus { get; }

    /// <summary>The rows, in input order, with <c>-</c> for a gap.</summary>
    public IReadOnlyList<SequenceRecord> Sequences => Rows.Records;

    internal MultipleRows Rows { get; }

    /// <summary>The size in a few words.</summary>
    public override string ToString() => $"{SequenceCount} sequences, {Length} columns";

    /// <summary>Some columns, whose rows know where they lay. A part of an optimum need not be one.</summary>
    internal MultipleAlignment Cut(Range columns, bool reverseComplement, CancellationToken cancellation)
    {
        (int offset, int length) = columns.GetOffsetAndLength(Length);
        if (length == Length && !reverseComplement)
        {
            return this;
        }

        SequenceRecord CutRow(SequenceRecord row)
        {
            SequenceRecord part = row.WithNumbering(RowNumbering.Of(row)).Slice(offset, length);
            return reverseComplement
                ? part.ReverseComplement().WithDescription(MultipleInput.DescribeAsTurned(part))
                : part;
        }

        return new MultipleAlignment(Rows.With([.. Sequences.Select(CutRow)]), Method, isOptimal: false, cancellation);
    }

    /// <summary>
    /// Takes the rows of a saved result with what it said of them. Where its matrix is not at hand, only equal letters
    /// are marked as alike.
    /// </summary>
    internal static MultipleAlignment Restore(
        IEnumerable<SequenceRecord> rows,
        double score,
        string scoring,
        string method,
        bool isOptimal,
        CancellationToken cancellation)
    {
        ScoringText? text = ScoringText.Parse(scoring);
        SubstitutionMatrix? matrix = BuiltInMatrices.Find(text?.MatrixName ?? "");
        bool isKnown = text is not null && (text.MatrixName is null || matrix is not null);
        ScoringOptions options = isKnown ? text!.ToOptions(matrix) : new ScoringOptions { Match = 1, Mismatch = -1 };
        var scored = MultipleRows.From(rows, new ScoringRules(options));
        return new MultipleAlignment(scored, method, isOptimal, cancellation)
        {
            Score = score,
            Scoring = scoring,
        };
    }

    /// <summary>Scores rows that were aligned elsewhere, with the default scoring. Refuses ragged rows.</summary>
    public static MultipleAlignment FromRows(IEnumerable<SequenceRecord> rows, CancellationToken cancellation = default)
    {
        var scored = MultipleRows.From(rows, new ScoringRules(new ScoringOptions()));
        return new MultipleAlignment(scored, "Imported", isOptimal: false, cancellation);
    }
}
