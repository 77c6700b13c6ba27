namespace SeqAlign.Analysis;

/// <summary>Names a query's differences by their positions, as users see them.</summary>
internal static class VariantList
{
    /// <summary>In the reference's order, also where the alignment crosses its origin.</summary>
    public static Variant[] Of(ComparedRows rows, bool includeUnknown) =>
    [
        .. rows.Differences
            .Where(difference => includeUnknown || difference.Kind != VariantType.Unknown)
            .Select(difference => Describe(rows, difference))
            .OrderBy(variant => variant.Position),
    ];

    /// <summary>A side that has no letters there is placed by the letter before.</summary>
    public static Variant Describe(ComparedRows rows, Difference difference)
    {
        (VariantType kind, int start, int queryStart, string lost, string gained) = difference;
        int position = rows.TargetPositions.StartOf(lost.Length == 0 ? start - 1 : start);
        string range = lost.Length > 1
            ? $"{position}-{rows.TargetPositions.StartOf(difference.End - 1)}"
            : $"{position}";
        return new Variant
        {
            QueryId = rows.QueryId,
            TargetId = rows.TargetId,
            Position = position,
            Kind = kind,
            Reference = lost,
            Alternate = gained,
            QueryPosition = rows.QueryPositions.StartOf(gained.Length == 0 ? queryStart - 1 : queryStart),
            Change = kind switch
            {
                VariantType.Substitution => $"{lost}{position}{gained}",
                VariantType.Deletion => $"del{range}",
                VariantType.Insertion => $"ins{position}:{gained}",
                _ => $"unknown{range}",
            },
        };
    }
}
