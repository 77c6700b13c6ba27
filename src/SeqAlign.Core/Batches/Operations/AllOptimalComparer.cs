using SeqAlign.Kernels;
using SeqAlign.Pairwise;
using SeqAlign.Results;
using SeqAlign.Scoring;
using SeqAlign.Sequences;
using SeqAlign.Tables;
using SeqAlign.Threading;

namespace SeqAlign.Batches.Operations;

/// <summary>Every optimal alignment. Only the table is filled ahead; each path is walked when it is asked for.</summary>
internal sealed class AllOptimalComparer(AlignmentOptions options, GapCostTable? gaps) : TableComparer(options, gaps)
{
    public override bool ResultsHoldTables => true;

    public override object Complete(PreparedSequence query, PreparedSequence target, PairScore? score, WorkContext context)
    {
        PreparedPair pair = Pose(query, target, score?.Strand ?? Strand);
        RowRecurrence recurrence = RecurrenceFor(pair.Problem);
        return new OptimalPaths(new ScoreTable(recurrence, context)).All().Select(path => ToResult(pair, recurrence, path));
    }
}
