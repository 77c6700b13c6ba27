using System.Collections.Frozen;
using System.Globalization;
using System.Text.RegularExpressions;
using SeqAlign.Scoring;

namespace SeqAlign.Results.Saved;

/// <summary>
/// Reads a number of a saved table. Some cultures write a decimal comma, and a spreadsheet may have grouped the digits,
/// so <c>1,234</c> has two readings. The column and the rest of its row tell which is meant.
/// </summary>
internal static partial class SavedNumber
{
    private static readonly FrozenDictionary<string, Kind> Columns = new (Kind Kind, string Names)[]
    {
        (Kind.Count, "Length Matches Mismatches Gaps GapOpens MatchNumber Copies ExonCount Frameshifts Stops"),
        (Kind.Count, "QueryStart QueryEnd QueryLength TargetStart TargetEnd TargetLength"),
        (Kind.Score, "Score TotalScore Distance BitScore"),
        (Kind.Small, "Identity Similarity QueryCoverage TargetCoverage EValue PValue Probability Frame"),
    }
    .SelectMany(group => group.Names.Split(' '), (group, name) => KeyValuePair.Create(name, group.Kind))
    .ToFrozenDictionary(StringComparer.OrdinalIgnoreCase);

    /// <summary>What a lone mark before three digits means in a column.</summary>
    private enum Kind
    {
        /// <summary>It is the decimal mark.</summary>
        Small,

        /// <summary>It groups the digits, since the number is whole.</summary>
        Count,

        /// <summary>It may do either.</summary>
        Score,
    }

    /// <summary>Whether results have a number in a column. Any other column is the user's, and stays text.</summary>
    public static bool IsNumeric(string name) => Columns.ContainsKey(name);

    /// <summary>Whether a column holds positions or counts, which are whole.</summary>
    public static bool IsCount(string name) => Columns.GetValueOrDefault(name) == Kind.Count;

    /// <summary>Null where the text is no number, or the column is not numeric.</summary>
    public static double? Parse(string name, string text, Func<string, string?> textOf)
    {
        if (!Columns.TryGetValue(name, out Kind kind))
        {
            return null;
        }

        if (Grouped().Match(text) is { Success: true, Groups: var parts })
        {
            Group marks = parts["mark"];
            bool mayBeDecimal = marks.Value is "," or "." && parts["group"].Captures.Count == 1
                && !parts["decimals"].Success;
            bool isGrouped = kind == Kind.Count || (kind == Kind.Score && IsScoreGrouped(name, marks.Value, textOf));
            if (!mayBeDecimal || isGrouped)
            {
                text = text.Replace(marks.Value, "", StringComparison.Ordinal);
            }
        }

        return double.TryParse(text.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            ? number
            : null;
    }

    /// <summary>A share shows the row's decimal mark. Failing that, the scoring may rule out three decimals.</summary>
    private static bool IsScoreGrouped(string name, string mark, Func<string, string?> textOf)
    {
        string shares = textOf(nameof(Alignment.Identity)) + textOf(nameof(Alignment.Similarity));
        if (shares.AsSpan().ContainsAny(',', '.'))
        {
            return !shares.Contains(mark, StringComparison.Ordinal);
        }

        string scoring = textOf(nameof(Alignment.Scoring)) ?? "";
        return name.Equals(nameof(Alignment.Score), StringComparison.OrdinalIgnoreCase)
            && ScoringText.Parse(scoring) is { HasGapFunction: false } parsed
            && (parsed.MatrixName is null || BuiltInMatrices.Find(parsed.MatrixName) is not null)
            && !ThreeDecimals().IsMatch(scoring);
    }

    // Groups of two are those of India.
    [GeneratedRegex(@"^\s*-?[1-9][0-9]{0,2}(?=(?<mark>[,.'\u2019 \u00A0\u202F]))(?<group>\k<mark>[0-9]{2,3})+"
        + @"(?<=[0-9]{3})(?<decimals>(?!\k<mark>)[,.][0-9]+)?\s*$")]
    private static partial Regex Grouped();

    [GeneratedRegex(@"\.[0-9]{3}")]
    private static partial Regex ThreeDecimals();
}
