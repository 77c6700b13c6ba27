using System.Collections;

namespace SeqAlign.Cmdlets.Binding;

/// <summary>Reads the Sequences of a multiple alignment, which may have been through Clixml or JSON.</summary>
internal static class AlignedRowsInput
{
    /// <summary>Serializing too shallowly leaves each row's id in place of the row, and an id must not be written as letters.</summary>
    public static IEnumerable<SequenceRecord> ReadRows(this SequenceInput input, object? rows) =>
        PropertyBag.Unwrap(rows) is IEnumerable items and not string
        && items.Cast<object?>().All(row => row is not null && PropertyBag.TryGet(row, nameof(SequenceRecord.Sequence), out _))
            ? input.Read(items)
            : throw new SeqAlignException(
                "NotAnAlignment",
                "The alignment's Sequences are not sequence records; they were lost when it was saved. Use Export-Alignment, or -Depth 3 with Export-Clixml.");
}
