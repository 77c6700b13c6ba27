using SeqAlign.Kernels;

namespace SeqAlign.Multiple.Progressive;

/// <summary>
/// Where a kernel reads some anchors, <see cref="AnchorSet.Lanes"/> floats to a position: odds by letter, and the odds of ending there.
/// </summary>
internal readonly unsafe struct AnchorLanes(float* odds, float* ends, int width)
{
    public readonly float* Odds = odds, Ends = ends;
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

    // Past an anchor's end no path can finish, so any odds will do; zero would let gaps decay into subnormal numbers.
    private const float OddsPastEnd = 1e-3f;

    private const double RangeInNats = 50;

    private readonly List<AlignedBuffer> _buffers = [];
    private readonly List<AnchorLanes> _groups = [];
    private readonly double _chanceGrowth;

    public AnchorSet(IEnumerable<byte[]> anchors, LogOddsModel model, AlignerSettings settings)
    {
        Odds = settings.Odds;
        byte[][] sorted = [.. anchors.OrderByDescending(anchor => anchor.Length)];
        Count = sorted.Length;
        Places = sorted[0].Length * Count;
        float[] letterOdds = Array.ConvertAll(model.Scores, score => (float)LogOddsModel.Exp((settings.Sharpness * score) + settings.Lift));
        _chanceGrowth = ChanceGrowth(sorted, letterOdds, model.Size);
        foreach (byte[][] group in sorted.Chunk(Lanes))
        {
            _groups.Add(Interleave(group, letterOdds, model.Size));
        }
    }

    public int Count { get; }

    public PathOdds Odds { get; }

    /// <summary>One more than the highest <see cref="PlaceOf"/>.</summary>
    public int Places { get; }

    /// <summary>From each part of the tree, the sequence of median length; null where all are too long.</summary>
    public static AnchorSet? Choose(GuideTree tree, LogOddsModel model, AlignerSettings settings)
    {
        byte[][] anchors =
        [
            .. tree.Clusters(MostAnchors)
                .Select(cluster => cluster.Select(leaf => model.Sequences[leaf]).OrderBy(sequence => sequence.Length).ElementAt(cluster.Length / 2))
                .Where(anchor => anchor.Length <= LongestAnchor),
        ];
        return anchors.Length == 0 ? null : new AnchorSet(anchors, model, settings);
    }

    public int PlaceOf(int anchor, int position) => (position * Count) + anchor;

    public AnchorLanes LanesFrom(int anchor)
    {
        AnchorLanes group = _groups[anchor / Lanes];
        return new AnchorLanes(group.Odds + (anchor % Lanes), group.Ends + (anchor % Lanes), group.Width);
    }

    /// <summary>
    /// The factor on an anchor's odds. The sum over chance alignments grows with every letter; along a long anchor it would
    /// outgrow the range that the kernel's floats span, and drown the true one.
    /// </summary>
    public float Damping(int length) => (float)Math.Min(1, LogOddsModel.Exp(RangeInNats / length) / _chanceGrowth);

    private double ChanceGrowth(byte[][] anchors, float[] letterOdds, int alphabetSize)
    {
        double[] counts = new double[alphabetSize];
        foreach (byte letter in anchors.SelectMany(anchor => anchor))
        {
            counts[letter]++;
        }

        double meanOdds = letterOdds.Select((odds, cell) => odds * counts[cell / alphabetSize] * counts[cell % alphabetSize])
            .Sum() / counts.Sum() / counts.Sum();
        return meanOdds * (1 + (2 * ((Odds.ShortOpen / (1 - Odds.ShortExtend)) + (Odds.LongOpen / (1 - Odds.LongExtend)))));
    }

    private AnchorLanes Interleave(byte[][] group, float[] letterOdds, int alphabetSize)
    {
        int width = group[0].Length, floats = (alphabetSize + 1) * width * Lanes;
        _buffers.Add(new AlignedBuffer());
        float* odds = _buffers[^1].Reserve<float>(floats), ends = odds + (alphabetSize * width * Lanes);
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
                    odds[(((letter * width) + position) * Lanes) + lane] = damping * letterOdds[(group[lane][position] * alphabetSize) + letter];
                }
            }
        }

        return new AnchorLanes(odds, ends, width);
    }
}
