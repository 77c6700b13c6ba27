using SeqAlign.Kernels;
using SeqAlign.Pairwise;
using SeqAlign.Results;
using SeqAlign.Scoring;
using SeqAlign.Sequences;
using SeqAlign.Tables;
using SeqAlign.Threading;

namespace SeqAlign.Batches.Operations;

/// <summary>The best alignment under gap costs by length.</summary>
internal sealed class GeneralGapComparer(AlignmentOptions options, GapCostTable gaps, bool scoreOnly) : TableComparer(options, gaps, scoreOnly)
{
    public override object Complete(PreparedSequence query, PreparedSequence target, PairScore? score, WorkContext context)
    {
        PreparedPair pair = Pose(query, target, score?.Strand ?? Strand);
        if (ScoreIsResult)
        {
            return pair.ToResult(score!.Value.Rank);
        }

        RowRecurrence recurrence = RecurrenceFor(pair.Problem);
        return ToResult(pair, recurrence, FirstPath(new ScoreTable(recurrence, context), context));
    }
}
