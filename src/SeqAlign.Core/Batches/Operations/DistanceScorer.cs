using System.Runtime.CompilerServices;
using SeqAlign.Batches.Pairing;
using SeqAlign.Distance;
using SeqAlign.Distance.Words;
using SeqAlign.Scoring;
using SeqAlign.Sequences;
using SeqAlign.Text;
using SeqAlign.Work;

namespace SeqAlign.Batches.Operations;

/// <summary>Ranks pairs of any text by their nearness, and drops those that are too far apart.</summary>
internal sealed class DistanceScorer(EditDistanceOptions options, Strand strand, Nearness nearness) : IPairScorer
{
    // Held targets come again with every block, so they are packed once.
    private readonly ConditionalWeakTable<IReadOnlyList<PreparedSequence>, Lazy<PackedTexts?>> _packed = [];

    private readonly UnknownBaseWatch _unknownBases = new(options);

    public EditDistanceOptions Options => options;

    public EditDistanceSolver Solver { get; } = new(options);

    public Strand Strand => strand;

    public ScoringRules? Rules => null;

    public Message? Advice => _unknownBases.Advice;

    /// <summary>Whether a distance decides if a pair is completed, on which strand, or where in the target.</summary>
    public bool Decides => nearness.Filters || strand == Strand.Both || options.Mode == EditDistanceMode.Fitting;

    public PreparedSequence Prepare(SequenceRecord record, bool isQuery)
    {
        var sequence = new PreparedSequence(record, options.Plain(record.Sequence));

        // This refuses a query that has no reverse strand.
        _ = isQuery && strand != Strand.Forward ? sequence.On(Strand.Reverse) : sequence;
        _unknownBases.See(sequence, isQuery);
        return sequence;
    }

    /// <summary>A target as it is compared: a circle is written twice.</summary>
    public PreparedSequence Unrolled(PreparedSequence target) => options.Circular ? target.Twice() : target;

    public ShortlistedPair[]? Shortlist(PairBlock block, int? top, WorkContext context)
    {
        bool keepsFew = strand != Strand.Both && (top is not null || nearness.Filters);
        if (!keepsFew
            || !KernelChoice.PutsWordsInLanes(block.Queries.Count, context.Width)
            || Solver.AsWords(LettersOf(block.Queries.Select(query => query.On(strand)))) is not { } words
            || Packed(block.Targets) is not { } texts)
        {
            return null;
        }

        List<NearPair> near = Solver.Nearest(words, texts, nearness, top, context);
        context.Advance(block.Cells);
        long PlaceOf(NearPair pair) => block.Order == PairOrder.ByQuery
            ? ((long)pair.Word * block.Targets.Count) + pair.Text
            : ((long)pair.Text * block.Queries.Count) + pair.Word;
        PairScore ScoreOf(NearPair pair) =>
            new(RankOf(Solver.Unit.ToScore(pair.Edits), block.Queries[pair.Word], block.Targets[pair.Text]), strand);
        return [.. near.OrderBy(PlaceOf).Select(pair => new ShortlistedPair(pair.Word, pair.Text, ScoreOf(pair)))];
    }

    public PairScore[] Score(
        IReadOnlyList<PreparedSequence> queries, IReadOnlyList<PreparedSequence> targets, WorkContext context)
    {
        string[] texts = LettersOf(targets.Select(Unrolled));
        context.Plan(options.Circular ? PairBlock.CellsOf(queries, targets) : 0);
        double? limit = nearness.LimitAt(nearness.NeedsLengths ? queries.Concat(targets).Max(text => text.Length) : 0);
        return PairScore.OnBetterStrand(strand, queries, targets, context, (reads, on) =>
        {
            (double[] distances, int[]? ends) = Solver.Distances(LettersOf(reads), texts, limit, context);
            var scores = new PairScore[distances.Length];
            for (int pair = 0; pair < scores.Length; pair++)
            {
                double rank = nearness.NeedsLengths
                    ? RankOf(distances[pair], queries[pair / texts.Length], targets[pair % texts.Length])
                    : -distances[pair];
                scores[pair] = new PairScore(rank, on, ends?[pair] ?? 0);
            }

            return scores;
        });
    }

    /// <summary>Null for a pair that has not been scored. Subtracting from 0 keeps 0 from turning into -0.</summary>
    public double? DistanceOf(ScoredPair pair) =>
        pair.Score is null ? null : nearness.DistanceAt(0 - pair.Rank, Compared(pair.Query, pair.Target));

    public EditDistance ToResult(ScoredPair pair, double distance) => new(
        pair.Query.Id,
        pair.Target.Id,
        distance,
        CodePoints.Count(pair.Query.Letters),
        CodePoints.Count(pair.Target.Letters),
        options.Mode)
    {
        Strand = pair.Score?.Strand ?? strand,
    };

    private static string[] LettersOf(IEnumerable<PreparedSequence> texts) => [.. texts.Select(text => text.Letters)];

    private static PackedTexts? Pack(string[] texts) => KernelChoice.CanPack(texts) ? new PackedTexts(texts) : null;

    private int Compared(PreparedSequence query, PreparedSequence target) => nearness.NeedsLengths
        ? Nearness.Compared(CodePoints.Count(query.Letters), CodePoints.Count(target.Letters), options.Mode)
        : 1;

    private double RankOf(double distance, PreparedSequence query, PreparedSequence target)
    {
        int length = Compared(query, target);
        return distance > nearness.LimitAt(length) ? PairScore.Dropped : -nearness.Remoteness(distance, length);
    }

    private PackedTexts? Packed(IReadOnlyList<PreparedSequence> targets) =>
        _packed.GetValue(targets, _ => new Lazy<PackedTexts?>(() => Pack(LettersOf(targets.Select(Unrolled))))).Value;
}
