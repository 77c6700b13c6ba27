using System.Numerics;
using System.Runtime.CompilerServices;
using SeqAlign.Kernels;
using SeqAlign.Text;

namespace SeqAlign.Distance;

/// <summary>
/// A query of at most 64 code points, as one machine word of bits for each of its letters (Myers 1999; Hyyrö 2001).
/// Its distance to a text takes O(1) for each letter of that text.
/// </summary>
internal sealed class WordPattern
{
    /// <summary>What -Verbose calls this kernel.</summary>
    public const string Name = "bit vectors in machine words";

    public const int AsciiCount = 128;

    private readonly ulong[] _asciiRows = new ulong[AsciiCount];
    private readonly Dictionary<int, ulong>? _otherRows;
    private readonly bool _caseSensitive;

    public WordPattern(string word, bool caseSensitive)
    {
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
        }
    }

    public int Length { get; }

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
        ulong rises = ulong.MaxValue, falls = 0;
        int index = start;
        for (int distance = Length; distance > edits;)
        {
            (ulong risesAcross, ulong fallsAcross) = Advance(NextMatches(text, ref index), 0, ref rises, ref falls);
            distance += ChangeInLastRow(risesAcross, fallsAcross);
        }

        return index;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (ulong RisesAcross, ulong FallsAcross) Advance(
        ulong matches, ulong firstRowRises, ref ulong rises, ref ulong falls)
    {
        ulong level = (((matches & rises) + rises) ^ rises) | matches | falls;
        ulong risesAcross = falls | ~(level | rises);
        ulong fallsAcross = rises & level;
        ulong shifted = (risesAcross << 1) + firstRowRises;
        rises = (fallsAcross << 1) | ~(level | shifted);
        falls = shifted & level;
        return (risesAcross, fallsAcross);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int ToWhole(string text, CancellationToken cancellation)
    {
        ulong rises = ulong.MaxValue, falls = 0;
        ulong rows = ulong.MaxValue >> (KernelChoice.LongestWord - Length);
        int columns = 0;
        for (int index = 0; index < text.Length; columns++)
        {
            cancellation.ThrowIfCancellationRequested();
            Advance(NextMatches(text, ref index), 1, ref rises, ref falls);
        }

        return columns + BitOperations.PopCount(rises & rows) - BitOperations.PopCount(falls & rows);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int ToPart(string text, ulong firstRowRises, CancellationToken cancellation)
    {
        ulong rises = ulong.MaxValue, falls = 0;
        int distance = Length, least = Length;
        for (int index = 0; index < text.Length;)
        {
            cancellation.ThrowIfCancellationRequested();
            ulong matches = NextMatches(text, ref index);
            (ulong risesAcross, ulong fallsAcross) = Advance(matches, firstRowRises, ref rises, ref falls);
            distance += ChangeInLastRow(risesAcross, fallsAcross);
            least = Math.Min(least, distance);
        }

        return least;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int ChangeInLastRow(ulong risesAcross, ulong fallsAcross) =>
        (int)((risesAcross >> (Length - 1)) & 1) - (int)((fallsAcross >> (Length - 1)) & 1);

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
}
