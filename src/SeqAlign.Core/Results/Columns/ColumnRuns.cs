using System.Buffers;
using System.Globalization;
using System.Runtime.CompilerServices;

namespace SeqAlign.Results.Columns;

/// <summary>
/// The columns of an alignment as runs. Its counts, CIGAR, rows and positions all follow from these, by what each
/// <see cref="CigarRun"/> says it takes.
/// </summary>
internal sealed class ColumnRuns
{
    private readonly CigarRun[] _runs;

    /// <summary>Keeps the array, in which no run may be empty.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ColumnRuns(CigarRun[] runs)
    {
        int length = 0, matches = 0, gaps = 0, gapOpens = 0;
        foreach (CigarRun run in runs)
        {
            length += run.Columns;
            matches += run.Operation == CigarOperation.Match ? run.Columns : 0;
            if (run.IsGap)
            {
                gaps += run.Columns;
                gapOpens++;
            }
        }

        _runs = runs;
        Length = length;
        Matches = matches;
        Gaps = gaps;
        GapOpens = gapOpens;
    }

    public ReadOnlySpan<CigarRun> All => _runs;

    /// <summary>The number of columns.</summary>
    public int Length { get; }

    public int Matches { get; }

    public int Gaps { get; }

    public int GapOpens { get; }

    /// <summary>The runs as text, which is written when it is first read.</summary>
    public string Cigar => field ??= Format(_runs);

    /// <summary>Joins neighbours of one kind, and drops empty runs.</summary>
    public static ColumnRuns Join(IEnumerable<CigarRun> runs)
    {
        List<CigarRun> joined = [];
        foreach (CigarRun run in runs)
        {
            if (joined is [.., var last] && last.Operation == run.Operation)
            {
                joined[^1] = last with { Length = last.Length + run.Length };
            }
            else if (run.Length > 0)
            {
                joined.Add(run);
            }
        }

        return new ColumnRuns([.. joined]);
    }

    /// <summary>The letters in one side's row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int LettersOf(AlignmentSide side)
    {
        int letters = 0;
        foreach (CigarRun run in _runs)
        {
            letters += run.LettersOf(side);
        }

        return letters;
    }

    /// <summary>The positions that the alignment covers on one side's sequence.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int PositionsOf(AlignmentSide side, int basesPerLetter)
    {
        int positions = 0;
        foreach (CigarRun run in _runs)
        {
            positions += run.PositionsOf(side, basesPerLetter);
        }

        return positions;
    }

    /// <summary>Each run with its first column, from 0.</summary>
    public IEnumerable<(CigarRun Run, int Column)> WithColumns()
    {
        int column = 0;
        foreach (CigarRun run in _runs)
        {
            yield return (run, column);
            column += run.Columns;
        }
    }

    /// <summary>The same gaps, with each pair of letters judged anew by its column and whether it matched.</summary>
    public ColumnRuns WithMatches(Func<int, bool, bool> isMatch) => Join(Judged(isMatch));

    /// <summary>The runs of the columns from one up to another.</summary>
    public ColumnRuns Slice(int start, int end) => Join(WithColumns()
        .Where(placed => placed.Column + placed.Run.Columns > start && placed.Column < end)
        .Select(placed =>
        {
            int before = Math.Max(0, start - placed.Column);
            int after = Math.Max(0, placed.Column + placed.Run.Columns - end);
            return placed.Run with { Length = placed.Run.Length - before - after };
        }));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static string Format(CigarRun[] runs)
    {
        // The ten digits of the longest run, and its symbol.
        const int MostCharsOfRun = 11;
        char[] text = ArrayPool<char>.Shared.Rent((int)Math.Min(Array.MaxLength, (long)MostCharsOfRun * runs.Length));
        int length = 0;
        foreach (CigarRun run in runs)
        {
            int digits = 1;
            text[length] = (char)('0' + run.Length);
            if (run.Length > 9)
            {
                run.Length.TryFormat(text.AsSpan(length), out digits, provider: CultureInfo.InvariantCulture);
            }

            text[length + digits] = run.Symbol;
            length += digits + 1;
        }

        string cigar = new(text, 0, length);
        ArrayPool<char>.Shared.Return(text);
        return cigar;
    }

    private IEnumerable<CigarRun> Judged(Func<int, bool, bool> isMatch)
    {
        foreach ((CigarRun run, int first) in WithColumns())
        {
            if (!run.IsPair)
            {
                yield return run;
                continue;
            }

            bool matched = run.Operation == CigarOperation.Match;
            int end = first + run.Columns;
            for (int column = first; column < end;)
            {
                int start = column++;
                bool matches = isMatch(start, matched);
                while (column < end && isMatch(column, matched) == matches)
                {
                    column++;
                }

                yield return new CigarRun(matches ? CigarOperation.Match : CigarOperation.Mismatch, column - start);
            }
        }
    }
}
