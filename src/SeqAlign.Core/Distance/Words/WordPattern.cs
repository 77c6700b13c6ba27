using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using SeqAlign.Sequences;
using SeqAlign.Text;
using SeqAlign.Work;

namespace SeqAlign.Distance.Words;

/// <summary>
/// A query of at most 64 code points, as one machine word of bits for each of its letters (Myers 1999; Hyyrö 2001).
/// Its distance to a text takes O(1) for each letter of that text.
/// <para>
/// The bits of a longer query would wrap onto the first. The distance is counted apart from them, so a text may have
/// any length. Its oracle is the textbook table in EditDistanceTests, and with swaps that in NameMatchingTests.
/// </para>
/// </summary>
internal sealed class WordPattern
{
    /// <summary>What -Verbose calls this kernel.</summary>
    public const string Name = "bit vectors in machine words";

    public const int AsciiCount = 128;

    private readonly ulong[] _asciiRows = new ulong[AsciiCount];
    private readonly Dictionary<int, ulong>? _otherRows;
    private readonly bool _caseSensitive;

    /// <summary>With <paramref name="codes"/>, a letter also matches those that it stands for.</summary>
    public WordPattern(string word, bool caseSensitive, MatchTable? codes = null)
    {
        Debug.Assert(CodePoints.Count(word) <= KernelChoice.LongestWord);
        _caseSensitive = caseSensitive;
        for (int index = 0; index < word.Length; Length++)
        {
            int letter = CodePoints.Next(word, ref index, caseSensitive);
            if (letter >= AsciiCount)
            {
                _otherRows ??= [];
                _otherRows[letter] = _otherRows.GetValueOrDefault(letter) | (1UL << Length);
                continue;
            }

            _asciiRows[letter] |= 1UL << Length;
            _asciiRows[caseSensitive ? letter : char.ToLowerInvariant((char)letter)] |= 1UL << Length;
            foreach (char other in codes is null ? "" : Letters.All)
            {
                _asciiRows[other] |= codes!.Matches(letter, other) ? 1UL << Length : 0;
            }
        }
    }

    public int Length { get; }

    /// <summary>Whether swapping two neighbours is one edit.</summary>
    public bool CountsSwaps { get; init; }

    /// <summary>For each ASCII character, the positions of the word that equal it.</summary>
    public ReadOnlySpan<ulong> AsciiRows => _asciiRows;

    public int Distance(string text, EditDistanceMode mode, CancellationToken cancellation)
    {
        if (Length == 0)
        {
            return mode == EditDistanceMode.Global ? CodePoints.Count(text) : 0;
        }

        ulong firstRowRises = mode == EditDistanceMode.Prefix ? 1UL : 0;
        return mode == EditDistanceMode.Global
            ? ToWhole(text, cancellation)
            : ToPart(text, firstRowRises, cancellation);
    }

    /// <summary>The index after the first fit with so few edits, which must lie in the text from a start on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int EndOfFirstFit(string text, int start, int edits)
    {
        var column = new Column(CountsSwaps);
        int index = start;
        for (int distance = Length; distance > edits;)
        {
            distance += ChangeInLastRow(column.Advance(NextMatches(text, ref index), firstRowRises: 0));
        }

        return index;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int ToWhole(string text, CancellationToken cancellation)
    {
        var column = new Column(CountsSwaps);
        ulong rows = ulong.MaxValue >> (KernelChoice.LongestWord - Length);
        int columns = 0;
        for (int index = 0; index < text.Length; columns++)
        {
            cancellation.ThrowIfCancellationRequested();
            column.Advance(NextMatches(text, ref index), firstRowRises: 1);
        }

        return columns + BitOperations.PopCount(column.Rises & rows) - BitOperations.PopCount(column.Falls & rows);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int ToPart(string text, ulong firstRowRises, CancellationToken cancellation)
    {
        var column = new Column(CountsSwaps);
        int distance = Length, least = Length;
        for (int index = 0; index < text.Length;)
        {
            cancellation.ThrowIfCancellationRequested();
            distance += ChangeInLastRow(column.Advance(NextMatches(text, ref index), firstRowRises));
            least = Math.Min(least, distance);
        }

        return least;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int ChangeInLastRow((ulong Rises, ulong Falls) across) =>
        (int)((across.Rises >> (Length - 1)) & 1) - (int)((across.Falls >> (Length - 1)) & 1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong NextMatches(string text, ref int index)
    {
        ulong[] ascii = _asciiRows;
        char letter = text[index];
        if (letter < (uint)ascii.Length)
        {
            index++;
            return ascii[letter];
        }

        (ulong matches, index) = MatchesBeyondAscii(text, index);
        return matches;
    }

    private (ulong Matches, int Next) MatchesBeyondAscii(string text, int index)
    {
        int letter = CodePoints.Next(text, ref index, _caseSensitive);
        return (letter < AsciiCount ? _asciiRows[letter] : _otherRows?.GetValueOrDefault(letter) ?? 0, index);
    }

    /// <summary>Where the cost rises and falls down a column, and what a swap needs of the column before.</summary>
    private struct Column(bool countsSwaps)
    {
        public ulong Rises = ulong.MaxValue, Falls;

        private readonly ulong _swappable = countsSwaps ? ulong.MaxValue : 0;
        private ulong _matches, _level;

        /// <summary>Moves to the next column, and gives the changes across.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public (ulong Rises, ulong Falls) Advance(ulong matches, ulong firstRowRises)
        {
            ulong swaps = ((matches & ~_level) << 1) & _matches;
            _matches = matches & _swappable;
            _level = (((matches & Rises) + Rises) ^ Rises) | matches | Falls | swaps;
            ulong risesAcross = Falls | ~(_level | Rises);
            ulong fallsAcross = Rises & _level;
            ulong shifted = (risesAcross << 1) + firstRowRises;
            Rises = (fallsAcross << 1) | ~(_level | shifted);
            Falls = shifted & _level;
            return (risesAcross, fallsAcross);
        }
    }
}
