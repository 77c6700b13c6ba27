using System.Runtime.CompilerServices;

namespace SeqAlign.Scoring;

/// <summary>The score, in steps, of each pair of letter codes: a table, or one score for equal codes and one for unequal.</summary>
internal sealed class SubstitutionScores
{
    private readonly long[]? _table;
    private readonly long[]? _rowBest;

    public SubstitutionScores(long match, long mismatch)
    {
        Match = match;
        Mismatch = mismatch;
        Highest = Math.Max(match, mismatch);
        Lowest = Math.Min(match, mismatch);
    }

    /// <summary>A square table, row by row.</summary>
    public SubstitutionScores(long[] table, int size)
    {
        _table = table;
        _rowBest = new long[size];
        Size = size;
        Highest = table.Max();
        Lowest = table.Min();
        for (int row = 0; row < size; row++)
        {
            _rowBest[row] = table[(row * size)..((row + 1) * size)].Max();
        }
    }

    public bool IsTable => _table is not null;

    /// <summary>The number of codes in a table.</summary>
    public int Size { get; }

    /// <summary>The score of equal codes, where there is no table.</summary>
    public long Match { get; }

    /// <summary>The score of unequal codes, where there is no table.</summary>
    public long Mismatch { get; }

    public long Highest { get; }

    public long Lowest { get; }

    /// <summary>Equal letters come at random, so they are told apart without a branch.</summary>
    public long this[int query, int target]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _table is not null ? _table[(query * Size) + target] : Mismatch + ((Match - Mismatch) & (((query ^ target) - 1L) >> 63));
    }

    /// <summary>A query letter's row of the table.</summary>
    public ReadOnlySpan<long> Row(int query) => _table.AsSpan(query * Size, Size);

    /// <summary>The most that a query letter scores against any letter.</summary>
    public long BestOf(int query) => _rowBest is null ? Highest : _rowBest[query];

    public SubstitutionScores Transpose()
    {
        if (_table is null)
        {
            return this;
        }

        long[] transposed = new long[_table.Length];
        for (int cell = 0; cell < transposed.Length; cell++)
        {
            transposed[cell] = this[cell % Size, cell / Size];
        }

        return new SubstitutionScores(transposed, Size);
    }
}
