using SeqAlign.Model;
using SeqAlign.Pairwise;
using SeqAlign.Scoring;
using SeqAlign.Sequences;
using SeqAlign.Work;

namespace SeqAlign.Multiple.Progressive.Trees;

/// <summary>
/// Distances for a guide tree: 1, less what two sequences share as a part of the median sequence. That is not divided
/// by their own lengths, so long relatives join first, and a fragment joins what holds it before any other fragment.
/// </summary>
internal static class SequenceDistances
{
    // Past this length, shared words tell relatives apart as well as scores do, in a fraction of the time.
    private const int LongestScored = 2000;

    public static DistanceTable For(byte[][] sequences, LogOddsModel model, bool areAlike, WorkContext context)
    {
        double cells = sequences.Average(sequence => (double)sequence.Length * sequence.Length);
        if (areAlike || cells > LongestScored * LongestScored)
        {
            return ByWords(sequences, model, context);
        }

        context.Plan((long)(TreeBuilder.ExpectedDistances(sequences.Length) * cells));
        return ByScores(sequences, model, context);
    }

    /// <summary>Local scores under a fixed, lenient scoring: under the caller's, nothing may score above 0.</summary>
    private static DistanceTable ByScores(byte[][] sequences, LogOddsModel model, WorkContext context)
    {
        ScoringScheme scheme = LenientScoring.For(model.IsNucleotide);
        ushort[] upperCase = Array.ConvertAll(model.Codes, code => (ushort)(code % (Letters.CodeCount / 2)));
        ushort[][] codes = Array.ConvertAll(sequences, one => Array.ConvertAll(one, letter => upperCase[letter]));
        float whole = Median(codes.Select(sequence => sequence.Sum(code => Math.Max(0, scheme.Scores[code, code]))));
        ReadOnlyMemory<ushort>[] Pick(int[] indexes) =>
            Array.ConvertAll(indexes, index => (ReadOnlyMemory<ushort>)codes[index]);

        return (rows, columns) => Array.ConvertAll(
            BatchScorer.Score(Pick(rows), Pick(columns), scheme, Boundary.Local, context),
            score => 1 - (score / whole));
    }

    private static DistanceTable ByWords(byte[][] sequences, LogOddsModel model, WorkContext context)
    {
        int wordLength = WordSketch.WordLengthFor(sequences.Max(sequence => sequence.Length), model);
        var sketches = new WordSketch[sequences.Length];
        context.For(sketches.Length, index => sketches[index] = new(sequences[index], wordLength, model.Unknown));
        float whole = Median(sketches.Select(sketch => (long)sketch.WordCount));
        float Distance(WordSketch one, WordSketch other) =>
            one.WordCount > other.WordCount ? Distance(other, one) : 1 - (one.ShareIn(other) * one.WordCount / whole);

        return (rows, columns) =>
        {
            float[] distances = new float[rows.Length * columns.Length];
            context.For(rows.Length, row =>
            {
                WordSketch sketch = sketches[rows[row]];
                for (int column = 0; column < columns.Length; column++)
                {
                    distances[(row * columns.Length) + column] = Distance(sketch, sketches[columns[column]]);
                }
            });
            return distances;
        };
    }

    private static float Median(IEnumerable<long> values)
    {
        long[] sorted = [.. values.Order()];
        return Math.Max(1, sorted[sorted.Length / 2]);
    }
}
