using SeqAlign.Distance;
using SeqAlign.Kernels;
using SeqAlign.Scoring;
using SeqAlign.Sequences;
using SeqAlign.Text;

namespace SeqAlign.Batches.Operations;

/// <summary>Ranks pairs of any text by minus their edit distance, and drops those beyond a maximum.</summary>
internal sealed class DistanceScorer(EditDistanceOptions options, Strand strand, double? maximum) : IPairScorer
{
    public EditDistanceSolver Solver { get; } = new(options);

    public Strand Strand => strand;

    public ScoringRules? Rules => null;

    public PreparedSequence Prepare(SequenceRecord record, bool isQuery)
    {
        var sequence = new PreparedSequence(record, record.Sequence);

        // This refuses a query that has no reverse strand.
        _ = isQuery && strand != Strand.Forward ? sequence.On(Strand.Reverse) : sequence;
        return sequence;
    }

    public PairScore[] Score(
        IReadOnlyList<PreparedSequence> queries, IReadOnlyList<PreparedSequence> targets, WorkContext context)
    {
        string[] texts = [.. targets.Select(target => target.Letters)];
        return PairScore.OnBetterStrand(strand, queries, targets, context, reads =>
        {
            double[] ranks = Solver.Distances(Array.ConvertAll(reads, read => read.Letters), texts, maximum, context);
            for (int pair = 0; pair < ranks.Length; pair++)
            {
                ranks[pair] = -ranks[pair];
            }

            return ranks;
        });
    }

    /// <summary>Subtracting from 0 keeps a distance of 0 from turning into -0.</summary>
    public EditDistance ToResult(ScoredPair pair) => new(
        pair.Query.Id,
        pair.Target.Id,
        0 - pair.Rank,
        CodePoints.Count(pair.Query.Letters),
        CodePoints.Count(pair.Target.Letters),
        options.Mode)
    {
        Strand = pair.Score!.Value.Strand,
    };
}
