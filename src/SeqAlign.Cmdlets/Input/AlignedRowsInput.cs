using System.Collections;
using SeqAlign.Cmdlets.Shell;
using SeqAlign.Results.Saved;

namespace SeqAlign.Cmdlets.Input;

/// <summary>Reads a multiple alignment, which may have been through Clixml or JSON.</summary>
internal static class AlignedRowsInput
{
    /// <summary>Whether an item has the Sequences of a multiple alignment.</summary>
    public static bool IsMultiple(object? item) => PropertyBag.Unwrap(item) is not (null or string or SequenceRecord)
        && PropertyBag.TryGet(item!, nameof(MultipleAlignment.Sequences), out _);

    /// <summary>The alignment with the score that it was saved with, or else under the default scoring.</summary>
    public static MultipleAlignment ReadAlignment(this SequenceInput input, object item, CancellationToken cancellation)
    {
        var saved = new PipedRow(item);
        if (saved.ReadNumber(nameof(MultipleAlignment.Score)) is not { } score
            || saved.ReadText(nameof(MultipleAlignment.Scoring)) is not { } scoring)
        {
            return MultipleAlignment.FromRows(input.ReadRows(item), cancellation);
        }

        string method = saved.ReadText(nameof(MultipleAlignment.Method)) ?? "Imported";
        bool isOptimal = saved.ReadText(nameof(MultipleAlignment.IsOptimal)) == bool.TrueString;
        return MultipleAlignment.Restore(input.ReadRows(item), score, scoring, method, isOptimal, cancellation);
    }

    /// <summary>Saving too shallowly leaves each row's id in place of the row, and an id is not letters.</summary>
    public static IEnumerable<SequenceRecord> ReadRows(this SequenceInput input, object item)
    {
        PropertyBag.TryGet(item, nameof(MultipleAlignment.Sequences), out object? value);
        return PropertyBag.Unwrap(value) is IEnumerable rows and not string && rows.Cast<object?>().All(IsRecord)
            ? input.Read(rows)
            : throw new SeqAlignException(
                "NotAnAlignment",
                "The alignment's Sequences are not sequence records; they were lost when it was saved. "
                + "Use Export-Alignment, or -Depth 3 with Export-Clixml.");
    }

    private static bool IsRecord(object? row) =>
        row is not null && PropertyBag.TryGet(row, nameof(SequenceRecord.Sequence), out _);
}
