namespace SeqAlign.Analysis.Effects;

/// <summary>A deletion and an insertion that touch are one event, which is judged by the letters gained.</summary>
internal static class Replacement
{
    /// <summary>The insertion that follows a deletion at once; for any other difference, itself.</summary>
    public static int SecondHalfOf(IReadOnlyList<Difference> differences, int index) =>
        index + 1 < differences.Count
        && differences[index] is { Kind: VariantType.Deletion } first
        && differences[index + 1] is { Kind: VariantType.Insertion } second
        && second.Start == first.End
            ? index + 1
            : index;
}
