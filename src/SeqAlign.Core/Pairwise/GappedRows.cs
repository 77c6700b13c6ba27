using System.Globalization;
using System.Text;
using SeqAlign.Distance;

namespace SeqAlign.Pairwise;

/// <summary>Reads the columns of an alignment back from its rows or its CIGAR.</summary>
internal static class GappedRows
{
    /// <summary>
    /// The counts of two rows. A CIGAR of the right length is trusted over them, since only it knows whether
    /// case mattered, whether U matched T, and whether a '-' is a gap or text.
    /// </summary>
    public static AlignedColumns Count(string query, string target, string? cigar)
    {
        int length = CodePoints.Count(query);
        if (length != CodePoints.Count(target))
        {
            throw UnequalLengths(length, CodePoints.Count(target));
        }

        string columns = Expand(cigar, length) ?? string.Concat(query.EnumerateRunes().Zip(target.EnumerateRunes(), (top, bottom) =>
            top.Value == '-' ? 'D' : bottom.Value == '-' ? 'I' : Rune.ToUpperInvariant(top) == Rune.ToUpperInvariant(bottom) ? '=' : 'X'));
        var runs = new StringBuilder();
        int gapOpens = 0, matches = columns.AsSpan().Count('=');
        for (ReadOnlySpan<char> rest = columns; !rest.IsEmpty;)
        {
            int run = rest.IndexOfAnyExcept(rest[0]) is >= 0 and int other ? other : rest.Length;
            runs.Append(CultureInfo.InvariantCulture, $"{run}{rest[0]}");
            gapOpens += rest[0] is 'I' or 'D' ? 1 : 0;
            rest = rest[run..];
        }

        return new AlignedColumns(new GappedRow(query), new GappedRow(target), runs.ToString(), length, matches, Similar: matches,
            length - matches - columns.AsSpan().Count('X'), gapOpens);
    }

    /// <summary>One of <c>= X I D</c> for each column; null unless the CIGAR is well formed and has that many columns.</summary>
    public static string? Expand(string? cigar, int length)
    {
        var columns = new StringBuilder(length);
        for (ReadOnlySpan<char> rest = cigar; !rest.IsEmpty;)
        {
            int digits = rest.IndexOfAny("=XID");
            if (digits < 0 || !int.TryParse(rest[..digits], NumberStyles.None, CultureInfo.InvariantCulture, out int run)
                || run > length - columns.Length)
            {
                return null;
            }

            columns.Append(rest[digits], run);
            rest = rest[(digits + 1)..];
        }

        return columns.Length == length ? columns.ToString() : null;
    }

    public static SeqAlignException UnequalLengths(int query, int target) =>
        new("RaggedAlignment", $"Aligned rows must have the same length, but the query's has {query} columns and the target's {target}.");
}
