using System.Runtime.CompilerServices;
using SeqAlign.Scoring;
using SeqAlign.Sequences;

namespace SeqAlign.Multiple.Progressive;

/// <summary>
/// A scoring read as log-odds in nats, so that the aligner's constants hold for any matrix on any scale.
/// Its letters are numbered from 0 and are only those that occur. Under linear gaps, where the aim is the sum of pairs,
/// unknown letters keep their scores.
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

    private readonly byte[] _letterOf = new byte[128];

    /// <summary>The texts hold letters and gaps, and at least one letter between them.</summary>
    public LogOddsModel(IEnumerable<string> texts, ScoringScheme scheme, bool nucleotide)
    {
        IsNucleotide = nucleotide;
        HasLinearGaps = scheme.HasLinearGaps;
        char[] present = LettersOf(texts);
        ushort[] codes = [.. present
            .Where(letter => HasLinearGaps || !scheme.IsUnknown(letter, nucleotide))
            .Select(scheme.Encoding.Code)
            .Distinct()
            .Order()];
        Codes = [.. codes, Letters.MaskedCode];
        foreach (char letter in present)
        {
            int index = Array.IndexOf(codes, scheme.Encoding.Code(letter));
            _letterOf[letter] = index < 0 ? Unknown : (byte)index;
        }

        Background usual = nucleotide ? Background.Nucleotide : Background.Protein;
        IEnumerable<int> usualCodes = usual.Letters.Select(letter => (int)scheme.Encoding.Code(letter));
        (double scale, double shift) = Calibrate(scheme.Scores, [.. usualCodes.Zip(usual.Frequencies)]);
        float Nats(double steps) => (float)Math.Clamp(scale * steps, -LargestScore, LargestScore);
        float Cost(double steps) => (float)Math.Clamp(scale * (steps + (shift / 2)), 0, LargestCost);

        // The tree, not the input, decides which sequence is the query, so both readings count alike.
        double MeanScore(int one, int other) => (scheme.Scores[one, other] + scheme.Scores[other, one]) / 2.0;
        double MeanOpen(ushort code) => (scheme.Insertion.OpenAt(code) + scheme.Deletion.OpenAt(code)) / 2.0;
        double MeanExtend(ushort code) => (scheme.Insertion.ExtendAt(code) + scheme.Deletion.ExtendAt(code)) / 2.0;
        float Score(int one, int other) =>
            one == Unknown || other == Unknown ? 0 : Nats(MeanScore(codes[one], codes[other]) - shift);
        Scores = [.. Enumerable.Range(0, Size * Size).Select(cell => Score(cell / Size, cell % Size))];
        ushort[] presentCodes = [.. present.Select(scheme.Encoding.Code).Distinct().Order()];
        Open = Cost(presentCodes.Average(MeanOpen));
        Extend = Cost(presentCodes.Average(MeanExtend));
    }

    /// <summary>The scheme's code of each letter.</summary>
    public ushort[] Codes { get; }

    /// <summary>The number of letters, with <see cref="Unknown"/>.</summary>
    public int Size => Codes.Length;

    /// <summary>The last letter, which stands for N, X and their like. It scores 0 against all.</summary>
    public byte Unknown => (byte)(Codes.Length - 1);

    /// <summary>About how much it says that two letters are equal.</summary>
    public int BitsPerLetter => IsNucleotide ? 2 : 4;

    public bool IsNucleotide { get; }

    public bool HasLinearGaps { get; }

    /// <summary>A symmetric table, row by row.</summary>
    public float[] Scores { get; }

    public float Open { get; }

    public float Extend { get; }

    public byte LetterOf(char letter) => _letterOf[letter];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public byte[] Encode(string letters)
    {
        byte[] letterOf = _letterOf;
        byte[] encoded = GC.AllocateUninitializedArray<byte>(letters.Length);
        for (int position = 0; position < encoded.Length; position++)
        {
            encoded[position] = letterOf[letters[position]];
        }

        return encoded;
    }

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

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static char[] LettersOf(IEnumerable<string> texts)
    {
        bool[] isPresent = new bool[128];
        foreach (string text in texts)
        {
            foreach (char letter in text)
            {
                isPresent[letter] = true;
            }
        }

        return [.. Letters.All.Where(letter => isPresent[letter])];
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
