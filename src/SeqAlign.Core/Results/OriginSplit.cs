namespace SeqAlign.Results;

/// <summary>Cuts a hit on a circular target at the origin, for formats in which positions only rise.</summary>
internal static class OriginSplit
{
    /// <summary>
    /// The parts in order, each from its first pair of letters to its last; or the hit itself if it does not cross.
    /// A part has no score of its own. A translated hit cannot be cut, since the origin may lie inside a codon.
    /// </summary>
    public static Alignment[] SplitAtOrigin(this Alignment hit)
    {
        if (!hit.TargetRow.CrossesOrigin)
        {
            return [hit];
        }

        bool hasWideLetters = Math.Max(hit.AlignedQuery.Length, hit.AlignedTarget.Length) > hit.Length;
        if (hit.IsTranslated || hasWideLetters)
        {
            throw new SeqAlignException(
                "NotExportable",
                $"The hit of '{hit.QueryId}' crosses the origin of '{hit.TargetId}', where this format cannot cut it. "
                + "Write it as Csv or Html.");
        }

        return [.. PairedLetters.Of(hit)
            .GroupBy(pair => (hit.TargetStart - 1L + pair.TargetOffset) / hit.TargetLength)
            .Select(lap => Part(hit, lap.First(), lap.Last()))];
    }

    private static Alignment Part(Alignment hit, PairedLetters first, PairedLetters last) => new(hit.Facts with
    {
        Columns = hit.Facts.Columns.Slice(first.Column, last.Column + 1),
        QuerySpan = SpanOf(hit.QueryRow, first.QueryOffset, last.QueryOffset),
        TargetSpan = SpanOf(hit.TargetRow, first.TargetOffset, last.TargetOffset),
        Unknown = [.. hit.Facts.Unknown, nameof(Alignment.Score)],
    });

    private static AlignedSpan SpanOf(AlignedRow row, int firstOffset, int lastOffset)
    {
        int first = row.Positions.At(firstOffset);
        int last = row.Positions.At(lastOffset);
        return row.Span with { Start = Math.Min(first, last), End = Math.Max(first, last) };
    }
}
