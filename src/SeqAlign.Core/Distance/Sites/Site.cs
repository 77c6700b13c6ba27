using System.Runtime.CompilerServices;
using SeqAlign.Model;
using SeqAlign.Sequences;

namespace SeqAlign.Distance.Sites;

/// <summary>A primer or motif as it would read on a target's forward strand.</summary>
internal sealed record Motif(string Letters, MatchTable Codes)
{
    /// <summary>The mismatches with a window as long as the motif, counted no further than one above a limit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Mismatches(ReadOnlySpan<char> window, int most)
    {
        int mismatches = 0;
        for (int position = 0; position < Letters.Length && mismatches <= most; position++)
        {
            mismatches += Codes.Matches(Letters[position], window[position]) ? 0 : 1;
        }

        return mismatches;
    }
}

/// <summary>Where a motif fits, from a 0-based start. On a circle, the end may lie past the target's length.</summary>
internal readonly record struct Site(int Start, int Length, int Distance)
{
    /// <summary>Null for a site without gaps.</summary>
    public EditRun[]? Runs { get; init; }

    public int End => Start + Length;

    public int Gaps => Runs?.Sum(run => run.Operation == EditOperation.Pair ? 0 : run.Length) ?? 0;

    /// <summary>Joins two lists that are in the order of their starts, with those of the first before equals.</summary>
    public static IEnumerable<T> InOrder<T>(IEnumerable<T> first, IEnumerable<T> second, Func<T, int> startOf)
    {
        using IEnumerator<T> other = second.GetEnumerator();
        bool hasOther = other.MoveNext();
        foreach (T item in first)
        {
            for (; hasOther && startOf(other.Current) < startOf(item); hasOther = other.MoveNext())
            {
                yield return other.Current;
            }

            yield return item;
        }

        for (; hasOther; hasOther = other.MoveNext())
        {
            yield return other.Current;
        }
    }

    /// <summary>
    /// The letters of a target from a start on, which may be before 0, going round as often as needed.
    /// </summary>
    public static string LettersAround(string circle, int start, int length) =>
        string.Create(length, (circle, start), static (letters, from) =>
        {
            int next = ((from.start % from.circle.Length) + from.circle.Length) % from.circle.Length;
            for (int count; !letters.IsEmpty; letters = letters[count..], next = 0)
            {
                count = Math.Min(letters.Length, from.circle.Length - next);
                from.circle.AsSpan(next, count).CopyTo(letters);
            }
        });
}
