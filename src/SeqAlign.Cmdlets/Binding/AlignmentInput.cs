using System.Globalization;
using System.Management.Automation;
using SeqAlign.Formats;
using SeqAlign.Pairwise;
using SeqAlign.Results;
using SeqAlign.Text;

namespace SeqAlign.Cmdlets.Binding;

/// <summary>Takes an alignment as it came from a cmdlet, or rebuilds one that has been through CSV, JSON, Clixml or Select-Object.</summary>
internal static class AlignmentInput
{
    public static Alignment Read(object? item)
    {
        object? source = item is null ? null : ResultColumns.SourceOf(item);
        if ((source as Alignment ?? (source as EditDistanceAlignment)?.Alignment) is { } alignment)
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

        var saved = new SavedAlignment(query, target)
        {
            QueryId = Id(item, nameof(Alignment.QueryId)),
            TargetId = Id(item, nameof(Alignment.TargetId)),
            Score = Number(item, nameof(Alignment.Score)) ?? 0 - Number(item, nameof(EditDistance.Distance)),
            IsEditDistance = !PropertyBag.TryGet(item, nameof(Alignment.Score), out _) && PropertyBag.TryGet(item, nameof(EditDistance.Distance), out _),
            Similarity = Number(item, nameof(Alignment.Similarity)),
            QueryStart = (int?)Number(item, nameof(Alignment.QueryStart)),
            QueryEnd = (int?)Number(item, nameof(Alignment.QueryEnd)),
            QueryLength = (int?)Number(item, nameof(Alignment.QueryLength)),
            TargetStart = (int?)Number(item, nameof(Alignment.TargetStart)),
            TargetEnd = (int?)Number(item, nameof(Alignment.TargetEnd)),
            TargetLength = (int?)Number(item, nameof(Alignment.TargetLength)),
            Strand = PropertyBag.Text(item, nameof(Alignment.Strand)),
            Mode = PropertyBag.Text(item, nameof(Alignment.Mode)),
            Scoring = PropertyBag.Text(item, nameof(Alignment.Scoring)),
            Cigar = PropertyBag.Text(item, nameof(Alignment.Cigar)),
        };
        return saved.Restore();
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

    private static string? Id(object item, string name) => 
        PropertyBag.TryGet(item, name, out object? id) && id is not null ? Unprotect(item, PropertyBag.Text(item, name) ?? "") : null;
}
