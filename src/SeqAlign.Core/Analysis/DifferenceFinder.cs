using SeqAlign.Sequences;

namespace SeqAlign.Analysis;

/// <summary>
/// Reads the differences out of two rows, with each gap where the alignment put it. The length of a long run of N is a
/// guess, so a gap that touches one, or that could as well lie there, is part of what is unknown.
/// </summary>
internal sealed class DifferenceFinder
{
    private const char Gap = ComparedRows.Gap;
    private const int ShortestGuessedRun = 10;

    private readonly ComparedRows _rows;
    private readonly char[] _query;
    private readonly char[] _target;
    private readonly bool[] _isGuessed;

    private DifferenceFinder(ComparedRows rows)
    {
        _rows = rows;
        _query = rows.Query.ToCharArray();
        _target = rows.Target.ToCharArray();
        _isGuessed = new bool[_query.Length];
    }

    private int Length => _query.Length;

    /// <summary>In the order of the columns.</summary>
    public static List<Difference> Find(ComparedRows rows)
    {
        var finder = new DifferenceFinder(rows);
        foreach (Range run in finder.GuessedRunsOf(rows.Query).Concat(finder.GuessedRunsOf(rows.Target)))
        {
            finder._isGuessed.AsSpan(run).Fill(true);
            finder.TakeGaps(run.Start.Value - 1, step: -1);
            finder.TakeGaps(run.End.Value, step: 1);
        }

        return finder.List();
    }

    /// <summary>The columns of each long run of N, or of X in a protein. Gaps within it do not end it.</summary>
    private IEnumerable<Range> GuessedRunsOf(string row)
    {
        string blanks = _rows.IsNucleotide ? "NX" : "X";
        int end = 0;
        while (row.AsSpan(end).IndexOfAny(blanks) is >= 0 and int skipped)
        {
            int start = end + skipped;
            int length = row.AsSpan(start).IndexOfAnyExcept(blanks + Gap);
            end = length < 0 ? row.Length : start + length;
            if (end - start - row.AsSpan(start..end).Count(Gap) >= ShortestGuessedRun)
            {
                yield return start..end;
            }
        }
    }

    /// <summary>Adds to a run the gaps that follow it in one direction.</summary>
    private void TakeGaps(int column, int step)
    {
        for (; Holds(column) && !_isGuessed[column]; column += step)
        {
            if (!IsGap(column) && !TrySlideGapTo(column, step))
            {
                return;
            }

            _isGuessed[column] = true;
        }
    }

    /// <summary>Brings the next gap in a direction back to a column, if the letters it passes still match.</summary>
    private bool TrySlideGapTo(int column, int step)
    {
        int passed = 0;
        int At(int steps) => column + (steps * step);
        while (Holds(At(passed)) && KindOf(At(passed)) is null)
        {
            passed++;
        }

        if (!Holds(At(passed)) || !IsGap(At(passed)) || _isGuessed[At(passed)])
        {
            return false;
        }

        (char[] gapped, char[] whole) = _query[At(passed)] == Gap ? (_query, _target) : (_target, _query);
        int length = 1;
        while (gapped[At(passed + length)] == Gap)
        {
            length++;
        }

        if (!Enumerable.Range(0, passed).All(steps => _rows.AreSame(gapped[At(steps)], whole[At(steps + length)])))
        {
            return false;
        }

        for (int steps = passed + length - 1; steps >= 0; steps--)
        {
            gapped[At(steps)] = steps < length ? Gap : gapped[At(steps - length)];
        }

        return true;
    }

    private List<Difference> List()
    {
        List<Difference> differences = [];
        for (int column = 0, query = 0, target = 0; column < Length;)
        {
            if (KindOf(column) is not { } kind)
            {
                int matches = 1 + CountPlainMatches(column + 1);
                column += matches;
                query += matches;
                target += matches;
                continue;
            }

            int start = column++;
            while (kind != VariantType.Substitution && column < Length && KindOf(column) == kind)
            {
                column++;
            }

            string lost = GappedLetters.WithoutGaps(new string(_target.AsSpan(start..column)));
            string gained = GappedLetters.WithoutGaps(new string(_query.AsSpan(start..column)));
            differences.Add(new Difference(kind, target, query, lost, gained));
            target += lost.Length;
            query += gained.Length;
        }

        return differences;
    }

    /// <summary>The columns from one on whose letters are equal and known, many at a time.</summary>
    private int CountPlainMatches(int column)
    {
        const int MostAtOnce = 1024;
        ReadOnlySpan<char> next = _query.AsSpan(column, Math.Min(MostAtOnce, Length - column));
        ReadOnlySpan<char> equal = next[..next.CommonPrefixLength(_target.AsSpan(column))];
        int unknown = _rows.IsNucleotide ? equal.IndexOfAnyExcept("ACGTU") : equal.IndexOf('X');
        return unknown < 0 ? equal.Length : unknown;
    }

    private bool Holds(int column) => column >= 0 && column < Length;

    private bool IsGap(int column) => _query[column] == Gap || _target[column] == Gap;

    /// <summary>Null where the two letters are known and the same.</summary>
    private VariantType? KindOf(int column) => (_query[column], _target[column]) switch
    {
        _ when _isGuessed[column] => VariantType.Unknown,
        (Gap, _) => VariantType.Deletion,
        (_, Gap) => VariantType.Insertion,
        var (query, target) when _rows.IsUnknown(query) || _rows.IsUnknown(target) => VariantType.Unknown,
        var (query, target) => _rows.AreSame(query, target) ? null : VariantType.Substitution,
    };
}
