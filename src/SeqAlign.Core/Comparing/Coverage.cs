using SeqAlign.Analysis;
using SeqAlign.Analysis.Effects;
using SeqAlign.Model;

namespace SeqAlign.Comparing;

/// <summary>What a query accounts for of its reference, and what is left over of the query.</summary>
internal static class Coverage
{
    /// <summary>The letters along the path that face trusted letters or a sure deletion, in order.</summary>
    public static Range[] OfReference(PlacedPair pair, ReadTrust trust, ComparedRows rows, Finding[] findings)
    {
        List<(int Start, int End)> holes = trust.HasPoorEnds ? FacingPoorEnds(pair, trust, rows) : [];
        foreach (Finding finding in findings)
        {
            Difference difference = finding.Settled;

            // A substitution that is only uncertain has a known letter, and an N of the reference faces one.
            if (difference.Kind == VariantType.Unknown
                && (difference.Gained.Length != difference.Lost.Length || difference.Gained.Any(rows.IsUnknown)))
            {
                holes.Add((difference.Start, difference.End));
            }
        }

        int length = pair.Path.TargetEnd - pair.Path.TargetStart;
        holes.Add((length, length));
        holes.Sort();
        List<Range> covered = [];
        int next = 0;
        foreach ((int start, int end) in holes)
        {
            if (start > next)
            {
                covered.Add(next..start);
            }

            next = Math.Max(next, end);
        }

        return [.. covered];
    }

    /// <summary>Those beyond the ends of the path, and those that lie within what is unknown.</summary>
    public static int CountUnaligned(PlacedPair pair, ReadTrust trust, ComparedRows rows, Difference[] differences)
    {
        int CountTrusted(int start, int end)
        {
            int count = 0;
            for (int letter = start; letter < end; letter++)
            {
                count += trust.IsTrusted(rows.QueryPositions.StartOf(letter)) ? 1 : 0;
            }

            return count;
        }

        EditPath path = pair.Path;
        int unaligned = CountTrusted(-path.QueryStart, 0)
            + CountTrusted(path.QueryEnd - path.QueryStart, pair.Query.Length - path.QueryStart);
        foreach (Difference difference in differences)
        {
            if (difference.Kind == VariantType.Unknown && !difference.Lost.Any(rows.IsUnknown))
            {
                unaligned += CountTrusted(difference.QueryStart, difference.QueryStart + difference.Gained.Length);
            }
        }

        return unaligned;
    }

    private static List<(int Start, int End)> FacingPoorEnds(PlacedPair pair, ReadTrust trust, ComparedRows rows)
    {
        List<(int Start, int End)> holes = [];
        (int query, int target) = (0, 0);
        foreach (EditRun run in pair.Path.Runs)
        {
            for (int step = 0; step < run.TargetLetters; step++)
            {
                if (trust.IsInPoorEnd(rows.QueryPositions.StartOf(query + Math.Min(step, run.QueryLetters))))
                {
                    holes.Add((target + step, target + step + 1));
                }
            }

            query += run.QueryLetters;
            target += run.TargetLetters;
        }

        return holes;
    }
}
