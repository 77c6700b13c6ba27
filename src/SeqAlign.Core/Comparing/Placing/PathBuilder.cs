using SeqAlign.Model;

namespace SeqAlign.Comparing.Placing;

/// <summary>
/// Collects a path from its start. Gaps that touch become one deletion and one insertion, and a gap that could slide
/// through matching letters sits leftmost.
/// </summary>
internal sealed class PathBuilder(ushort[] query, ushort[] target, int queryStart, int targetStart)
{
    private readonly List<EditRun> _runs = [];
    private readonly (int Query, int Target) _start = (queryStart, targetStart);
    private int _query = queryStart;
    private int _target = targetStart;

    // The letters of the gaps since the last pair.
    private int _inserted;
    private int _deleted;

    public void AddGaps(int queryLetters, int targetLetters)
    {
        _inserted += queryLetters;
        _deleted += targetLetters;
    }

    public void AddPairs(int count)
    {
        if (count == 0)
        {
            return;
        }

        int slid = SlideLeft();
        AppendGaps();
        Append(new EditRun(EditOperation.Pair, slid + count));
    }

    public void Add(ReadOnlySpan<EditRun> runs)
    {
        foreach (EditRun run in runs)
        {
            if (run.Operation == EditOperation.Pair)
            {
                AddPairs(run.Length);
            }
            else
            {
                AddGaps(run.QueryLetters, run.TargetLetters);
            }
        }
    }

    /// <summary>The path has no score yet.</summary>
    public EditPath ToPath()
    {
        AppendGaps();
        return new EditPath(Score: 0, _start.Query, _start.Target, [.. _runs]);
    }

    /// <summary>Takes back the pairs that a lone gap can pass, but for the first of their run.</summary>
    private int SlideLeft()
    {
        if ((_inserted > 0) == (_deleted > 0) || _runs is not [.., { Operation: EditOperation.Pair } pairs])
        {
            return 0;
        }

        bool Matches(int back, int inserted, int deleted) =>
            query[_query + inserted - back] == target[_target + deleted - back];
        int slid = 0;
        while (slid + 1 < pairs.Length && Matches(slid + 1, 0, 0) && Matches(slid + 1, _inserted, _deleted))
        {
            slid++;
        }

        _runs[^1] = pairs with { Length = pairs.Length - slid };
        _query -= slid;
        _target -= slid;
        return slid;
    }

    private void AppendGaps()
    {
        Append(new EditRun(EditOperation.Deletion, _deleted));
        Append(new EditRun(EditOperation.Insertion, _inserted));
        _deleted = 0;
        _inserted = 0;
    }

    private void Append(EditRun run)
    {
        _query += run.QueryLetters;
        _target += run.TargetLetters;
        if (_runs is [.., var last] && last.Operation == run.Operation)
        {
            _runs[^1] = last with { Length = last.Length + run.Length };
        }
        else if (run.Length > 0)
        {
            _runs.Add(run);
        }
    }
}
