using System.Collections;

namespace SeqAlign.Cmdlets.Binding;

/// <summary>Reads the Sequences of a multiple alignment, which may have been through Clixml or JSON.</summary>
internal static class AlignedRowsInput
{
    /// <summary>The alignment with the score that it was saved with, or else under the default scoring.</summary>
    public static MultipleAlignment ReadAlignment(this SequenceInput input, object saved, CancellationToken cancellation)
    {
        PropertyBag.TryGet(saved, nameof(MultipleAlignment.Sequences), out object? rows);
        if (AlignmentInput.Number(saved, nameof(MultipleAlignment.Score)) is not { } score
            || PropertyBag.Text(saved, nameof(MultipleAlignment.Scoring)) is not { } scoring)
        {
            return MultipleAlignment.FromRows(input.ReadRows(rows), cancellation);
        }

        string method = PropertyBag.Text(saved, nameof(MultipleAlignment.Method)) ?? "Imported";
        bool isOptimal = bool.TryParse(PropertyBag.Text(saved, nameof(MultipleAlignment.IsOptimal)), out bool said) && said;
        return MultipleAlignment.Restore(input.ReadRows(rows), score, scoring, method, isOptimal, cancellation);
    }

    /// <summary>Serializing too shallowly leaves each row's id in place of the row, and an id must not be written as letters.</summary>
    public static IEnumerable<SequenceRecord> ReadRows(this SequenceInput input, object? rows) =>
        PropertyBag.Unwrap(rows) is IEnumerable items and not string
        && items.Cast<object?>().All(row => row is not null && PropertyBag.TryGet(row, nameof(SequenceRecord.Sequence), out _))
            ? input.Read(items)
            : throw new SeqAlignException(
                "NotAnAlignment",
                "The alignment's Sequences are not sequence records; they were lost when it was saved. Use Export-Alignment, or -Depth 3 with Export-Clixml.");
}
