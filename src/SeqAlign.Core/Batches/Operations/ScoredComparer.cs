using SeqAlign.Model;
using SeqAlign.Results;
using SeqAlign.Scoring;
using SeqAlign.Sequences;

namespace SeqAlign.Batches.Operations;

/// <summary>What every comparer of letters under a scoring shares: checking records, posing a pair's problem and naming its result.</summary>
internal abstract class ScoredComparer(ScoringOptions scoring, Strand strand, Boundary boundary, string mode) : PairComparer(strand)
{
    // By alphabet and strand.
    private readonly PairSetting?[,] _settings = new PairSetting?[Enum.GetValues<Alphabet>().Length, 2];

    /// <summary>Pairs that score less are dropped.</summary>
    public double? MinimumScore
    {
        get;
        init => field = value is double.NaN
            ? throw new SeqAlignException("InvalidParameter", "BatchOptions.MinimumScore is NaN, which is not a number.")
            : value;
    }

    public override bool ScoresFirst => base.ScoresFirst || MinimumScore is not null;

    public override ScoringRules Rules { get; } = new(scoring);

    public Boundary Boundary { get; } = boundary;

    /// <summary>Costs by length, which replace the scheme's gap costs.</summary>
    public virtual GapCostTable? Gaps => null;

    /// <summary>The strands to try, forward first.</summary>
    protected Strand[] Strands => Strand == Strand.Both ? [Strand.Forward, Strand.Reverse] : [Strand];

    public PreparedPair Pose(PreparedSequence query, PreparedSequence target, Strand strand)
    {
        PreparedSequence read = query.On(strand);
        Alphabet alphabet = Rules.AlphabetOf(read, target);
        ScoringScheme scheme = Rules.For(alphabet);
        scheme.CheckRange((long)query.Length + target.Length);
        bool isReverse = strand == Strand.Reverse;
        ref PairSetting? setting = ref _settings[(int)alphabet, isReverse ? 1 : 0];
        return new PreparedPair(read, target, setting ??= new PairSetting(scheme, Gaps, Boundary, mode, isReverse) { Targets = Targets });
    }

    protected override PreparedSequence Prepare(SequenceRecord record) => PreparedSequence.From(record);

    protected override void Check(PreparedSequence sequence) => Rules.CheckLetters(sequence);

    protected double Filter(double score) => score < MinimumScore ? Dropped : score;
}
