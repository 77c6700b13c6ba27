namespace SeqAlign.Cmdlets.Output;

/// <summary>The columns that parameters add to the end of a result, in their order.</summary>
/// <param name="Strand">That of an edit distance.</param>
/// <param name="Frame">That of a translated hit.</param>
/// <param name="EValue">With the bit score.</param>
/// <param name="Details">Each side's coverage and description.</param>
internal readonly record struct AddedColumns(
    bool Strand = false, bool Frame = false, bool EValue = false, bool Details = false)
{
    private static readonly string[] DetailNames =
        ["QueryCoverage", "TargetCoverage", "QueryDescription", "TargetDescription"];

    public IEnumerable<string> Names => Enumerable.Empty<string>()
        .Concat(Strand ? [nameof(Strand)] : [])
        .Concat(Frame ? [nameof(Frame)] : [])
        .Concat(EValue ? [nameof(Significance.BitScore), nameof(Significance.EValue)] : [])
        .Concat(Details ? DetailNames : []);

    /// <summary>The columns of an alignment that came from no batch.</summary>
    public static IEnumerable<KeyValuePair<string, object?>> OfRescored(Alignment alignment, bool details) =>
        new AddedColumns(Frame: alignment.GetFrame() is not null, Details: details).Of(new PairResult<Alignment>
        {
            Value = alignment,
            Query = alignment.Facts.Origin?.Query ?? new SequenceRecord(alignment.QueryId, ""),
            Target = alignment.Facts.Origin?.Target ?? new SequenceRecord(alignment.TargetId, ""),
        });

    private static IEnumerable<KeyValuePair<string, object?>> DetailsOf(
        Alignment alignment, SequenceRecord query, SequenceRecord target)
    {
        object[] values =
            [alignment.GetQueryCoverage(), alignment.GetTargetCoverage(), query.Description, target.Description];
        return DetailNames.Zip(values, KeyValuePair.Create<string, object?>);
    }

    public IEnumerable<KeyValuePair<string, object?>> Of<TResult>(PairResult<TResult> result)
    {
        if (Strand && result.Value is EditDistance distance)
        {
            yield return new(nameof(Strand), distance.GetStrand().ToString());
        }

        if (Frame)
        {
            yield return new(nameof(Frame), PairResult.FrameOf(result.Value));
        }

        if (result.Significance is { } found)
        {
            yield return new(nameof(found.BitScore), found.BitScore);
            yield return new(nameof(found.EValue), found.EValue);
        }

        Alignment? detailed = Details ? PairResult.AlignmentOf(result.Value) : null;
        foreach (var column in detailed is null ? [] : DetailsOf(detailed, result.Query, result.Target))
        {
            yield return column;
        }
    }
}
