using System.Buffers;
using System.Globalization;
using System.Text;
using SeqAlign.Results.Columns;
using SeqAlign.Sequences;
using SeqAlign.Text;

namespace SeqAlign.Results.Saved;

/// <summary>Reads the runs of an alignment back from the rows and the CIGAR that a user hands in.</summary>
internal static class SavedColumns
{
    private static readonly SearchValues<char> Symbols = SearchValues.Create(CigarRun.Symbols);

    /// <summary>
    /// A CIGAR of the right length is trusted over the rows, since only it knows whether case mattered, whether U
    /// matched T, and whether a '-' is a gap or text.
    /// </summary>
    public static AlignedColumns Read(string query, string target, string? cigar, bool isIupac)
    {
        int length = CodePoints.Count(query);
        if (length != CodePoints.Count(target))
        {
            throw AlignedColumns.UnequalLengths(length, CodePoints.Count(target));
        }

        if (ParseCigar(cigar) is { } given && given.Sum(run => (long)run.Columns) == length)
        {
            return AlignedColumns.Of(ColumnRuns.Join(given), query, target);
        }

        (Rune Top, Rune Bottom)[] columns = [.. query.EnumerateRunes().Zip(target.EnumerateRunes())
            .Where(column => column is not ({ Value: '-' }, { Value: '-' }))];
        return AlignedColumns.Of(
            ColumnRuns.Join(columns.Select(column => new CigarRun(OperationOf(column.Top, column.Bottom, isIupac), 1))),
            string.Concat(columns.Select(column => column.Top)),
            string.Concat(columns.Select(column => column.Bottom)));
    }

    /// <summary>Null where the text is not well formed.</summary>
    public static List<CigarRun>? ParseCigar(ReadOnlySpan<char> text)
    {
        List<CigarRun> runs = [];
        while (!text.IsEmpty)
        {
            int digits = text.IndexOfAny(Symbols);
            if (digits < 0
                || !int.TryParse(text[..digits], NumberStyles.None, CultureInfo.InvariantCulture, out int length))
            {
                return null;
            }

            runs.Add(new CigarRun((CigarOperation)CigarRun.Symbols.IndexOf(text[digits]), length));
            text = text[(digits + 1)..];
        }

        return runs;
    }

    private static CigarOperation OperationOf(Rune top, Rune bottom, bool isIupac) => (top.Value, bottom.Value) switch
    {
        ('-', _) => CigarOperation.Deletion,
        (_, '-') => CigarOperation.Insertion,
        _ when isIupac && top.IsAscii && Nucleotides.IsAmbiguous((char)top.Value) => CigarOperation.Mismatch,
        _ when Rune.ToUpperInvariant(top) == Rune.ToUpperInvariant(bottom) => CigarOperation.Match,
        _ => CigarOperation.Mismatch,
    };
}
