using SeqAlign.Kernels;
using SeqAlign.Model;
using SeqAlign.Results;
using SeqAlign.Sequences;

namespace SeqAlign.Batches.Operations;

/// <summary>The edit distance of each pair, with the edits that make it up.</summary>
internal sealed class EditsOperation(DistanceScorer scorer, TargetCatalog targets)
    : IPairOperation<EditDistanceAlignment>
{
    public IPairScorer Scorer => scorer;

    public Completion Completion => Completion.Worked;

    public bool ScoresFirst => true;

    public IEnumerable<EditDistanceAlignment> Complete(ScoredPair pair, WorkContext context)
    {
        EditDistance distance = scorer.ToResult(pair);
        string query = pair.Query.On(distance.Strand).Letters;
        string target = pair.Target.Letters;
        (EditPath path, PairProblem problem) = scorer.Solver.Align(query, target, distance.Distance, context);
        AlignedColumns columns = ColumnWriter.Describe(path, problem, query, target);
        var origin = new PairOrigin(pair.Query.Record, pair.Target.Record, problem.Scheme, problem.Boundary);
        var facts = new AlignmentFacts
        {
            QueryId = distance.QueryId,
            TargetId = distance.TargetId,
            Score = 0 - distance.Distance,
            Columns = columns with { Similar = columns.Matches },
            QuerySpan = AlignedSpan.Of(0, distance.QueryLength, distance.QueryLength),
            TargetSpan = AlignedSpan.Of(path.TargetStart, path.TargetEnd, distance.TargetLength),
            IsReverse = distance.Strand == Strand.Reverse,
            Mode = "",
            Scoring = "",
            Origin = origin with { Targets = targets },
        };
        return [new EditDistanceAlignment(distance, new Alignment(facts))];
    }
}
