using SeqAlign.Batches.Operations;
using SeqAlign.Model;
using SeqAlign.Results;
using SeqAlign.Scoring;
using SeqAlign.Sequences;
using SeqAlign.Text;
using SeqAlign.Work;

namespace SeqAlign.Splicing;

/// <summary>The spliced alignment of each transcript or protein with each locus.</summary>
internal sealed class SpliceOperation(SplicedAlignmentOptions options, double? minimumScore, TargetCatalog catalog)
    : IPairOperation<SplicedAlignment>, IPairScorer
{
    /// <summary>Unrelated sequences stay below it, unless they share a repeat. See docs/algorithms.md.</summary>
    public const int ChanceScore = 100;

    private static readonly ScoringRules Defaults = new(new ScoringOptions());

    private readonly SpliceModel _transcripts = SpliceModel.ForTranscripts with { HasIntrons = !options.NoIntrons };
    private readonly SpliceModel _proteins =
        SpliceModel.ForProteins with { HasIntrons = !options.NoIntrons, CodeNumber = options.GeneticCode };

    private SplicedAlignment? _firstByChance;
    private long _countByChance;

    public IPairScorer Scorer => this;

    public Completion Completion => Completion.Worked;

    public bool ScoresFirst => minimumScore is not null;

    public Strand Strand => Strand.Both;

    public ScoringRules? Rules => null;

    public Message? Advice => _firstByChance is { } hit
        ? (Message)($"The hit of {Excerpt.Of(hit.QueryId)} in {Excerpt.Of(hit.TargetId)}{OthersByChance} scores under "
            + $"{ChanceScore}, as unrelated sequences can. Give {Term.MinimumScore} to choose which hits to keep.")
        : null;

    private string OthersByChance => _countByChance > 1 ? $", like {_countByChance - 1} more," : "";

    public PreparedSequence Prepare(SequenceRecord record, bool isQuery)
    {
        var sequence = PreparedSequence.From(record);
        if (isQuery)
        {
            SpliceLimits.CheckQuery(sequence);
        }
        else if (!sequence.IsNucleotide)
        {
            throw new SeqAlignException(
                "NotNucleotide",
                $"The target {Excerpt.Of(sequence.Id)} is not DNA. The gene's locus is the target, and its transcript "
                + "or protein the query.");
        }

        if (sequence.IsNucleotide)
        {
            Nucleotides.RequireStrands(sequence.Letters, sequence.Id);
        }

        return sequence;
    }

    public PairScore[] Score(
        IReadOnlyList<PreparedSequence> queries, IReadOnlyList<PreparedSequence> targets, WorkContext context)
    {
        var scores = new PairScore[queries.Count * targets.Count];
        context.For(scores.Length, index =>
        {
            (int query, int target) = Math.DivRem(index, targets.Count);
            scores[index] = Rank(PairOf(queries[query], targets[target]), context);
        });
        return scores;
    }

    public IEnumerable<SplicedAlignment> Complete(ScoredPair scored, WorkContext context)
    {
        SplicedPair pair = PairOf(scored.Query, scored.Target);
        PairScore score = scored.Score ?? Rank(pair, context);
        bool isGeneReverse = score.Frame < 0;
        var orientation = new Orientation(isGeneReverse, isGeneReverse != (score.Strand == Strand.Reverse));
        SplicePath path = pair.Trace(orientation, score.End, context);
        ScoringScheme scheme = Defaults.For(pair.Model.IsProtein ? Alphabet.Protein : Alphabet.Nucleotide);
        var origin = new PairOrigin(scored.Query.Record, scored.Target.Record, scheme, Boundary.Local)
        {
            Targets = catalog,
        };
        return Noted(new SplicedResult(scored.Query, scored.Target, pair, orientation, path).Describe(origin));
    }

    private SplicedPair PairOf(PreparedSequence query, PreparedSequence target)
    {
        SpliceLimits.CheckPair(query, target);
        return new SplicedPair(query.Letters, target.Letters, query.IsNucleotide ? _transcripts : _proteins);
    }

    /// <summary>The sign of the frame is the gene's strand.</summary>
    private PairScore Rank(SplicedPair pair, WorkContext context)
    {
        (int steps, int column, Orientation orientation) = pair.FindEnd(context);
        double points = SplicedResult.PointsOf(steps);
        Strand strand = orientation.IsReverse ? Strand.Reverse : Strand.Forward;
        return new PairScore(points < minimumScore ? PairScore.Dropped : points, strand, column)
        {
            Frame = (sbyte)(orientation.IsGeneReverse ? -1 : 1),
        };
    }

    /// <summary>This runs as results are taken, so the first case is the same on any number of threads.</summary>
    private IEnumerable<SplicedAlignment> Noted(SplicedAlignment hit)
    {
        if (minimumScore is null && hit.Score is > 0 and < ChanceScore)
        {
            _firstByChance ??= hit;
            _countByChance++;
        }

        yield return hit;
    }
}
