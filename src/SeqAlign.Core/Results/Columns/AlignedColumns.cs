using SeqAlign.Text;

namespace SeqAlign.Results.Columns;

/// <summary>The runs of an alignment with its two rows. Similar columns match or score above 0.</summary>
internal readonly record struct AlignedColumns(ColumnRuns Runs, GappedRow QueryRow, GappedRow TargetRow, int Similar)
{
    public string AlignedQuery => QueryRow.Text;

    public string AlignedTarget => TargetRow.Text;

    /// <summary>From rows that are spelt out already. Only their matches count as similar.</summary>
    public static AlignedColumns Of(ColumnRuns runs, string query, string target) =>
        new(runs, new GappedRow(query), new GappedRow(target), runs.Matches);

    public static SeqAlignException UnequalLengths(int query, int target) => new(
        "RaggedAlignment",
        $"Aligned rows must have the same length, but the query's has {query} columns and the target's {target}.");

    /// <summary>The same columns, with the pairs of code points that match under a wider rule marked so.</summary>
    public AlignedColumns WithMatches(Func<int, int, bool> matches)
    {
        int[] query = CodePointsOf(AlignedQuery);
        int[] target = CodePointsOf(AlignedTarget);
        ColumnRuns runs = Runs.WithMatches((column, matched) => matched || matches(query[column], target[column]));
        return Of(runs, AlignedQuery, AlignedTarget);
    }

    /// <summary>The columns from one up to another, of rows that have one character in each.</summary>
    public AlignedColumns Slice(int start, int end) =>
        Of(Runs.Slice(start, end), AlignedQuery[start..end], AlignedTarget[start..end]);

    private int[] CodePointsOf(string row)
    {
        int[] codePoints = new int[Runs.Length];
        for (int column = 0, index = 0; column < codePoints.Length; column++)
        {
            codePoints[column] = CodePoints.Next(row, ref index, caseSensitive: true);
        }

        return codePoints;
    }
}
