using System.Runtime.CompilerServices;
using SeqAlign.Batches.Pairing;
using SeqAlign.Distance;
using SeqAlign.Kernels;
using SeqAlign.Scoring;
using SeqAlign.Sequences;
using SeqAlign.Text;

namespace SeqAlign.Batches.Operations;

/// <summary>Ranks pairs of any text by minus their edit distance, and drops those beyond a maximum.</summary>
internal sealed class DistanceScorer(EditDistanceOptions options, Strand strand, double? maximum) : IPairScorer
{
    // Held targets come again with every block, so they are packed once.
    private readonly ConditionalWeakTable<IReadOnlyList<PreparedSequence>, Lazy<PackedTexts?>> _packed = [];

    public EditDistanceSolver Solver { get; } = new(options);

    public Strand Strand => strand;

    public ScoringRules? Rules => null;

    /// <summary>Whether a distance decides if a pair is completed, on which strand, or where in the target.</summary>
    public bool Decides => maximum is not null || strand == Strand.Both || options.Mode == EditDistanceMode.Fitting;

    public PreparedSequence Prepare(SequenceRecord record, bool isQuery)
    {
        var sequence = new PreparedSequence(record, record.Sequence);

        // This refuses a query that has no reverse strand.
        _ = isQuery && strand != Strand.Forward ? sequence.On(Strand.Reverse) : sequence;
        return sequence;
    }

    public ShortlistedPair[]? Shortlist(PairBlock block, int? top, WorkContext context)
    {
        bool keepsFew = strand != Strand.Both && (top is not null || maximum is not null);
        if (!keepsFew
            || !KernelChoice.PutsWordsInLanes(block.Queries.Count, context.Width)
            || Solver.AsWords(LettersOf(block.Queries.Select(query => query.On(strand)))) is not { } words
            || Packed(block.Targets) is not { } texts)
        {
            return null;
        }

        List<NearPair> near = Solver.Nearest(words, texts, maximum, top, context);
        context.Advance(block.Cells);
        long PlaceOf(NearPair pair) => block.Order == PairOrder.ByQuery
            ? ((long)pair.Word * block.Targets.Count) + pair.Text
            : ((long)pair.Text * block.Queries.Count) + pair.Word;
        PairScore ScoreOf(NearPair pair) => new(-Solver.Unit.ToScore(pair.Edits), strand);
        return [.. near.OrderBy(PlaceOf).Select(pair => new ShortlistedPair(pair.Word, pair.Text, ScoreOf(pair)))];
    }

    public PairScore[] Score(
        IReadOnlyList<PreparedSequence> queries, IReadOnlyList<PreparedSequence> targets, WorkContext context)
    {
        string[] texts = LettersOf(targets);
        return PairScore.OnBetterStrand(strand, queries, targets, context, (reads, on) =>
        {
            (double[] distances, int[]? ends) = Solver.Distances(LettersOf(reads), texts, maximum, context);
            var scores = new PairScore[distances.Length];
            for (int pair = 0; pair < scores.Length; pair++)
            {
                scores[pair] = new PairScore(-distances[pair], on, ends?[pair] ?? 0);
            }

            return scores;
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

    private static string[] LettersOf(IEnumerable<PreparedSequence> texts) => [.. texts.Select(text => text.Letters)];

    private static PackedTexts? Pack(string[] texts) => KernelChoice.CanPack(texts) ? new PackedTexts(texts) : null;

    private PackedTexts? Packed(IReadOnlyList<PreparedSequence> targets) =>
        _packed.GetValue(targets, _ => new Lazy<PackedTexts?>(() => Pack(LettersOf(targets)))).Value;
}
