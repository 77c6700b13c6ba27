using System.Buffers;
using System.Globalization;
using System.Runtime.CompilerServices;
using SeqAlign.Scoring;

namespace SeqAlign.Pairwise;

/// <summary>Spells a path out as two rows, a CIGAR and counts.</summary>
internal static class ColumnWriter
{
    /// <summary>The texts have one code point for each code of the problem.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static AlignedColumns Describe(EditPath path, PairProblem problem, string queryText, string targetText)
    {
        ReadOnlySpan<ushort> query = problem.Query.Span[path.QueryStart..], target = problem.Target.Span[path.TargetStart..];
        SubstitutionScores scores = problem.Scheme.Scores;
        int columns = 0, matches = 0, similar = 0, gaps = 0, gapOpens = 0;
        foreach (EditRun run in path.Runs)
        {
            columns += run.Length;
        }

        var cigar = new CigarBuffer(ArrayPool<char>.Shared.Rent(2 * columns));
        foreach (EditRun run in path.Runs)
        {
            if (run.Operation != EditOperation.Pair)
            {
                cigar.Append(run.Length, run.Operation == EditOperation.Insertion ? 'I' : 'D');
                (gaps, gapOpens) = (gaps + run.Length, gapOpens + 1);
            }

            for (int column = 0, first = 0; run.Operation == EditOperation.Pair && column < run.Length; column++)
            {
                bool isMatch = query[column] == target[column];
                matches += isMatch ? 1 : 0;
                similar += isMatch | scores[query[column], target[column]] > 0 ? 1 : 0;
                if (column + 1 == run.Length || isMatch != (query[column + 1] == target[column + 1]))
                {
                    cigar.Append(column + 1 - first, isMatch ? '=' : 'X');
                    first = column + 1;
                }
            }

            query = query[run.QueryLetters..];
            target = target[run.TargetLetters..];
        }

        return new AlignedColumns(
            Row(queryText, problem.Rows, path.QueryStart, path.Runs, EditOperation.Deletion, columns),
            Row(targetText, problem.Columns, path.TargetStart, path.Runs, EditOperation.Insertion, columns),
            cigar.Finish(),
            matches,
            similar,
            gaps,
            gapOpens);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static string Row(string text, int codePoints, int start, EditRun[] runs, EditOperation gap, int columns)
    {
        bool hasPairs = text.Length != codePoints;
        char[] row = ArrayPool<char>.Shared.Rent(hasPairs ? 2 * columns : columns);
        int written = 0;
        ReadOnlySpan<char> rest = text.AsSpan(hasPairs ? CharsOf(text, start) : start);
        foreach (EditRun run in runs)
        {
            int length = run.Operation != gap && hasPairs ? CharsOf(rest, run.Length) : run.Length;
            if (run.Operation == gap)
            {
                row.AsSpan(written, length).Fill('-');
            }
            else
            {
                rest[..length].CopyTo(row.AsSpan(written));
                rest = rest[length..];
            }

            written += length;
        }

        string result = new(row, 0, written);
        ArrayPool<char>.Shared.Return(row);
        return result;
    }

    /// <summary>The UTF-16 length of a text's first code points.</summary>
    private static int CharsOf(ReadOnlySpan<char> text, int codePoints)
    {
        int chars = 0;
        for (; codePoints > 0; codePoints--)
        {
            chars += chars + 1 < text.Length && char.IsSurrogatePair(text[chars], text[chars + 1]) ? 2 : 1;
        }

        return chars;
    }

    private struct CigarBuffer(char[] rented)
    {
        private int _length;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Append(int count, char operation)
        {
            int digits = 1;
            rented[_length] = (char)('0' + count);
            if (count > 9)
            {
                count.TryFormat(rented.AsSpan(_length), out digits, provider: CultureInfo.InvariantCulture);
            }

            rented[_length + digits] = operation;
            _length += digits + 1;
        }

        public readonly string Finish()
        {
            string cigar = new(rented, 0, _length);
            ArrayPool<char>.Shared.Return(rented);
            return cigar;
        }
    }
}
