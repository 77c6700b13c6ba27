using System.Text;
using SeqAlign.Sequences;
using SeqAlign.Text;

namespace SeqAlign.Results;

/// <summary>Reads the columns of an alignment back from its rows and its CIGAR.</summary>
internal static class GappedRows
{
    /// <summary>
    /// The counts of two rows. A CIGAR of the right length is trusted over them, since only it knows whether
    /// case mattered, whether U matched T, and whether a '-' is a gap or text.
    /// </summary>
    public static AlignedColumns Count(string query, string target, string? cigar, bool isIupac)
    {
        int length = CodePoints.Count(query);
        if (length != CodePoints.Count(target))
        {
            throw UnequalLengths(length, CodePoints.Count(target));
        }

        if (Cigar.Parse(cigar) is { } given && given.Sum(run => (long)run.Length) == length)
        {
            return Count(query, target, Cigar.Collapse(Cigar.Expand(given)));
        }

        (Rune Top, Rune Bottom)[] columns = [.. query.EnumerateRunes().Zip(target.EnumerateRunes())
            .Where(column => column is not ({ Value: '-' }, { Value: '-' }))];
        return Count(
            string.Concat(columns.Select(column => column.Top)),
            string.Concat(columns.Select(column => column.Bottom)),
            Cigar.Collapse(Array.ConvertAll(columns, column => OperationOf(column.Top, column.Bottom, isIupac))));
    }

    /// <summary>The same columns, with the pairs of letters that also match under a wider rule marked so.</summary>
    public static AlignedColumns WithMatches(AlignedColumns columns, Func<int, int, bool> matches)
    {
        (string query, string target) = (columns.AlignedQuery, columns.AlignedTarget);
        CigarOperation[] operations = Cigar.Expand(Cigar.Parse(columns.Cigar)!);
        for (int column = 0, top = 0, bottom = 0; column < operations.Length; column++)
        {
            int one = CodePoints.Next(query, ref top, caseSensitive: true);
            int other = CodePoints.Next(target, ref bottom, caseSensitive: true);
            bool isMatch = operations[column] == CigarOperation.Mismatch && matches(one, other);
            operations[column] = isMatch ? CigarOperation.Match : operations[column];
        }

        return Count(query, target, Cigar.Collapse(operations));
    }

    public static SeqAlignException UnequalLengths(int query, int target) => new(
        "RaggedAlignment",
        $"Aligned rows must have the same length, but the query's has {query} columns and the target's {target}.");

    private static CigarOperation OperationOf(Rune top, Rune bottom, bool isIupac) => (top.Value, bottom.Value) switch
    {
        ('-', _) => CigarOperation.Deletion,
        (_, '-') => CigarOperation.Insertion,
        _ when isIupac && top.IsAscii && Nucleotides.IsAmbiguous((char)top.Value) => CigarOperation.Mismatch,
        _ when Rune.ToUpperInvariant(top) == Rune.ToUpperInvariant(bottom) => CigarOperation.Match,
        _ => CigarOperation.Mismatch,
    };

    public static AlignedColumns Count(string query, string target, CigarRun[] runs)
    {
        CigarRun[] gaps = [.. runs.Where(run => run.Operation is CigarOperation.Insertion or CigarOperation.Deletion)];
        int matches = runs.ColumnsOf(CigarOperation.Match);
        return new AlignedColumns(
            new GappedRow(query),
            new GappedRow(target),
            string.Concat(runs),
            Length: runs.Sum(run => run.Length),
            matches,
            Similar: matches,
            Gaps: gaps.Sum(gap => gap.Length),
            GapOpens: gaps.Length);
    }
}
