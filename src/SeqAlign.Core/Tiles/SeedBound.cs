using System.Numerics;
using System.Runtime.CompilerServices;
using SeqAlign.Model;
using SeqAlign.Scoring;
using SeqAlign.Sequences.Words;

namespace SeqAlign.Tiles;

/// <summary>
/// The least that a path through some rows loses against matching them all. The query is cut into seeds, and one that
/// occurs nowhere in the target must hold a mismatch or a gap (Groot Koerkamp and Ivanov 2024). Each such seed is
/// charged what the cheapest edit would cost it, and each letter of a forced gap what is left of its cost after that.
/// </summary>
internal sealed class SeedBound
{
    // A seed is this much longer than a word that the target would have by chance.
    private const int LettersBeyondChance = 3;

    // A word takes the low bits of each code. Codes or words that collide only make a seed seem to occur.
    private const int BitsOfLetter = 4;
    private const int LongestSeed = 64 / BitsOfLetter;
    private const int FilterBitsForEachWord = 32;
    private const int MostFilterBitsLog2 = 28;

    // Where nearly all seeds are broken, their share says little of how badly.
    private const double MostTellingShare = 0.9;

    private readonly int _length;
    private readonly int[] _absentBefore;
    private readonly long _existence, _seedCost, _twiceInsertionRest, _deletionRest;

    private SeedBound(PairProblem problem)
    {
        _length = Math.Min(LongestSeed, ((BitOperations.Log2((uint)problem.Columns) + 1) / 2) + LettersBeyondChance);
        _absentBefore = CountAbsent(problem.Query.Span, problem.Target.Span, _length);
        SubstitutionScores scores = problem.Scheme.Scores;
        GapCosts gaps = problem.Scheme.Insertion.Relaxed;
        _existence = gaps.Existence;

        // An inserted letter loses its match too. Two of them can break two seeds, and a seed's length one more.
        long inserted = gaps.Extend + scores.Match;
        long twoInserted = _existence + (2 * inserted);
        _seedCost = Math.Min(Math.Min(scores.Match - scores.Mismatch, gaps.Open), twoInserted / 2);
        _seedCost = Math.Min(_seedCost, _length * inserted);
        long restInLongGap = 2 * ((_length * inserted) - _seedCost) / _length;
        _twiceInsertionRest = Math.Min(twoInserted - (2 * _seedCost), restInLongGap);
        _deletionRest = Math.Min(gaps.Extend, gaps.Open - _seedCost);
        double meanEdit = (scores.Match - scores.Mismatch + (_existence + inserted) + gaps.Open) / 3.0;
        LikelyLoss = meanEdit * GuessEdits(problem.Columns);
    }

    /// <summary>The whole loss, if mismatches, insertions and deletions fall at random, in equal parts.</summary>
    public double LikelyLoss { get; }

    /// <summary>Null unless paths run to the last row, under concave gaps and match and mismatch scores.</summary>
    public static SeedBound? Of(PairProblem problem)
    {
        SubstitutionScores scores = problem.Scheme.Scores;
        bool isSuited = !problem.Boundary.EndsInLastColumn
            && problem.Scheme.HasConcaveGaps
            && scores.Match >= Math.Max(0, scores.Mismatch)
            && scores.AreUniformOn(problem.Query.Span)
            && scores.AreUniformOn(problem.Target.Span);
        return isSuited ? new SeedBound(problem) : null;
    }

    /// <summary>
    /// The loss between two rows of a path that has at least so many inserted and deleted letters there. It may start
    /// inside a gap, whose existence is paid for already.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Loss(int firstRow, int lastRow, long insertions, long deletions)
    {
        int end = lastRow / _length;
        int first = Math.Min(end, (firstRow + _length - 1) / _length);
        long inGaps = (insertions * _twiceInsertionRest / 2) + (deletions * _deletionRest);
        return (_seedCost * (_absentBefore[end] - _absentBefore[first])) + inGaps - _existence;
    }

    /// <summary>By Poisson's law, a share of e^-x seeds stays whole where each has x edits on average.</summary>
    private double GuessEdits(int columns)
    {
        int seeds = _absentBefore.Length - 1;
        double foundByChance = (columns / Math.Pow(4, _length)) + (1.0 / FilterBitsForEachWord);
        double broken = _absentBefore[^1] / Math.Max(1, seeds * (1 - foundByChance));
        return -Math.Log(1 - Math.Min(broken, MostTellingShare)) * seeds;
    }

    /// <summary>For each seed, and for the end of the last, how many seeds before it the target lacks.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int[] CountAbsent(ReadOnlySpan<ushort> query, ReadOnlySpan<ushort> target, int length)
    {
        int bitsLog2 = BitOperations.Log2((ulong)target.Length * FilterBitsForEachWord) + 1;
        bitsLog2 = Math.Min(bitsLog2, MostFilterBitsLog2);
        ulong[] filter = new ulong[((1 << bitsLog2) / 64) + 1];
        var word = new PackedWord(length, BitsOfLetter);
        foreach (ushort code in target)
        {
            word.Append(code);
            int bit = PackedWord.SlotOf(word.Value, bitsLog2);
            filter[bit >> 6] |= 1UL << bit;
        }

        int[] absentBefore = new int[(query.Length / length) + 1];
        for (int seed = 1; seed < absentBefore.Length; seed++)
        {
            word.Append(query.Slice((seed - 1) * length, length));
            int bit = PackedWord.SlotOf(word.Value, bitsLog2);
            absentBefore[seed] = absentBefore[seed - 1] + (int)(~(filter[bit >> 6] >> bit) & 1);
        }

        return absentBefore;
    }
}
