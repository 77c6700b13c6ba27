using System.Numerics;
using SeqAlign.Pairwise;
using SeqAlign.Scoring;
using SeqAlign.Sequences;
using SeqAlign.Work;

namespace SeqAlign.Batches.Operations;

/// <summary>
/// A score that every significant pair of such lengths reaches, among the targets so far or any more.
/// </summary>
internal delegate double LeastSignificantScore(bool nucleotide, LengthClass query, LengthClass target);

/// <summary>
/// What the choice among a block's pairs will ask of their scores. A scorer may drop any pair that falls short, and
/// need not find its score.
/// </summary>
internal sealed record Cutoffs
{
    public static Cutoffs None { get; } = new();

    public double? MinimumScore { get; init; }

    /// <summary>Set where so many higher scores of the same query are enough to displace a pair.</summary>
    public int? Top { get; init; }

    /// <summary>The last place in a query's ranking so far. It only rises, and any thread may ask.</summary>
    public Func<SequenceRecord, double>? LastPlaceOf { get; init; }

    public LeastSignificantScore? Significant { get; init; }

    /// <summary>In steps, for some sequences as they are scored; null where nothing is asked.</summary>
    public Thresholds? For(
        IEnumerable<PreparedSequence> queries,
        IEnumerable<PreparedSequence> targets,
        bool nucleotide,
        ScoreUnit unit,
        BoundChoice choice)
    {
        if (this == None)
        {
            return null;
        }

        OrderedDictionary<LengthClass, int> classes = [];
        int NumberOf(LengthClass lengths) =>
            classes.TryAdd(lengths, classes.Count) ? classes.Count - 1 : classes[lengths];
        int[] classOfTarget = [.. targets.Select(target => NumberOf(ClassOf(target)))];
        Dictionary<LengthClass, long[]> significant = [];
        long[] ThresholdsOf(PreparedSequence query)
        {
            LengthClass lengths = ClassOf(query);
            if (!significant.TryGetValue(lengths, out long[]? byClass))
            {
                byClass = [.. classes.Keys.Select(target => Steps(Significant?.Invoke(nucleotide, lengths, target)))];
                significant[lengths] = byClass;
            }

            long least = Math.Max(Steps(MinimumScore), Steps(LastPlaceOf?.Invoke(query.Record)));
            return Array.ConvertAll(byClass, threshold => Math.Max(threshold, least));
        }

        // The frames of one target may all outscore another, and still take only one place.
        int scoresOfTarget = targets.First().View is { Frame: not 0 } ? GeneticCode.Frames.Length : 1;
        int? places = Top is { } top ? (int)Math.Min(int.MaxValue, (long)top * scoresOfTarget) : null;
        return new Thresholds([.. queries.Select(ThresholdsOf)], classOfTarget, choice) { Top = places };

        long Steps(double? score) => unit.StepsToReach(score ?? PairScore.Dropped);
    }

    private LengthClass ClassOf(PreparedSequence sequence) => Significant is null ? default : LengthClass.Of(sequence);
}

/// <summary>Lengths within a quarter of each other, in the letters that a sequence's E-values count.</summary>
internal readonly record struct LengthClass(int Shortest, int Longest, bool IsTranslated)
{
    private const int LeadingBits = 3;

    public static LengthClass Of(PreparedSequence sequence)
    {
        bool isTranslated = sequence.View is { Frame: not 0 };
        int length = sequence.WholeLength / (isTranslated ? GeneticCode.CodonLength : 1);
        int trailing = (1 << Math.Max(0, BitOperations.Log2((uint)length) + 1 - LeadingBits)) - 1;
        return new LengthClass(length & ~trailing, length | trailing, isTranslated);
    }
}
