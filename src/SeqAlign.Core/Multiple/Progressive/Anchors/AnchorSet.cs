using SeqAlign.Kernels.Vectors;
using SeqAlign.Multiple.Progressive.Trees;

namespace SeqAlign.Multiple.Progressive.Anchors;

/// <summary>
/// Where a kernel reads some anchors, <see cref="AnchorSet.Lanes"/> floats to a position: odds by letter, and the odds
/// of ending there.
/// </summary>
internal readonly unsafe struct AnchorLanes(float* odds, float* ends, int width)
{
    public readonly float* Odds = odds;
    public readonly float* Ends = ends;
    public readonly int Width = width;
}

/// <summary>
/// The few representatives that every sequence is compared with, laid out for vector lanes. Two letters that align with
/// the same anchor position probably align with each other.
/// </summary>
internal sealed unsafe class AnchorSet
{
    /// <summary>The layout is that of the widest vector, whichever reads it.</summary>
    public const int Lanes = 16;

    /// <summary>Each sequence takes time in proportion to its length times those of the anchors.</summary>
    public const int LongestAnchor = 3000;

    public const int MostAnchors = 32;

    /// <summary>
    /// The weight of having no alignment at all. Without it, fragments that do not overlap would be sure of the best
    /// match that chance offers.
    /// </summary>
    public const float OddsOfUnrelated = 1000;

    /// <summary>
    /// The weight of an anchor's vote where its match is no better than chance. Remote relatives have no other votes,
    /// but such votes must not drown a true overlap.
    /// </summary>
    public const float LeastTrust = 0.4f;

    // Past an anchor's end no path can finish, so any odds will do; zero would let gaps decay into subnormals.
    private const float OddsPastEnd = 1e-3f;

    // How far the sum over chance alignments may grow along one anchor.
    private const double RangeInNats = 50;

    private readonly List<AlignedBuffer> _buffers = [];
    private readonly List<AnchorLanes> _groups = [];
    private readonly double _chanceGrowth;

    public AnchorSet(IEnumerable<byte[]> anchors, LogOddsModel model, AlignerSettings settings)
    {
        Odds = settings.Odds;
        byte[][] sorted = [.. anchors.OrderByDescending(anchor => anchor.Length)];
        Sequences = sorted;
        Count = sorted.Length;
        Places = sorted[0].Length * Count;
        float OddsOf(float score, int cell) => cell / model.Size == model.Unknown || cell % model.Size == model.Unknown
            ? 1
            : (float)LogOddsModel.Exp((settings.Sharpness * score) + settings.Lift);
        float[] letterOdds = [.. model.Scores.Select(OddsOf)];
        _chanceGrowth = ChanceGrowth(sorted, letterOdds, model.Size);
        foreach (byte[][] group in sorted.Chunk(Lanes))
        {
            _groups.Add(Interleave(group, letterOdds, model.Size));
        }
    }

    /// <summary>The anchors, in the order of their numbers.</summary>
    public byte[][] Sequences { get; }

    public int Count { get; }

    public PathOdds Odds { get; }

    /// <summary>One more than the highest <see cref="PlaceOf"/>.</summary>
    public int Places { get; }

    /// <summary>
    /// From each part of the tree, a sequence that is longer than most but no outlier; null where all are too long.
    /// </summary>
    public static AnchorSet? Choose(GuideTree tree, byte[][] sequences, LogOddsModel model, AlignerSettings settings)
    {
        byte[] UpperQuartileOf(int[] leaves) => leaves
            .Select(leaf => sequences[leaf])
            .OrderBy(sequence => sequence.Length - sequence.AsSpan().Count(model.Unknown))
            .ElementAt(3 * leaves.Length / 4);

        IEnumerable<byte[]> chosen = tree.Clusters(MostAnchors).Select(UpperQuartileOf);
        byte[][] anchors = [.. chosen.Where(anchor => anchor.Length <= LongestAnchor)];
        return anchors.Length == 0 ? null : new AnchorSet(anchors, model, settings);
    }

    public int PlaceOf(int anchor, int position) => (position * Count) + anchor;

    public AnchorLanes LanesFrom(int anchor)
    {
        AnchorLanes group = _groups[anchor / Lanes];
        return new AnchorLanes(group.Odds + (anchor % Lanes), group.Ends + (anchor % Lanes), group.Width);
    }

    /// <summary>
    /// The factor on an anchor's odds. The sum over chance alignments grows with every letter; along a long anchor it
    /// would outgrow the range that the kernel's floats span, and drown the true one.
    /// </summary>
    public float Damping(int length) => (float)Math.Min(1, LogOddsModel.Exp(RangeInNats / length) / _chanceGrowth);

    /// <summary>About the most that the paths of an unrelated sequence weigh against an anchor.</summary>
    public float ChanceSum(int anchor, int length)
    {
        int anchorLength = Sequences[anchor].Length;
        double growth = Math.Max(1, _chanceGrowth * Damping(anchorLength));
        double odds = OddsOfUnrelated;
        for (int letter = 0; letter < Math.Min(length, anchorLength); letter++)
        {
            odds *= growth;
        }

        return (float)odds;
    }

    private double ChanceGrowth(byte[][] anchors, float[] letterOdds, int alphabetSize)
    {
        double[] counts = new double[alphabetSize];
        foreach (byte letter in anchors.SelectMany(anchor => anchor))
        {
            counts[letter]++;
        }

        double Weighted(float odds, int cell) => odds * counts[cell / alphabetSize] * counts[cell % alphabetSize];
        double letters = counts.Sum();
        double meanOdds = letterOdds.Select(Weighted).Sum() / letters / letters;

        // A pair goes on to another at once, or after an insertion or a deletion of any length.
        float gapOdds = (Odds.ShortOpen / (1 - Odds.ShortExtend)) + (Odds.LongOpen / (1 - Odds.LongExtend));
        return meanOdds * (1 + (2 * gapOdds));
    }

    private AnchorLanes Interleave(byte[][] group, float[] letterOdds, int alphabetSize)
    {
        int width = group[0].Length;
        int floats = (alphabetSize + 1) * width * Lanes;
        _buffers.Add(new AlignedBuffer());
        float* odds = _buffers[^1].Reserve<float>(floats);
        float* ends = odds + (alphabetSize * width * Lanes);
        new Span<float>(odds, floats).Fill(OddsPastEnd);
        new Span<float>(ends, width * Lanes).Clear();
        for (int lane = 0; lane < group.Length; lane++)
        {
            int length = group[lane].Length;
            float damping = Damping(length);
            for (int position = 0; position < length; position++)
            {
                ends[(position * Lanes) + lane] = position == length - 1 ? 1 : Odds.Overhang;
                for (int letter = 0; letter < alphabetSize; letter++)
                {
                    float undamped = letterOdds[(group[lane][position] * alphabetSize) + letter];
                    odds[(((letter * width) + position) * Lanes) + lane] = damping * undamped;
                }
            }
        }

        return new AnchorLanes(odds, ends, width);
    }
}
