namespace SeqAlign.Results;

/// <summary>Cuts a hit on a circular target at the origin, for formats in which positions only rise.</summary>
internal static class OriginSplit
{
    public static bool CrossesOrigin(this Alignment hit)
    {
        long bases = (long)hit.TargetLetters * Math.Abs(hit.Facts.TargetPositions.Step);
        return hit.Facts.TargetPositions.Circle > 0 && hit.TargetStart + bases - 1 > hit.TargetLength;
    }

    /// <summary>
    /// The parts in order, each from its first pair of letters to its last; or the hit itself if it does not cross.
    /// A part has no score of its own. A translated hit cannot be cut, since the origin may lie inside a codon.
    /// </summary>
    public static Alignment[] SplitAtOrigin(this Alignment hit)
    {
        if (!hit.CrossesOrigin())
        {
            return [hit];
        }

        bool hasWideLetters = Math.Max(hit.AlignedQuery.Length, hit.AlignedTarget.Length) > hit.Length;
        if (hit.Facts.Translation is not null || hasWideLetters)
        {
            throw new SeqAlignException(
                "NotExportable",
                $"The hit of '{hit.QueryId}' crosses the origin of '{hit.TargetId}', where this format cannot cut it. "
                + "Write it as Csv or Html.");
        }

        CigarOperation[] columns = Cigar.Expand(hit.GetCigarRuns());
        return [.. Cigar.PairsOf(hit.GetCigarRuns())
            .GroupBy(pair => (hit.TargetStart - 1L + pair.Target) / hit.TargetLength)
            .Select(lap => Part(hit, columns, lap.First(), lap.Last()))];
    }

    private static Alignment Part(Alignment hit, CigarOperation[] columns, PairedLetters first, PairedLetters last)
    {
        static AlignedSpan SpanOf(RowPositions row, int from, int to, int length) =>
            new(Math.Min(row.StartOf(from), row.StartOf(to)), Math.Max(row.StartOf(from), row.StartOf(to)), length);

        Range range = first.Column..(last.Column + 1);
        CigarRun[] runs = Cigar.Collapse(columns.AsSpan(range));
        AlignmentFacts facts = hit.Facts;
        return new Alignment(facts with
        {
            Columns = GappedRows.Count(hit.AlignedQuery[range], hit.AlignedTarget[range], runs),
            QuerySpan = SpanOf(facts.QueryPositions, first.Query, last.Query, hit.QueryLength),
            TargetSpan = SpanOf(facts.TargetPositions, first.Target, last.Target, hit.TargetLength),
            Unknown = [.. facts.Unknown, nameof(Alignment.Score)],
        });
    }
}
