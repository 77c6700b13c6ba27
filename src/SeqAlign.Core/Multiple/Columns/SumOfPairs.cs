using SeqAlign.Multiple;
using SeqAlign.Multiple.Columns;

namespace SeqAlign;

/// <summary>The sum of the scores of all pairs of rows, each without the columns where both have a gap.</summary>
public sealed class SumOfPairs
{
    private SumOfPairs(MultipleRows rows, decimal score)
    {
        Score = (double)score;
        SequenceCount = rows.Count;
        Length = rows.Length;
        Scoring = rows.Scoring;
    }

    /// <summary>The sum.</summary>
    public double Score { get; }

    /// <summary>The number of rows.</summary>
    public int SequenceCount { get; }

    /// <summary>The number of columns.</summary>
    public int Length { get; }

    /// <summary>The scoring in a few words, such as <c>BLOSUM62 gap 12/1</c>.</summary>
    public string Scoring { get; }

    internal static SumOfPairs Of(MultipleRows rows, CancellationToken cancellation) =>
        new(rows, ColumnScorer.Score(rows, cancellation).Sum(column => column.Score));
}
