using SeqAlign.Batches;
using SeqAlign.Scoring;
using SeqAlign.Sequences;

namespace SeqAlign.Pairwise;

/// <summary>What every comparer of letters under a scoring shares: checking records, posing a pair's problem and naming its result.</summary>
internal abstract class ScoredComparer(ScoringOptions scoring, Strand strand, Boundary boundary, string mode) : PairComparer(strand)
{
    // By strand, for each of the two schemes that the rules can give; only the nucleotide one equates U and T.
    private readonly PairSetting?[] _settings = new PairSetting?[4];

    /// <summary>Pairs that score less are dropped.</summary>
    public double? MinimumScore { get; init; }

    public override bool ScoresFirst => base.ScoresFirst || MinimumScore is not null;

    protected ScoringRules Rules { get; } = new(scoring);

    protected Boundary Boundary { get; } = boundary;

    /// <summary>Costs by length, which replace the scheme's gap costs.</summary>
    protected virtual GapCostTable? Gaps => null;

    /// <summary>The strands to try, forward first.</summary>
    protected Strand[] Strands => Strand == Strand.Both ? [Strand.Forward, Strand.Reverse] : [Strand];

    public PosedPair Pose(PreparedSequence query, PreparedSequence target, Strand strand)
    {
        PreparedSequence read = query.On(strand);
        ScoringScheme scheme = Rules.For(read, target);
        scheme.CheckRange((long)query.Length + target.Length);
        bool isReverse = strand == Strand.Reverse;
        ref PairSetting? setting = ref _settings[(scheme.Encoding.UracilIsThymine ? 2 : 0) + (isReverse ? 1 : 0)];
        return new PosedPair(read, target, setting ??= new PairSetting(scheme, Gaps, Boundary, mode, isReverse));
    }

    protected override PreparedSequence Prepare(SequenceRecord record) => PreparedSequence.From(record);

    protected override void Check(PreparedSequence sequence) => Rules.CheckLetters(sequence);

    protected double Filter(double score) => score < MinimumScore ? Dropped : score;
}
