using SeqAlign.Analysis;

namespace SeqAlign;

/// <summary>Tells what an alignment says: its variants, and which positions face each other.</summary>
/// <example><code>
/// Alignment pair = new Aligner().Align("GATCACA", "GATTACA");
/// Console.WriteLine(AlignmentReading.GetVariants(pair).Single().Change); // T4C
/// </code></example>
public static class AlignmentReading
{
    /// <summary>
    /// The query's differences from the target, in the target's order. Gaps at either end are missing coverage. Runs of
    /// N and other ambiguity codes are given only if <paramref name="includeUnknown"/>, and a gap beside ten or more N
    /// belongs to that run. <paramref name="onWarning"/> is told where the alignment cannot support the list.
    /// </summary>
    /// <param name="alignment">The alignment, whose target is the reference.</param>
    /// <param name="includeUnknown">Whether to list stretches of unknown letters too.</param>
    /// <param name="onWarning">Is told where the list may mislead.</param>
    /// <returns>The variants, by position on the target.</returns>
    /// <exception cref="SeqAlignException">The alignment is of text, or does not say where it lies.</exception>
    public static IReadOnlyList<Variant> GetVariants(
        Alignment alignment, bool includeUnknown = false, Action<string>? onWarning = null)
    {
        ArgumentNullException.ThrowIfNull(alignment);
        return ListVariants(alignment, includeUnknown, Message.SentTo(onWarning));
    }

    /// <summary>The same for each row against the row with an id, or against the first.</summary>
    /// <param name="alignment">The alignment.</param>
    /// <param name="reference">The id of the row to compare with; null for the first.</param>
    /// <param name="includeUnknown">Whether to list stretches of unknown letters too.</param>
    /// <param name="onWarning">Is told where the list may mislead.</param>
    /// <returns>Each other row's variants in turn, by position on the reference.</returns>
    /// <exception cref="SeqAlignException">Not exactly one row has that id.</exception>
    public static IEnumerable<Variant> GetRowVariants(
        MultipleAlignment alignment,
        string? reference = null,
        bool includeUnknown = false,
        Action<string>? onWarning = null)
    {
        ArgumentNullException.ThrowIfNull(alignment);
        return ListRowVariants(alignment, reference, includeUnknown, Message.SentTo(onWarning));
    }

    /// <summary>What faces each of some 1-based positions of one side. A codon is given by its first base.</summary>
    /// <param name="alignment">The alignment.</param>
    /// <param name="positions">Positions on the sequence as given.</param>
    /// <param name="from">The side that they lie on.</param>
    /// <returns>One result for each position, in the order given.</returns>
    /// <exception cref="SeqAlignException">The alignment does not say where it lies.</exception>
    public static IReadOnlyList<AlignedPosition> ConvertPositions(
        Alignment alignment, IEnumerable<int> positions, AlignmentSide from = AlignmentSide.Target)
    {
        ArgumentNullException.ThrowIfNull(alignment);
        ArgumentNullException.ThrowIfNull(positions);
        int[] all = [.. positions];
        ArgumentOutOfRangeException.ThrowIfLessThan(all.DefaultIfEmpty(1).Min(), 1, nameof(positions));
        var map = new PositionMap(alignment);
        return Array.ConvertAll(all, position => map.Convert(position, from));
    }

    internal static Variant[] ListVariants(Alignment alignment, bool includeUnknown, Action<Message>? warn) =>
        List(ComparedRows.Of(alignment), includeUnknown, warn);

    internal static IEnumerable<Variant> ListRowVariants(
        MultipleAlignment alignment, string? reference, bool includeUnknown, Action<Message>? warn) =>
        ComparedRows.Of(alignment, reference).SelectMany(rows => List(rows, includeUnknown, warn));

    private static Variant[] List(ComparedRows rows, bool includeUnknown, Action<Message>? warn)
    {
        VariantDoubts.Tell(rows, warn);
        return VariantList.Of(rows, includeUnknown);
    }
}
