using SeqAlign.Scoring;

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

    // Where a score of 0 may lie, on the way from the mean of unrelated letters (0) to that of equal ones (1).
    private const double LowestZero = 0.08;
    private const double HighestZero = 0.6;

    // In nats: the most by which equal letters may lead unrelated ones, and the spread of scores that give no lead.
    private const double LargestLead = 20;
    private const double SpreadWithoutLead = 2;

    private const double RoundingError = 1e-6;
    private const int Halvings = 24;

    public LogOddsModel(ushort[][] sequences, ScoringScheme scheme, bool nucleotide)
    {
        ushort[] codes = [.. sequences.SelectMany(sequence => sequence).Distinct().Order()];
        byte LetterOf(ushort code) => (byte)Array.IndexOf(codes, code);
        Sequences = Array.ConvertAll(sequences, sequence => Array.ConvertAll(sequence, LetterOf));
        Size = codes.Length;
        IsNucleotide = nucleotide;
        HasLinearGaps = scheme.HasLinearGaps;

        Background usual = nucleotide ? Background.Nucleotide : Background.Protein;
        IEnumerable<int> usualCodes = usual.Letters.Select(letter => (int)scheme.Encoding.Code(letter));
        (double scale, double shift) = Calibrate(scheme.Scores, [.. usualCodes.Zip(usual.Frequencies)]);
        float Nats(double steps) => (float)Math.Clamp(scale * steps, -LargestScore, LargestScore);
        float Cost(double steps) => (float)Math.Clamp(scale * (steps + (shift / 2)), 0, LargestCost);

        // The tree, not the input, decides which sequence is the query, so both readings count alike.
        double MeanScore(int one, int other) => (scheme.Scores[one, other] + scheme.Scores[other, one]) / 2.0;
        double MeanOpen(ushort code) => (scheme.Insertion.OpenAt(code) + scheme.Deletion.OpenAt(code)) / 2.0;
        double MeanExtend(ushort code) => (scheme.Insertion.ExtendAt(code) + scheme.Deletion.ExtendAt(code)) / 2.0;
        Scores = [.. codes.SelectMany(one => codes.Select(other => Nats(MeanScore(one, other) - shift)))];
        Open = Cost(codes.Average(MeanOpen));
        Extend = Cost(codes.Average(MeanExtend));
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
        const double LargestExponent = 700;
        const int Squarings = 12;

        // The series is good for a small exponent, and each squaring doubles that.
        double small = Math.Clamp(x, -LargestExponent, LargestExponent) / (1 << Squarings);
        double power = 1 + (small * (1 + (small / 2 * (1 + (small / 3)))));
        for (int squaring = 0; squaring < Squarings; squaring++)
        {
            power *= power;
        }

        return power;
    }

    /// <summary>
    /// Finds the scale at which the odds of unrelated letters average 1 (Karlin and Altschul 1990). It exists only
    /// where unrelated letters lose and equal ones gain, so other scorings are first shifted, which keeps their global
    /// optimum.
    /// </summary>
    private static (double Scale, double Shift) Calibrate(
        SubstitutionScores scores, (int Code, double Share)[] background)
    {
        (double Score, double Share)[] pairs = [.. background.SelectMany(
            one => background.Select(other => ((double)scores[one.Code, other.Code], one.Share * other.Share)))];
        double unrelated = pairs.Sum(pair => pair.Score * pair.Share);
        double equal = background.Sum(letter => scores[letter.Code, letter.Code] * letter.Share);
        if (equal <= unrelated + RoundingError)
        {
            return (SpreadWithoutLead / Math.Max(1, scores.Highest - scores.Lowest), 0);
        }

        double lead = equal - unrelated;
        double zeroAt = Math.Clamp(-unrelated / lead, LowestZero, HighestZero);
        double shift = unrelated + (zeroAt * lead);
        double low = 0;
        double high = LargestLead / lead;
        for (int halving = 0; halving < Halvings; halving++)
        {
            double middle = (low + high) / 2;
            double meanOdds = pairs.Sum(pair => pair.Share * Exp(middle * (pair.Score - shift)));
            if (meanOdds < 1)
            {
                low = middle;
            }
            else
            {
                high = middle;
            }
        }

        return (high, shift);
    }
}
