using System.Runtime.CompilerServices;
using SeqAlign.Kernels;
using SeqAlign.Model;
using SeqAlign.Pairwise;
using SeqAlign.Scoring;
using SeqAlign.Sequences;
using SeqAlign.Threading;

namespace SeqAlign.Multiple.Progressive;

/// <summary>Distances for a guide tree: 0 for copies, and near 1 for unrelated sequences.</summary>
internal static class SequenceDistances
{
    // Past this mean length, shared words tell relatives apart as well as scores do, in a fraction of the time.
    private const int LongestScored = 2000;

    public static DistanceTable For(ushort[][] sequences, bool nucleotide, WorkContext context)
    {
        ushort[][] upperCase = Array.ConvertAll(sequences, sequence => Array.ConvertAll(sequence, code => (ushort)(code % (Letters.CodeCount / 2))));
        double length = sequences.Average(sequence => sequence.Length);
        if (length > LongestScored)
        {
            return ByWords(upperCase, wordLength: nucleotide ? 12 : 5, context);
        }

        context.Plan((long)(TreeBuilder.ExpectedDistances(sequences.Length) * length * length));
        return ByScores(upperCase, nucleotide, context);
    }

    /// <summary>Local scores under a fixed, lenient scoring: the caller's may be one under which nothing scores above 0.</summary>
    private static DistanceTable ByScores(ushort[][] sequences, bool nucleotide, WorkContext context)
    {
        ScoringScheme scheme = new ScoringRules(nucleotide ? new() { Match = 2, Mismatch = -2, GapOpen = 6, GapExtend = 1 } : new()).For(nucleotide);
        long[] selfScores = Array.ConvertAll(sequences, sequence => Math.Max(1, sequence.Sum(code => scheme.Scores[code, code])));
        ReadOnlyMemory<ushort>[] Pick(int[] indexes) => Array.ConvertAll(indexes, index => (ReadOnlyMemory<ushort>)sequences[index]);
        return (rows, columns) =>
        {
            long[] scores = BatchScorer.Score(Pick(rows), Pick(columns), scheme, Boundary.Local, context);
            float[] distances = new float[scores.Length];
            for (int cell = 0; cell < scores.Length; cell++)
            {
                distances[cell] = Math.Max(
                    0, 1 - Share(scores[cell], selfScores[rows[cell / columns.Length]], selfScores[columns[cell % columns.Length]]));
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
                long[] one = words[rows[cell / columns.Length]], other = words[columns[cell % columns.Length]];

                // Shared words fall off as a power of the identity; the root undoes most of that.
                distances[cell] = 1 - MathF.Sqrt(MathF.Sqrt(Share(CountShared(one, other), one.Length, other.Length)));
            });
            return distances;
        };
    }

    /// <summary>Measured mostly against the smaller whole, so that a fragment stays near the sequence it came from.</summary>
    private static float Share(long part, long one, long other) => part / ((0.9f * Math.Min(one, other)) + (0.1f * Math.Max(one, other)));

    private static long[] SortedWords(ushort[] sequence, int wordLength)
    {
        long word = 0, mask = (1L << (5 * wordLength)) - 1;
        long[] words = Array.ConvertAll(sequence, code => word = ((word << 5) | code) & mask);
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
