using SeqAlign.Comparing.Anchoring;
using SeqAlign.Model;

namespace SeqAlign.Comparing.Placing;

/// <summary>
/// A query that goes once round a circle is a circle too, so what lies at its two ends is a change like any other.
/// Such a query is aligned again, from the middle of its longest match round to the same place.
/// </summary>
internal static class CircleClosure
{
    // A few letters that no end reaches are lost at the query's origin, and more are missing coverage.
    private const int MostLettersMissing = 20;
    private const double MostShareMissing = 0.01;

    private const int FewestLettersOverOrigin = 5;
    private const int ConvincingLettersOverOrigin = 12;
    private const int FewestForeignLetters = 20;
    private const double LeastShareOfLength = 0.9;

    /// <summary>The placement as it is, where the query does not go round.</summary>
    public static Placement Close(Placement open, CodedPair pair, CodedReference reference, bool isCircular)
    {
        (int rotation, int target, int length) = LongestPairs(open.Path);
        if (length < 2 || !GoesRound(open.Path, pair, reference, isCircular))
        {
            return open;
        }

        rotation += length / 2;
        target = (target + (length / 2)) % reference.Circle;
        CodedPair rotated = pair with { Query = [.. pair.Query.AsSpan(rotation), .. pair.Query.AsSpan(0, rotation)] };
        PathBuilder path = rotated.StartPath(0, target);
        path.AddPairs(1);
        var round = new Box(0, pair.Query.Length, target, target + reference.Circle);
        new Bridges(rotated, path).Cross(round.Widen(-1, -1));
        path.AddPairs(1);
        return new Placement(rotated.Scored(path), open.Strand) { Rotation = rotation };
    }

    private static bool GoesRound(EditPath path, CodedPair pair, CodedReference reference, bool isCircular)
    {
        int circle = reference.Circle;
        int missing = circle - (path.TargetEnd - path.TargetStart);
        if (missing <= Math.Min(MostLettersMissing, MostShareMissing * circle))
        {
            return true;
        }

        Box known = reference.BoxOf(pair.Query);
        int head = path.QueryStart - known.QueryStart;
        int tail = known.QueryEnd - path.QueryEnd;
        bool hasInsertAtEnds = head + tail >= FewestForeignLetters && known.Rows >= LeastShareOfLength * circle;
        return 2 * missing <= circle && (isCircular || hasInsertAtEnds || EndsMeet(path, pair, circle));
    }

    /// <summary>Whether the few letters that hang over one end go on from where the other end stops.</summary>
    private static bool EndsMeet(EditPath path, CodedPair pair, int circle)
    {
        static bool Explains(int matches, int overhang) =>
            overhang > 0 && matches >= Math.Clamp(overhang, FewestLettersOverOrigin, ConvincingLettersOverOrigin);
        int head = path.QueryStart;
        int tail = pair.Query.Length - path.QueryEnd;
        int afterTail = pair.Query.AsSpan().CommonPrefixLength(pair.Target.AsSpan(path.TargetEnd));
        int beforeHead = Enumerable.Range(1, Math.Min(ConvincingLettersOverOrigin, Math.Min(pair.Query.Length, circle)))
            .TakeWhile(back => pair.Query[^back] == pair.Target[path.TargetStart + circle - back])
            .Count();
        return (tail == 0 && Explains(afterTail, head)) || (head == 0 && Explains(beforeHead, tail));
    }

    private static Anchor LongestPairs(EditPath path)
    {
        Anchor longest = default;
        (int query, int target) = (path.QueryStart, path.TargetStart);
        foreach (EditRun run in path.Runs)
        {
            bool isLonger = run.Operation == EditOperation.Pair && run.Length > longest.Length;
            longest = isLonger ? new Anchor(query, target, run.Length) : longest;
            query += run.QueryLetters;
            target += run.TargetLetters;
        }

        return longest;
    }
}
