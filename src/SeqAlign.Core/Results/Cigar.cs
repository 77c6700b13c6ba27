using System.Globalization;

namespace SeqAlign.Results;

/// <summary>Goes between a CIGAR's text, its runs and its single columns.</summary>
internal static class Cigar
{
    /// <summary>In the order of <see cref="CigarOperation"/>.</summary>
    public const string Symbols = "=XID";

    /// <summary>Null where the text is not well formed.</summary>
    public static CigarRun[]? Parse(ReadOnlySpan<char> text)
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

            runs.Add(new CigarRun((CigarOperation)Symbols.IndexOf(text[digits]), length));
            text = text[(digits + 1)..];
        }

        return [.. runs];
    }

    public static CigarOperation[] Expand(IReadOnlyList<CigarRun> runs)
    {
        var columns = new CigarOperation[runs.Sum(run => run.Length)];
        int next = 0;
        foreach (CigarRun run in runs)
        {
            Array.Fill(columns, run.Operation, next, run.Length);
            next += run.Length;
        }

        return columns;
    }

    public static CigarRun[] Collapse(ReadOnlySpan<CigarOperation> columns)
    {
        List<CigarRun> runs = [];
        for (int start = 0, end = 1; end <= columns.Length; end++)
        {
            if (end == columns.Length || columns[end] != columns[start])
            {
                runs.Add(new CigarRun(columns[start], end - start));
                start = end;
            }
        }

        return [.. runs];
    }

    /// <summary>The columns that have a letter in both rows.</summary>
    public static IEnumerable<PairedLetters> PairsOf(IEnumerable<CigarRun> runs)
    {
        int column = 0, query = 0, target = 0;
        foreach ((CigarOperation operation, int length) in runs)
        {
            for (int step = 0; operation is CigarOperation.Match or CigarOperation.Mismatch && step < length; step++)
            {
                yield return new PairedLetters(column + step, query + step, target + step);
            }

            column += length;
            query += operation == CigarOperation.Deletion ? 0 : length;
            target += operation == CigarOperation.Insertion ? 0 : length;
        }
    }

    public static int ColumnsOf(this IEnumerable<CigarRun> runs, CigarOperation operation) =>
        runs.Sum(run => run.Operation == operation ? run.Length : 0);
}

/// <summary>A column, and the letter of each row that is in it, all from 0.</summary>
internal readonly record struct PairedLetters(int Column, int Query, int Target);
