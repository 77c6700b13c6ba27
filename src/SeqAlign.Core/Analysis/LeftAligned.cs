namespace SeqAlign.Analysis;

/// <summary>
/// Puts differences as VCF names them: each gap as far left as it goes (Tan, Abecasis and Kang 2015). A gap passes only
/// letters that match, so no other variant changes, and it keeps a letter before it to be written with.
/// </summary>
internal static class LeftAligned
{
    /// <summary>A deletion and an insertion that touch become one difference, as their records would overlap.</summary>
    public static List<Difference> Of(ComparedRows rows)
    {
        List<Difference> placed = [];
        foreach (Difference difference in Joined(rows).SelectMany(joined => CutAtOrigin(joined, rows)))
        {
            int leftmost = placed is [.., var last] ? last.End + (last.IsGap ? 1 : 0) : 1;
            bool isPureGap = difference.IsGap && (difference.Lost.Length == 0 || difference.Gained.Length == 0);
            placed.Add(isPureGap ? Slide(difference, leftmost, rows) : difference);
        }

        return placed;
    }

    private static List<Difference> Joined(ComparedRows rows)
    {
        List<Difference> joined = [];
        foreach (Difference found in rows.Differences)
        {
            Difference next = found with { Gained = rows.AsInReference(found.Gained) };
            if (joined is [.., var last] && last.End == next.Start && MustJoin(last, next, rows))
            {
                joined.RemoveAt(joined.Count - 1);
                next = Trimmed(last with { Lost = last.Lost + next.Lost, Gained = last.Gained + next.Gained });
            }

            if (next.Lost.Length + next.Gained.Length > 0)
            {
                joined.Add(next);
            }
        }

        return joined;
    }

    /// <summary>Without the letters at either end that are lost and gained alike.</summary>
    private static Difference Trimmed(Difference replacement)
    {
        (_, int start, int queryStart, string lost, string gained) = replacement;
        int atEnd = lost.Reverse().Zip(gained.Reverse()).TakeWhile(pair => pair.First == pair.Second).Count();
        int atStart = lost.AsSpan(..^atEnd).CommonPrefixLength(gained.AsSpan(..^atEnd));
        return replacement with
        {
            Start = start + atStart,
            QueryStart = queryStart + atStart,
            Lost = lost[atStart..^atEnd],
            Gained = gained[atStart..^atEnd],
        };
    }

    /// <summary>A deletion of a circle's first letter is written with the letter after it.</summary>
    private static bool MustJoin(Difference last, Difference next, ComparedRows rows) => last.IsGap
        && (next.IsGap || (next.Kind == VariantType.Substitution && last.Gained == "" && HoldsOrigin(last, rows)));

    /// <summary>No record can cross a circle's origin, so a deletion there becomes two.</summary>
    private static IEnumerable<Difference> CutAtOrigin(Difference difference, ComparedRows rows)
    {
        if (!difference.IsGap || !HoldsOrigin(difference, rows))
        {
            yield return difference;
            yield break;
        }

        int origin = rows.NextOrigin(difference.Start);
        int before = origin - difference.Start;
        if (before > 0)
        {
            yield return difference with { Lost = difference.Lost[..before], Gained = "" };
        }

        Difference head = difference with { Start = origin, Lost = difference.Lost[before..] };
        yield return head.Gained == "" ? WithNextLetter(head, rows) : Trimmed(head);
    }

    /// <summary>
    /// Readers take a record whose alleles start alike to keep that letter, so such a deletion lies one further on.
    /// </summary>
    private static Difference WithNextLetter(Difference head, ComparedRows rows)
    {
        char next = rows.Reference[head.End];
        if (rows.Differences.Any(other => other.Kind == VariantType.Unknown && other.Start == head.End))
        {
            return head with { Lost = head.Lost + next, Gained = "N" };
        }

        return next == head.Lost[0] ? head with { Start = head.Start + 1, Lost = head.Lost[1..] + next } : head;
    }

    private static bool HoldsOrigin(Difference difference, ComparedRows rows) =>
        rows.NextOrigin(difference.Start) < difference.End;

    private static Difference Slide(Difference gap, int leftmost, ComparedRows rows)
    {
        string letters = gap.Lost + gap.Gained;
        int lettersSinceOrigin = rows.TargetPositions.StartOf(gap.Start - 1);
        int most = HoldsOrigin(gap, rows) ? 0 : Math.Min(gap.Start - leftmost, lettersSinceOrigin - 1);
        int steps = 0;
        while (steps < most && rows.Reference[gap.Start - steps - 1] == letters[^((steps % letters.Length) + 1)])
        {
            steps++;
        }

        int cut = letters.Length - (steps % letters.Length);
        letters = letters[cut..] + letters[..cut];
        gap = gap with { Start = gap.Start - steps, QueryStart = gap.QueryStart - steps };
        return gap.Lost.Length > 0 ? gap with { Lost = letters } : gap with { Gained = letters };
    }
}
