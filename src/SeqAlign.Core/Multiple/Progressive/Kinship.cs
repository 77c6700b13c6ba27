using System.Runtime.CompilerServices;
using SeqAlign.Model;

namespace SeqAlign.Multiple.Progressive;

/// <summary>Tells whether an alignment of two profiles is anything more than what chance would give.</summary>
internal sealed class Kinship(LogOddsModel model)
{
    // Relatives that are shorter than this often cannot show it.
    private const int FewestBits = 160;

    // BLAST's K for the default scorings.
    private const double NucleotideK = 0.41;
    private const double ProteinK = 0.041;

    // Fewer may be a repeat with another number of copies.
    private const int FewestDisplaced = 200;

    private readonly float[] _odds = Array.ConvertAll(model.Scores, score => (float)LogOddsModel.Exp(score));

    public static bool IsOutOfOrder(StretchChain chain) => chain.CountDisplaced() >= FewestDisplaced;

    /// <summary>Judges an alignment of a few sequences that was not made by merges, pair by pair.</summary>
    public void Review(byte[][] sequences, Layout layout, Doubts doubts)
    {
        if (sequences.Any(sequence => sequence.Length > ProgressiveAligner.LongestSequence))
        {
            return;
        }

        Profile[] profiles = Array.ConvertAll(sequences, sequence => Profile.Of(sequence, weight: 1, model.Size));
        int[] rows = [.. Enumerable.Range(0, sequences.Length)];

        // Of two, the second is enough to name.
        foreach (int row in rows.Length == 2 ? [1] : rows)
        {
            bool IsChanceWith(int other) => IsChance(profiles[row], profiles[other], layout.PathBetween(row, other));
            bool isOutOfOrder = row > 0 && IsOutOfOrder(new StretchChain(sequences[row], sequences[0], model));
            doubts.Add([row], rows.Where(other => other != row).All(IsChanceWith), isOutOfOrder);
        }
    }

    /// <summary>
    /// Whether no part of the path scores as much as the best local alignment of unrelated profiles is likely to:
    /// ln(K m n) nats (Karlin and Altschul 1990).
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool IsChance(Profile query, Profile target, EditRun[] path)
    {
        if (Math.Min(query.Consensus.Length, target.Consensus.Length) * model.BitsPerLetter < FewestBits)
        {
            return false;
        }

        double k = model.IsNucleotide ? NucleotideK : ProteinK;
        double chance = Math.Log(k * query.Consensus.Length * target.Consensus.Length);
        double score = 0;
        int row = 0, column = 0;
        foreach (EditRun run in path)
        {
            for (int step = 0; run.Operation == EditOperation.Pair && step < run.Length; step++)
            {
                score = Math.Max(0, score + PairScore(query, row + step, target, column + step));
                if (score > chance)
                {
                    return false;
                }
            }

            score -= run.Operation == EditOperation.Insertion ? GapCost(query, row, run.Length) : 0;
            score -= run.Operation == EditOperation.Deletion ? GapCost(target, column, run.Length) : 0;
            score = Math.Max(0, score);
            row += run.QueryLetters;
            column += run.TargetLetters;
        }

        return true;
    }

    /// <summary>The logarithm of the mean odds, which a few close relatives can lift.</summary>
    private double PairScore(Profile query, int row, Profile target, int column)
    {
        int size = model.Size;
        Span<float> ones = stackalloc float[size];
        Span<float> others = stackalloc float[size];
        query.WriteShares(row, ones);
        target.WriteShares(column, others);
        double paired = 0, odds = 0;
        for (int one = 0; one < size; one++)
        {
            for (int other = 0; ones[one] > 0 && other < size; other++)
            {
                paired += ones[one] * others[other];
                odds += ones[one] * others[other] * _odds[(one * size) + other];
            }
        }

        return paired > 0 ? paired * Math.Log(odds / paired) : 0;
    }

    private double GapCost(Profile skipped, int first, int length)
    {
        double letters = 0, fullest = 0;
        for (int column = first; column < first + length; column++)
        {
            float occupancy = skipped.OccupancyOf(column);
            letters += occupancy;
            fullest = Math.Max(fullest, occupancy);
        }

        return (fullest * Math.Max(0, model.Open - model.Extend)) + (letters * model.Extend);
    }
}
