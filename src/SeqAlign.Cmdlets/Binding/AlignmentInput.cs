using System.Globalization;
using System.Management.Automation;
using SeqAlign.Formats;
using SeqAlign.Pairwise;

namespace SeqAlign.Cmdlets.Binding;

/// <summary>Takes an alignment as it came from a cmdlet, or rebuilds one that has been through CSV, JSON, Clixml or Select-Object.</summary>
internal static class AlignmentInput
{
    public static Alignment Read(object? item)
    {
        if (item is not null && ResultColumns.SourceOf(item) is Alignment alignment)
        {
            return alignment;
        }

        if (item is null || Row(item, nameof(Alignment.AlignedQuery)) is not { } query
            || Row(item, nameof(Alignment.AlignedTarget)) is not { } target)
        {
            string advice = item is not null && PropertyBag.TryGet(item, "Distance", out _)
                ? "Add -IncludeAlignment."
                : "Leave out -ScoreOnly, and keep those columns.";
            throw new SeqAlignException(
                "NotAnAlignment", $"The input is {PropertyBag.Describe(item)}, without AlignedQuery and AlignedTarget. {advice}");
        }

        AlignedColumns columns = GappedRows.Count(query, target, PropertyBag.Text(item, nameof(Alignment.Cigar)));
        return new Alignment(new AlignmentFacts
        {
            QueryId = Unprotect(item, PropertyBag.Text(item, nameof(Alignment.QueryId)) ?? "Query"),
            TargetId = Unprotect(item, PropertyBag.Text(item, nameof(Alignment.TargetId)) ?? "Target"),
            Score = Number(item, nameof(Alignment.Score)) ?? 0 - Number(item, nameof(EditDistance.Distance)) ?? 0,
            Columns = PropertyBag.TryGet(item, nameof(Alignment.Score), out _) && Number(item, nameof(Alignment.Similarity)) is { } share
                ? columns with { Similar = (int)Math.Round(share * columns.Length) }
                : columns,
            QuerySpan = Span(item, "Query", query),
            TargetSpan = Span(item, "Target", target),
            IsReverse = nameof(Strand.Reverse).Equals(PropertyBag.Text(item, nameof(Alignment.Strand)), StringComparison.OrdinalIgnoreCase),
            Mode = PropertyBag.Text(item, nameof(Alignment.Mode)) ?? "",
            Scoring = PropertyBag.Text(item, nameof(Alignment.Scoring)) ?? "",
        });
    }

    /// <summary>
    /// A numeric column; null where it is missing or empty. Export-Csv writes a decimal comma in some cultures, and never groups digits.
    /// </summary>
    public static double? Number(object item, string name) => PropertyBag.Text(item, name) is not { } text ? null
        : double.TryParse(text.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
            && double.IsFinite(number) ? number
        : throw new SeqAlignException("NotAnAlignment", $"{name} is '{text}', which is not a number.");

    private static string? Row(object item, string name) =>
        PropertyBag.TryGet(item, name, out object? value) && PropertyBag.Unwrap(value) is string row ? Unprotect(item, row) : null;

    /// <summary>Spreadsheet-safe CSV puts an apostrophe before text that looks like a formula, such as a row that starts with a gap.</summary>
    private static string Unprotect(object item, string text) => ResultColumns.SourceOf(item) is PSObject ? SpreadsheetText.Unprotect(text) : text;

    private static AlignedSpan Span(object item, string side, string row)
    {
        int letters = row.Length - row.AsSpan().Count('-');
        int? start = (int?)Number(item, side + "Start") ?? (letters > 0 ? 1 : null);
        int? end = (int?)Number(item, side + "End") ?? (start + letters - 1);
        return new AlignedSpan(start, end, (int?)Number(item, side + "Length") ?? end ?? 0);
    }
}
