using System.Text.RegularExpressions;
using SeqAlign.Cmdlets.Shell;

namespace SeqAlign.Cmdlets.Input;

/// <summary>Turns primers, named or piped, into the queries of Find-Amplicon.</summary>
internal static partial class PrimerInput
{
    // What a heading may have beside its direction, as in "Forward primer" and "Primer sequence F (5'-3')".
    private const string Filler = @"(?:[\W_]|primer|oligo|sequence|seq|5\W*(?:to)?[\W_]*3|5_to_3)*";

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

    /// <summary>Null for an empty row, and for an item that is no primer pair, which is reported.</summary>
    public static SequenceRecord? FromPiped(CommandRun run, object? item) => run.Attempt(() => ReadRow(item), item);

    private static SequenceRecord? ReadRow(object? item)
    {
        if (item is null
            || ColumnOf(item, "Forward", ForwardHeading()) is not { } forward
            || ColumnOf(item, "Reverse", ReverseHeading()) is not { } reverse)
        {
            throw new SeqAlignException(
                "InvalidPrimer",
                $"The input is {PropertyBag.Describe(item)}, not a primer pair with Forward and Reverse.");
        }

        string Cell(string column) => PropertyBag.Text(item, column)?.Trim() ?? "";
        string? name = PropertyBag.Text(item, "Name") ?? PropertyBag.Text(item, "Id");

        // Excel saves a row that was once in use as a line of commas.
        bool isEmpty = string.IsNullOrWhiteSpace(name + Cell(forward) + Cell(reverse));
        return isEmpty ? null : new PrimerPair(Cell(forward), Cell(reverse), name).ToRecord();
    }

    /// <summary>Of several columns for one direction, such as a name and its letters, one must stand out.</summary>
    private static string? ColumnOf(object item, string direction, Regex heading)
    {
        string[] columns = [.. PropertyBag.Names(item).Where(name => heading.IsMatch(name))];
        if (columns.Length < 2)
        {
            return columns.FirstOrDefault();
        }

        (bool HasBases, bool IsExact, bool NamesSequence) Rank(string column) => (
            RunOfBases().IsMatch(PropertyBag.Text(item, column) ?? ""),
            column.Equals(direction, StringComparison.OrdinalIgnoreCase),
            column.Contains("seq", StringComparison.OrdinalIgnoreCase));
        columns = [.. columns.OrderByDescending(Rank)];
        return Rank(columns[0]) != Rank(columns[1]) || !Rank(columns[0]).HasBases
            ? columns[0]
            : throw new SeqAlignException(
                "InvalidPrimer",
                $"The columns '{columns[0]}' and '{columns[1]}' could each be the primer. Name one {direction}.");
    }

    [GeneratedRegex(
        $"^{Filler}(forward|forw|fwd|fw|for|fp|f|left|sense){Filler}$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex ForwardHeading();

    [GeneratedRegex(
        $"^{Filler}(reverse|rev|rvs|rv|rp|r|right|anti-?sense){Filler}$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex ReverseHeading();

    [GeneratedRegex("[ACGTUacgtu]{6}")]
    private static partial Regex RunOfBases();

    private static SequenceRecord ReadOne(CommandRun run, object item, string role) =>
        new SequenceInput(run, role).Read(item).Take(2).ToList() is [SequenceRecord primer]
            ? primer
            : throw new SeqAlignException(
                "InvalidParameter",
                $"-{role} takes one primer. For several pairs, pipe objects with Forward and Reverse.");
}
