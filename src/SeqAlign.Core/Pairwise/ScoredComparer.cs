using SeqAlign.Batches;
using SeqAlign.Scoring;
using SeqAlign.Sequences;

namespace SeqAlign.Pairwise;

/// <summary>What every comparer of letters under a scoring shares: checking records, posing a pair's problem and naming its result.</summary>
internal abstract class ScoredComparer(ScoringOptions scoring, Strand strand, Boundary boundary, string mode) : PairComparer(strand)
{
    /// <summary>Pairs that score less are dropped.</summary>
    public double? MinimumScore { get; init; }

    public override bool ScoresFirst => base.ScoresFirst || MinimumScore is not null;

    protected ScoringRules Rules { get; } = new(scoring);

    protected Boundary Boundary { get; } = boundary;

    /// <summary>The strands to try, forward first.</summary>
    protected Strand[] Strands => Strand == Strand.Both ? [Strand.Forward, Strand.Reverse] : [Strand];

    public PosedPair Pose(PreparedSequence query, PreparedSequence target, Strand strand)
    {
        PreparedSequence read = query.On(strand);
        ScoringScheme scheme = Rules.For(read, target);
        scheme.CheckRange((long)query.Length + target.Length);
        return new PosedPair(read, target, strand == Strand.Reverse, scheme, Boundary, mode);
    }

    protected override PreparedSequence Prepare(SequenceRecord record) => PreparedSequence.From(record);

    protected override void Check(PreparedSequence sequence) => Rules.CheckLetters(sequence);

    protected double Filter(double score) => score < MinimumScore ? Dropped : score;
}
