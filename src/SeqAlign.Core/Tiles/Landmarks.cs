using System.Runtime.CompilerServices;
using SeqAlign.Model;
using SeqAlign.Sequences.Words;

namespace SeqAlign.Tiles;

/// <summary>A cell that a good path is likely to pass.</summary>
internal readonly record struct Landmark(int Row, int Column)
{
    public int Diagonal => Column - Row;
}

/// <summary>
/// Finds cells that lead a scout across long gaps and unrelated stretches, where it would lose its way. They end words
/// of the query that the target has only once. They only ever suggest a threshold, so a wrong one costs time alone.
/// </summary>
internal static class Landmarks
{
    // A word takes the low bits of each code.
    private const int BitsOfLetter = 4;
    private const int WordLength = 64 / BitsOfLetter;

    private const int Absent = 0, Repeated = -1;

    /// <summary>Those that rise in both sequences, each within so many diagonals of one of its neighbours.</summary>
    public static List<Landmark> Of(PairProblem problem, int reach)
    {
        List<Landmark> chain = LongestChain(UniqueWords(problem.Query.Span, problem.Target.Span));
        bool AreNear(int one, int other) =>
            other >= 0 && other < chain.Count && Math.Abs(chain[one].Diagonal - chain[other].Diagonal) <= reach;
        return [.. chain.Where((_, index) => AreNear(index, index - 1) || AreNear(index, index + 1))];
    }

    /// <summary>
    /// The query is cut into words. One that shares its slot with a later one is lost, which does no harm.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static List<Landmark> UniqueWords(ReadOnlySpan<ushort> query, ReadOnlySpan<ushort> target)
    {
        int slotBits = int.Log2(1 + (query.Length / WordLength)) + 2;
        var slots = new (ulong Word, int Column)[1 << slotBits];
        ulong[] words = new ulong[query.Length / WordLength];
        var word = new PackedWord(WordLength, BitsOfLetter);
        for (int index = 0; index < words.Length; index++)
        {
            word.Append(query.Slice(index * WordLength, WordLength));
            words[index] = word.Value;
            slots[PackedWord.SlotOf(word.Value, slotBits)].Word = word.Value;
        }

        for (int column = 1; column <= target.Length; column++)
        {
            word.Append(target[column - 1]);
            ref (ulong Word, int Column) slot = ref slots[PackedWord.SlotOf(word.Value, slotBits)];
            if (slot.Word == word.Value && column >= WordLength)
            {
                slot.Column = slot.Column == Absent ? column : Repeated;
            }
        }

        List<Landmark> found = [];
        for (int index = 0; index < words.Length; index++)
        {
            (ulong held, int column) = slots[PackedWord.SlotOf(words[index], slotBits)];
            if (held == words[index] && column > Absent)
            {
                found.Add(new Landmark((index + 1) * WordLength, column));
            }
        }

        return found;
    }

    /// <summary>The most cells whose columns rise as their rows do, by patience sorting.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static List<Landmark> LongestChain(List<Landmark> cells)
    {
        // For each length of chain, the lowest column at which one ends, and the cell there.
        int[] endColumns = new int[cells.Count], ends = new int[cells.Count], previous = new int[cells.Count];
        int longest = 0;
        for (int index = 0; index < cells.Count; index++)
        {
            int found = endColumns.AsSpan(0, longest).BinarySearch(cells[index].Column);
            int before = found < 0 ? ~found : found;
            endColumns[before] = cells[index].Column;
            ends[before] = index;
            previous[index] = before == 0 ? -1 : ends[before - 1];
            longest = Math.Max(longest, before + 1);
        }

        List<Landmark> chain = [];
        for (int index = longest == 0 ? -1 : ends[longest - 1]; index >= 0; index = previous[index])
        {
            chain.Add(cells[index]);
        }

        chain.Reverse();
        return chain;
    }
}
