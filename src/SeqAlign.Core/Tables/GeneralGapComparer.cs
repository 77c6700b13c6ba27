using SeqAlign.Batches;
using SeqAlign.Pairwise;
using SeqAlign.Scoring;
using SeqAlign.Sequences;
using SeqAlign.Threading;

namespace SeqAlign.Tables;

/// <summary>The best alignment under gap costs by length.</summary>
internal sealed class GeneralGapComparer(AlignmentOptions options, GapCostTable gaps, bool scoreOnly) : TableComparer(options, gaps, scoreOnly)
{
    public override object Complete(PreparedSequence query, PreparedSequence target, PairScore? score, WorkContext context)
    {
        PosedPair pair = Pose(query, target, score?.Strand ?? Strand);
        if (ScoreIsResult)
        {
            return pair.ToResult(score!.Value.Rank);
        }

        RowRecurrence recurrence = RecurrenceFor(pair.Problem);
        return ToResult(pair, recurrence, FirstPath(new ScoreTable(recurrence, context), context));
    }
}
