using SeqAlign.Comparing.Anchoring;

namespace SeqAlign.Comparing.Placing;

/// <summary>
/// Finds the path between anchors. A small box is solved exactly. A large one is cut up by anchors of its own, which
/// may be shorter; where it has none, the path runs in from both corners and jumps what is left.
/// </summary>
internal sealed class Bridges(CodedPair pair, PathBuilder path)
{
    private const int MostExactCells = 1 << 16;
    private const int MostDepth = 4;

    // The ends of an anchor, and the whole of a short one, may match by chance, so the recurrence decides on them.
    private const int Margin = 12;

    /// <summary>Adds a path from corner to corner of a box, through anchors that lie in it in order.</summary>
    public void Follow(Box box, List<Anchor> anchors, int depth = 0)
    {
        Anchor previous = box.First;
        for (int index = 0; index <= anchors.Count; index++)
        {
            Anchor anchor = index < anchors.Count ? anchors[index] : box.Last;
            if (index > 0 && index + 1 < anchors.Count && IsNeedless(previous, anchor, anchors[index + 1]))
            {
                continue;
            }

            Box between = Box.Between(previous, anchor);
            int before = Math.Min(Margin, previous.Length / 2);
            int after = Math.Min(Margin, anchor.Length / 2);
            if (IsPlain(between) || between.Widen(before, after).Cells > MostExactCells)
            {
                before = 0;
                after = 0;
            }

            path.AddPairs(previous.Length - before);
            Cross(between.Widen(before, after), depth);
            previous = anchor.Skip(after);
        }
    }

    /// <summary>Adds a path from corner to corner of a box.</summary>
    public void Cross(Box box, int depth = 0)
    {
        if (box.Cells == 0)
        {
            path.AddGaps(box.Rows, box.Columns);
        }
        else if (IsPlain(box))
        {
            path.AddPairs(box.Rows);
        }
        else if (box.Cells <= MostExactCells)
        {
            path.Add(JumpRecurrence.Align(pair.QueryOf(box), pair.TargetOf(box), pair.Scoring));
        }
        else if (depth < MostDepth && AnchorsOf(box) is [_, ..] anchors)
        {
            Follow(box, anchors, depth + 1);
        }
        else
        {
            RunInAndJump(box);
        }
    }

    private bool IsNeedless(Anchor previous, Anchor anchor, Anchor next) =>
        !pair.Alphabet.IsSure(anchor)
        && Box.Between(previous, next).Widen(Margin, Margin).Cells <= MostExactCells;

    /// <summary>Whether one gap, or none, is surely best: pairs that lose less than two gaps cost.</summary>
    private bool IsPlain(Box box)
    {
        if (box.Cells == 0 || box.Rows != box.Columns)
        {
            return box.Cells == 0;
        }

        ReadOnlySpan<ushort> query = pair.QueryOf(box);
        long loss = pair.Scoring.ScoreOf(query, query) - pair.Scoring.ScoreOf(query, pair.TargetOf(box));
        return loss <= pair.Scoring.CostOf(1, 1);
    }

    private List<Anchor> AnchorsOf(Box box)
    {
        var index = new WordIndex(pair.Target, box.TargetStart, box.Columns, pair.Alphabet);
        List<Anchor> found = index.Find(pair.Query, box, pair.Context.Cancellation);
        return AnchorChain.Across(box, found, pair.Query, pair.Alphabet).Anchors;
    }

    private void RunInAndJump(Box box)
    {
        var head = new Extension(pair, box, isBackwards: false);
        var tail = new Extension(pair, head.Rest, isBackwards: true);
        path.Add(head.Runs);
        if (tail.Rest.Cells <= MostExactCells)
        {
            Cross(tail.Rest);
        }
        else
        {
            path.AddGaps(tail.Rest.Rows, tail.Rest.Columns);
        }

        path.Add(tail.Runs);
    }
}
