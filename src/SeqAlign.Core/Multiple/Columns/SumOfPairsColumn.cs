using SeqAlign.Multiple;
using SeqAlign.Multiple.Columns;

namespace SeqAlign;

/// <summary>One column's part of a sum of pairs.</summary>
public sealed class SumOfPairsColumn
{
    private SumOfPairsColumn(MultipleRows rows, ColumnFacts facts)
    {
        Column = rows.ColumnNumbers.ColumnAt(facts.Index);
        Residues = new string([.. rows.Records.Select(row => row.Sequence[facts.Index])]);
        Score = (double)facts.Score;
        Consensus = facts.Consensus.ToString();
        Conservation = facts.Conservation;
    }

    /// <summary>The column's number, from 1. A region of an alignment keeps its original numbers.</summary>
    public int Column { get; }

    /// <summary>Its letters and gaps, from the first row to the last.</summary>
    public string Residues { get; }

    /// <summary>What it adds to the sum. A gap pays for opening in its first column.</summary>
    public double Score { get; }

    /// <summary>Its letter in <see cref="MultipleAlignment.Consensus"/>.</summary>
    public string Consensus { get; }

    /// <summary>The share of all rows that have the commonest letter other than N or X, from 0 to 1.</summary>
    public double Conservation { get; }

    internal static IEnumerable<SumOfPairsColumn> Of(MultipleRows rows, CancellationToken cancellation) =>
        ColumnScorer.Score(rows, cancellation).Select(facts => new SumOfPairsColumn(rows, facts));
}
