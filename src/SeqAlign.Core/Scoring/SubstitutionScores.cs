using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SeqAlign.Sequences;

namespace SeqAlign.Scoring;

/// <summary>
/// The score, in steps, of each pair of letter codes: a table, or one score for equal codes and one for unequal.
/// </summary>
internal sealed class SubstitutionScores
{
    private readonly long[]? _table;
    private readonly long[]? _rowBest;

    // In a table that is otherwise one of match and mismatch scores, the codes that have scores of their own.
    private SearchValues<char>? _exceptions;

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

    /// <summary>The score of equal codes, where they are <see cref="AreUniformOn"/>.</summary>
    public long Match { get; private init; }

    /// <summary>The score of unequal codes, likewise.</summary>
    public long Mismatch { get; private init; }

    public long Highest { get; }

    public long Lowest { get; }

    /// <summary>Equal letters come at random, so they are told apart without a branch.</summary>
    public long this[int query, int target]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _table is not null
            ? _table[(query * Size) + target]
            : Mismatch + ((Match - Mismatch) & AllBitsIfEqual(query, target));
    }

    /// <summary>A query letter's row of the table.</summary>
    public ReadOnlySpan<long> Row(int query) => _table.AsSpan(query * Size, Size);

    /// <summary>The most that a query letter scores against any letter.</summary>
    public long BestOf(int query) => _rowBest is null ? Highest : _rowBest[query];

    /// <summary>Whether <see cref="Match"/> and <see cref="Mismatch"/> say all about these letters.</summary>
    public bool AreUniformOn(ReadOnlySpan<ushort> codes)
    {
        ReadOnlySpan<char> letters = MemoryMarshal.Cast<ushort, char>(codes);
        return _table is null || (_exceptions is not null && !letters.ContainsAny(_exceptions));
    }

    /// <summary>These match and mismatch scores, except that some letters get a symmetric score of their own.</summary>
    public SubstitutionScores Except(char[] letters, LetterEncoding encoding, Func<char, char, long> score)
    {
        if (letters.Length == 0)
        {
            return this;
        }

        const int Codes = Letters.CodeCount;
        long[] table = new long[Codes * Codes];
        Array.Fill(table, Mismatch);
        for (int code = 0; code < Codes; code++)
        {
            table[(code * Codes) + code] = Match;
        }

        foreach (char letter in letters)
        {
            foreach (char other in Letters.All)
            {
                long steps = score(letter, other);
                table[(encoding.Code(letter) * Codes) + encoding.Code(other)] = steps;
                table[(encoding.Code(other) * Codes) + encoding.Code(letter)] = steps;
            }
        }

        return new SubstitutionScores(table, Codes)
        {
            Match = Match,
            Mismatch = Mismatch,
            _exceptions = SearchValues.Create(Array.ConvertAll(letters, letter => (char)encoding.Code(letter))),
        };
    }

    public SubstitutionScores Transpose()
    {
        if (_table is null || _exceptions is not null)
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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long AllBitsIfEqual(int query, int target) => ((query ^ target) - 1L) >> 63;
}
