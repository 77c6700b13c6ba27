using SeqAlign.Model;
using SeqAlign.Pairwise;
using SeqAlign.Results;
using SeqAlign.Results.Columns;
using SeqAlign.Sequences;
using SeqAlign.Work;

namespace SeqAlign.Batches.Operations;

/// <summary>The edit distance of each pair, with the edits that make it up.</summary>
internal sealed class EditsOperation(DistanceScorer scorer, TargetCatalog targets)
    : IPairOperation<EditDistanceAlignment>
{
    public IPairScorer Scorer => scorer;

    public Completion Completion => Completion.Worked;

    public bool ScoresFirst => scorer.Decides;

    public IEnumerable<EditDistanceAlignment> Complete(ScoredPair pair, WorkContext context)
    {
        Strand strand = pair.Score?.Strand ?? scorer.Strand;
        string query = pair.Query.On(strand).Letters;
        (int skipped, string target) = PartOfTarget(pair with { Target = scorer.Unrolled(pair.Target) }, context);
        (EditPath path, PairProblem problem, double edits) =
            scorer.Solver.Align(query, target, scorer.DistanceOf(pair), context);
        EditDistance distance = scorer.ToResult(pair, edits);
        AlignedColumns columns = ColumnWriter.Describe(path, problem, query, target);
        columns = scorer.Options.Codes is { } codes ? columns.WithMatches(codes.Matches) : columns;
        var origin = new PairOrigin(pair.Query.Record, pair.Target.Record, problem.Scheme, problem.Boundary);
        var facts = new AlignmentFacts
        {
            QueryId = distance.QueryId,
            TargetId = distance.TargetId,
            Score = 0 - distance.Distance,
            Columns = columns with { Similar = columns.Runs.Matches },
            QuerySpan = AlignedSpan.Of(0, distance.QueryLength, distance.QueryLength),
            TargetSpan = AlignedSpan.Around(
                skipped + path.TargetStart, skipped + path.TargetEnd, distance.TargetLength),
            Strand = distance.Strand,
            Origin = origin with { Targets = targets },
        };
        return [new EditDistanceAlignment(distance, new Alignment(facts))];
    }

    /// <summary>The letters that may hold the alignment. A target with a known end is ASCII.</summary>
    private static (int Skipped, string Letters) PartOfTarget(ScoredPair pair, WorkContext context)
    {
        if (pair.Score is not { End: > 0 and int end })
        {
            return (0, pair.Target.Letters);
        }

        // A fit has no more edits than its word has letters.
        var window = HitWindow.Before(end, pair.Query.Length, mostSkipped: pair.Query.Length);
        context.Advance((long)pair.Query.Length * (pair.Target.Length - window.Length));
        return (window.Start, pair.Target.Letters.Substring(window.Start, window.Length));
    }
}
