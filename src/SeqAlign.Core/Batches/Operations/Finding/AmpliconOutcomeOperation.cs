using SeqAlign.Work;

namespace SeqAlign.Batches.Operations;

/// <summary>The products of each primer pair in each target, or else one result that says why there is none.</summary>
internal sealed class AmpliconOutcomeOperation(AmpliconOptions options, bool isRanked) : IPairOperation<AmpliconOutcome>
{
    private readonly AmpliconOperation _products = new(options, isRanked) { KeepsFruitless = true };

    public IPairScorer Scorer => _products.Scorer;

    public Completion Completion => _products.Completion;

    public bool ScoresFirst => _products.ScoresFirst;

    public IEnumerable<AmpliconOutcome> Complete(ScoredPair pair, WorkContext context)
    {
        IEnumerable<Amplicon> products = _products.Complete(pair, context);
        return products.Any()
            ? products.Select(product => new AmpliconOutcome(product))
            : [new AmpliconOutcome(pair.Query.Id, pair.Target.Id, _products.WhyNone(pair, context))];
    }
}
