using System.Globalization;
using System.Text.RegularExpressions;

namespace SeqAlign.Scoring;

/// <summary>The Scoring property of a result, which is all that a saved result knows of how it was scored.</summary>
/// <param name="Scores">A matrix's name, or <c>match 2 mismatch -3</c>.</param>
/// <param name="Gaps"><c>8</c>, <c>12/1</c>, <c>7/2 or 30/0.5</c>, <c>by letter</c> or <c>function</c>.</param>
/// <param name="SoftMask">Whether lower case was masked.</param>
/// <param name="IsIupac">Whether ambiguity codes were scored as such, and the pair holds one.</param>
internal sealed partial record ScoringText(string Scores, string Gaps, bool SoftMask, bool IsIupac)
{
    public const string GapFunction = "function";

    private const string Cost = @"[0-9]+(\.[0-9]+)?";

    public int? MaximumGapLength { get; init; }

    /// <summary>Null for match and mismatch scores.</summary>
    public string? MatrixName => MatchScores().IsMatch(Scores) ? null : Scores;

    public bool HasGapFunction => Gaps == GapFunction;

    public string Suffix => (SoftMask ? " softmask" : "") + (IsIupac ? " iupac" : "");

    /// <summary>Null where the text is not one that SeqAlign writes.</summary>
    public static ScoringText? Parse(string text)
    {
        if (Whole().Match(text) is not { Success: true, Groups: var parts })
        {
            return null;
        }

        return new(parts["scores"].Value, parts["gaps"].Value, parts["softmask"].Success, parts["iupac"].Success)
        {
            MaximumGapLength = (int?)Number(parts["longest"]),
        };
    }

    /// <summary>
    /// The options that score alike, given the matrix that <see cref="MatrixName"/> stands for. Gap costs are set only
    /// where they are linear or affine.
    /// </summary>
    public ScoringOptions ToOptions(SubstitutionMatrix? matrix)
    {
        GroupCollection scores = MatchScores().Match(Scores).Groups;
        GroupCollection gaps = GapCosts().Match(Gaps).Groups;
        return new ScoringOptions
        {
            Matrix = matrix,
            Match = IsIupac ? null : Number(scores["match"]),
            Mismatch = IsIupac ? null : Number(scores["mismatch"]),
            GapOpen = Number(gaps["open"]),
            GapExtend = Number(gaps["extend"]) ?? Number(gaps["open"]),
            SequenceType = IsIupac ? SequenceType.Nucleotide : SequenceType.Auto,
            MaximumGapLength = MaximumGapLength,
            SoftMask = SoftMask,
        };
    }

    /// <summary>The same for a pairwise result, whose gap costs may have two pieces.</summary>
    public ScoringOptions ToPairOptions(SubstitutionMatrix? matrix)
    {
        if (Gaps.Split(" or ") is not [string shortPiece, string longPiece])
        {
            return ToOptions(matrix);
        }

        GroupCollection costs = GapCosts().Match(longPiece).Groups;
        return (this with { Gaps = shortPiece }).ToOptions(matrix) with
        {
            LongGapOpen = Number(costs["open"]),
            LongGapExtend = Number(costs["extend"]),
        };
    }

    public override string ToString()
    {
        string bound = MaximumGapLength is { } longest ? FormattableString.Invariant($" up to {longest}") : "";
        return $"{Scores} gap {Gaps}{bound}{Suffix}";
    }

    private static double? Number(Group text) =>
        text.Success ? double.Parse(text.Value, CultureInfo.InvariantCulture) : null;

    [GeneratedRegex($"^(?<scores>.+) gap (?<gaps>{Cost}(/{Cost})?( or {Cost}/{Cost})?|by letter|{GapFunction})"
        + "( up to (?<longest>[0-9]{1,10}))?(?<softmask> softmask)?(?<iupac> iupac)?$")]
    private static partial Regex Whole();

    [GeneratedRegex($"^match (?<match>-?{Cost}) mismatch (?<mismatch>-?{Cost})$")]
    private static partial Regex MatchScores();

    [GeneratedRegex($"^(?<open>{Cost})(/(?<extend>{Cost}))?$")]
    private static partial Regex GapCosts();
}
