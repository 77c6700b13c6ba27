using System.Runtime.CompilerServices;
using SeqAlign.Kernels;
using SeqAlign.Model;
using SeqAlign.Pairwise;
using SeqAlign.Scoring;
using SeqAlign.Sequences;

namespace SeqAlign.Multiple.Progressive;

/// <summary>Distances for a guide tree: 0 for copies, and near 1 for unrelated sequences.</summary>
internal static class SequenceDistances
{
    // Past this mean length, shared words tell relatives apart as well as scores do, in a fraction of the time.
    private const int LongestScored = 2000;

    private const int NucleotideWordLength = 12;
    private const int ProteinWordLength = 5;

    // A code's low bits are its letter without the case.
    private const int BitsPerLetter = 5;

    // A share is measured mostly against the smaller whole, so that a fragment stays near the sequence it came from.
    private const float WeightOfSmaller = 0.9f;
    private const float WeightOfLarger = 0.1f;

    public static DistanceTable For(ushort[][] sequences, bool nucleotide, WorkContext context)
    {
        static ushort ToUpper(ushort code) => (ushort)(code % (Letters.CodeCount / 2));
        ushort[][] upperCase = Array.ConvertAll(sequences, sequence => Array.ConvertAll(sequence, ToUpper));
        double length = sequences.Average(sequence => sequence.Length);
        if (length > LongestScored)
        {
            return ByWords(upperCase, nucleotide ? NucleotideWordLength : ProteinWordLength, context);
        }

        context.Plan((long)(TreeBuilder.ExpectedDistances(sequences.Length) * length * length));
        return ByScores(upperCase, nucleotide, context);
    }

    /// <summary>Local scores under a fixed, lenient scoring: under the caller's, nothing may score above 0.</summary>
    private static DistanceTable ByScores(ushort[][] sequences, bool nucleotide, WorkContext context)
    {
        ScoringOptions lenient = nucleotide ? new() { Match = 2, Mismatch = -2, GapOpen = 6, GapExtend = 1 } : new();
        ScoringScheme scheme = new ScoringRules(lenient).For(nucleotide);
        long SelfScore(ushort[] sequence) => Math.Max(1, sequence.Sum(code => scheme.Scores[code, code]));
        long[] selfScores = Array.ConvertAll(sequences, SelfScore);
        ReadOnlyMemory<ushort>[] Pick(int[] indexes) =>
            Array.ConvertAll(indexes, index => (ReadOnlyMemory<ushort>)sequences[index]);

        return (rows, columns) =>
        {
            long[] scores = BatchScorer.Score(Pick(rows), Pick(columns), scheme, Boundary.Local, context);
            float[] distances = new float[scores.Length];
            for (int cell = 0; cell < scores.Length; cell++)
            {
                long one = selfScores[rows[cell / columns.Length]];
                long other = selfScores[columns[cell % columns.Length]];
                distances[cell] = Math.Max(0, 1 - Share(scores[cell], one, other));
            }

            return distances;
        };
    }

    private static DistanceTable ByWords(ushort[][] sequences, int wordLength, WorkContext context)
    {
        long[][] words = new long[sequences.Length][];
        context.For(words.Length, index => words[index] = SortedWords(sequences[index], wordLength));
        return (rows, columns) =>
        {
            float[] distances = new float[rows.Length * columns.Length];
            context.For(distances.Length, cell =>
            {
                long[] one = words[rows[cell / columns.Length]];
                long[] other = words[columns[cell % columns.Length]];

                // Shared words fall off as a power of the identity; the root undoes most of that.
                distances[cell] = 1 - MathF.Sqrt(MathF.Sqrt(Share(CountShared(one, other), one.Length, other.Length)));
            });
            return distances;
        };
    }

    private static float Share(long part, long one, long other) =>
        part / ((WeightOfSmaller * Math.Min(one, other)) + (WeightOfLarger * Math.Max(one, other)));

    private static long[] SortedWords(ushort[] sequence, int wordLength)
    {
        long mask = (1L << (BitsPerLetter * wordLength)) - 1;
        long word = 0;
        long[] words = Array.ConvertAll(sequence, code => word = ((word << BitsPerLetter) | code) & mask);
        Array.Sort(words);
        return words;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int CountShared(long[] one, long[] other)
    {
        int shared = 0;
        for (int first = 0, second = 0; first < one.Length && second < other.Length;)
        {
            long word = one[first], otherWord = other[second];
            shared += word == otherWord ? 1 : 0;
            first += word <= otherWord ? 1 : 0;
            second += otherWord <= word ? 1 : 0;
        }

        return shared;
    }
}
