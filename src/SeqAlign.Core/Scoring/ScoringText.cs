using System.Globalization;
using System.Text.RegularExpressions;

namespace SeqAlign.Scoring;

/// <summary>The Scoring property of a result, read back.</summary>
/// <param name="MatrixName">Null for match and mismatch scores.</param>
/// <param name="Options">The numbers that the text gives.</param>
/// <param name="HasGapFunction">Whether the gap costs came from a function, which no text can hold.</param>
/// <param name="MaximumGapLength">The bound on gaps, if any.</param>
internal sealed partial record ScoringText(string? MatrixName, ScoringOptions Options, bool HasGapFunction, int? MaximumGapLength)
{
    /// <summary>Null where the text is not one that SeqAlign writes.</summary>
    public static ScoringText? Parse(string text)
    {
        if (Pattern().Match(text) is not { Success: true, Groups: var parts })
        {
            return null;
        }

        double? Number(string name) => parts[name].Success ? double.Parse(parts[name].Value, CultureInfo.InvariantCulture) : null;
        var options = new ScoringOptions
        {
            Match = Number("match"),
            Mismatch = Number("mismatch"),
            GapOpen = Number("open"),
            GapExtend = Number("extend") ?? Number("open")
        };
        return new ScoringText(parts["matrix"].Success ? parts["matrix"].Value : null, options, parts["function"].Success, (int?)Number("longest"));
    }

    [GeneratedRegex(@"^(match (?<match>-?[0-9]+(\.[0-9]+)?) mismatch (?<mismatch>-?[0-9]+(\.[0-9]+)?)|(?<matrix>.+)) gap "
        + @"((?<open>[0-9]+(\.[0-9]+)?)(/(?<extend>[0-9]+(\.[0-9]+)?))?|by letter|(?<function>function))( up to (?<longest>[0-9]{1,10}))?$")]
    private static partial Regex Pattern();
}
