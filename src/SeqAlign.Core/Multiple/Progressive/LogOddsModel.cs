using SeqAlign.Scoring;
using SeqAlign.Statistics;

namespace SeqAlign.Multiple.Progressive;

/// <summary>
/// A scoring read as log-odds in nats, so that the aligner's constants hold for any matrix on any scale.
/// Its letters are numbered from 0 and are only those that occur.
/// </summary>
internal sealed class LogOddsModel
{
    // Keeps every product of odds and every sum of scores well inside its type.
    private const double LargestScore = 6;
    private const double LargestCost = 12;

    public LogOddsModel(ushort[][] sequences, ScoringScheme scheme, bool nucleotide)
    {
        ushort[] codes = [.. sequences.SelectMany(sequence => sequence).Distinct().Order()];
        Sequences = Array.ConvertAll(sequences, sequence => Array.ConvertAll(sequence, code => (byte)Array.IndexOf(codes, code)));
        Size = codes.Length;
        IsNucleotide = nucleotide;
        HasLinearGaps = scheme.HasLinearGaps;

        Background usual = nucleotide ? Background.Nucleotide : Background.Protein;
        (int Code, double Share)[] background = [.. usual.Letters.Select(letter => (int)scheme.Encoding.Code(letter)).Zip(usual.Frequencies)];
        (double scale, double shift) = Calibrate(scheme.Scores, background);
        float Nats(double steps) => (float)Math.Clamp(scale * steps, -LargestScore, LargestScore);
        float Cost(double steps) => (float)Math.Clamp(scale * (steps + (shift / 2)), 0, LargestCost);

        // The tree, not the input, decides which sequence is the query, so both readings count alike.
        Scores = [.. codes.SelectMany(one => codes.Select(other => Nats(((scheme.Scores[one, other] + scheme.Scores[other, one]) / 2.0) - shift)))];
        Open = Cost(codes.Average(code => (scheme.Insertion.OpenAt(code) + scheme.Deletion.OpenAt(code)) / 2.0));
        Extend = Cost(codes.Average(code => (scheme.Insertion.ExtendAt(code) + scheme.Deletion.ExtendAt(code)) / 2.0));
    }

    /// <summary>The input in this model's letters.</summary>
    public byte[][] Sequences { get; }

    /// <summary>The number of letters.</summary>
    public int Size { get; }

    public bool IsNucleotide { get; }

    public bool HasLinearGaps { get; }

    /// <summary>A symmetric table, row by row.</summary>
    public float[] Scores { get; }

    public float Open { get; }

    public float Extend { get; }

    /// <summary>e^x from products alone: <see cref="Math.Exp"/> may differ in its last bit between platforms.</summary>
    public static double Exp(double x)
    {
        double small = Math.Clamp(x, -700, 700) / 4096;
        double power = 1 + (small * (1 + (small / 2 * (1 + (small / 3)))));
        for (int squaring = 0; squaring < 12; squaring++)
        {
            power *= power;
        }

        return power;
    }

    /// <summary>
    /// Finds the scale at which the odds of unrelated letters average 1 (Karlin and Altschul 1990). It exists only where
    /// unrelated letters lose and equal ones gain, so other scorings are first shifted, which keeps their global optimum.
    /// </summary>
    private static (double Scale, double Shift) Calibrate(SubstitutionScores scores, (int Code, double Share)[] background)
    {
        (double Score, double Share)[] pairs = [.. background.SelectMany(
            one => background.Select(other => ((double)scores[one.Code, other.Code], one.Share * other.Share)))];
        double unrelated = pairs.Sum(pair => pair.Score * pair.Share);
        double equal = background.Sum(letter => scores[letter.Code, letter.Code] * letter.Share);
        if (equal <= unrelated + 1e-6)
        {
            return (2.0 / Math.Max(1, scores.Highest - scores.Lowest), 0);
        }

        double zeroAt = -unrelated / (equal - unrelated);
        double shift = unrelated + (Math.Clamp(zeroAt, 0.08, 0.6) * (equal - unrelated));
        double low = 0, high = 20 / (equal - unrelated);
        for (int halving = 0; halving < 24; halving++)
        {
            double middle = (low + high) / 2;
            (low, high) = pairs.Sum(pair => pair.Share * Exp(middle * (pair.Score - shift))) < 1 ? (middle, high) : (low, middle);
        }

        return (high, shift);
    }
}
