using SeqAlign.Cmdlets.Shell;

namespace SeqAlign.Cmdlets.Input;

/// <summary>Turns primers, named or piped, into the queries of Find-Amplicon.</summary>
internal static class PrimerInput
{
    /// <summary>Two strings, or two records, whose ids then name the pair.</summary>
    public static SequenceRecord FromArguments(CommandRun run, object forward, object reverse)
    {
        SequenceRecord first = ReadOne(run, forward, "Forward");
        SequenceRecord second = ReadOne(run, reverse, "Reverse");
        string? name = PropertyBag.Unwrap(forward) is string ? null : $"{first.Id}/{second.Id}";
        SequenceRecord pair = new PrimerPair(first.Sequence, second.Sequence, name).ToRecord();

        // A bad parameter stops the command, where a bad record would not.
        PrimerPair.Of(pair);
        return pair;
    }

    /// <summary>Null for an item that is no primer pair, which is reported.</summary>
    public static SequenceRecord? FromPiped(CommandRun run, object? item)
    {
        bool Has(string column) => PropertyBag.TryGet(item, column, out _);
        if (item is not null && Has("Forward") && Has("Reverse"))
        {
            string? name = PropertyBag.Text(item, "Name") ?? PropertyBag.Text(item, "Id");
            string Primer(string column) => PropertyBag.Text(item, column) ?? "";
            return new PrimerPair(Primer("Forward"), Primer("Reverse"), name).ToRecord();
        }

        string message = $"The input is {PropertyBag.Describe(item)}, not a primer pair with Forward and Reverse.";
        run.WriteFault(new SeqAlignException("InvalidPrimer", message), item);
        return null;
    }

    private static SequenceRecord ReadOne(CommandRun run, object item, string role) =>
        new SequenceInput(run, role).Read(item).Take(2).ToList() is [SequenceRecord primer]
            ? primer
            : throw new SeqAlignException(
                "InvalidParameter",
                $"-{role} takes one primer. For several pairs, pipe objects with Forward and Reverse.");
}
