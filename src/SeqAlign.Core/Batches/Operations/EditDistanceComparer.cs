using SeqAlign.Distance;
using SeqAlign.Kernels;
using SeqAlign.Model;
using SeqAlign.Pairwise;
using SeqAlign.Results;
using SeqAlign.Sequences;
using SeqAlign.Text;
using SeqAlign.Threading;

namespace SeqAlign.Batches.Operations;

/// <summary>The edit distance of each pair. A pair's rank is minus its distance.</summary>
internal sealed class EditDistanceComparer(EditDistanceOptions options, Strand strand, double? maximum, bool includesAlignment) : PairComparer(strand)
{
    private readonly EditDistanceSolver _solver = new(options);

    public override bool ScoreIsResult => !includesAlignment;

    public override bool ScoresFirst => true;

    public override object Complete(PreparedSequence query, PreparedSequence target, PairScore? score, WorkContext context)
    {
        (double rank, Strand found) = score!.Value;
        var result = new EditDistance(
            query.Id, target.Id, 0 - rank, CodePoints.Count(query.Letters), CodePoints.Count(target.Letters), options.Mode);
        if (includesAlignment)
        {
            (EditPath path, PairProblem problem) = _solver.Align(query.On(found).Letters, target.Letters, result.Distance, context);
            var facts = new AlignmentFacts
            {
                QueryId = query.Id,
                TargetId = target.Id,
                Score = 0 - result.Distance,
                Columns = ColumnWriter.Describe(path, problem, query.On(found).Letters, target.Letters),
                QuerySpan = AlignedSpan.Of(0, result.QueryLength, result.QueryLength),
                TargetSpan = AlignedSpan.Of(path.TargetStart, path.TargetEnd, result.TargetLength),
                IsReverse = found == Strand.Reverse,
                Mode = "",
                Scoring = "",
                Origin = new PairOrigin(query.Record, target.Record, problem.Scheme, problem.Boundary) { Targets = Targets },
            };
            result = new EditDistanceAlignment(result, new Alignment(facts with { Columns = facts.Columns with { Similar = facts.Columns.Matches } }));
        }

        return Strand == Strand.Forward ? result : new ExtendedResult(result, [new(nameof(Strand), found.ToString())]);
    }

    protected override PreparedSequence Prepare(SequenceRecord record) => new(record, record.Sequence);

    protected override double[] Rank(IReadOnlyList<PreparedSequence> queries, IReadOnlyList<PreparedSequence> targets, WorkContext context)
    {
        double[] distances = _solver.Distances(
            [.. queries.Select(query => query.Letters)], [.. targets.Select(target => target.Letters)], maximum, context);
        return Array.ConvertAll(distances, distance => -distance);
    }
}
