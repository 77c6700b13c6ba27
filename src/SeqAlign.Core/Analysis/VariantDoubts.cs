namespace SeqAlign.Analysis;

/// <summary>Tells where an alignment cannot support its list of variants.</summary>
internal static class VariantDoubts
{
    // Unrelated DNA that is forced into an alignment has about 60%, with each gap as one difference.
    private const double LeastPlausibleIdentity = 0.7;
    private const int FewestJudged = 50;
    private const int FewestUnaligned = 50;

    private static Message Remedy => $"{Term.Compare} allows for all that.";

    /// <summary>A warning of the gravest fault; null where there is none.</summary>
    public static Message? Of(ComparedRows rows) =>
        rows.Settled is null ? OfIdentity(rows) ?? OfUnaligned(rows) ?? OfCrowd(rows) : null;

    public static void Tell(ComparedRows rows, Action<Message>? warn)
    {
        if (warn is not null && Of(rows) is { } doubt)
        {
            warn(doubt);
        }
    }

    private static Message? OfIdentity(ComparedRows rows)
    {
        int same = rows.Matches;
        int compared = same + rows.Differences.Count(difference => difference.Kind != VariantType.Unknown);
        return !rows.IsNucleotide || compared < FewestJudged || same >= LeastPlausibleIdentity * compared
            ? null
            : (Message)($"'{rows.QueryId}' is only {100L * same / compared}% identical to '{rows.TargetId}', "
                + $"so these differences may not be variants. The two may be unrelated, lie on different strands, or "
                + $"start at different places. {Remedy}");
    }

    private static Message? OfUnaligned(ComparedRows rows) => rows.UnalignedLetters < FewestUnaligned
        ? null
        : (Message)($"{rows.UnalignedLetters} letters of '{rows.QueryId}' lie outside its alignment with "
            + $"'{rows.TargetId}', so its variants may be incomplete. A long deletion or insertion, or a circle that "
            + $"starts elsewhere, ends an alignment early. {Remedy}");

    private static Message? OfCrowd(ComparedRows rows)
    {
        if (CrowdedStretch.Find(rows) is not { } crowd)
        {
            return null;
        }

        int first = rows.TargetPositions.StartOf(crowd.Start);
        int last = rows.TargetPositions.StartOf(Math.Max(crowd.Start, crowd.End - 1));
        return $"'{rows.QueryId}' matches {first}-{last} of '{rows.TargetId}' no better than chance would, so the "
            + $"{crowd.Count} differences there may not be variants. Foreign letters, or those beyond a long deletion, "
            + $"may have been forced into the alignment. {Remedy}";
    }
}
