using System.Globalization;
using System.Management.Automation;
using SeqAlign.Cmdlets.Shell;
using SeqAlign.Results.Saved;

namespace SeqAlign.Cmdlets.Views;

/// <summary>How one property shows in a table. Its heading is its name.</summary>
/// <param name="Name">The property's name.</param>
/// <param name="Least">The width without which the column is left out.</param>
/// <param name="Most">The width to which text grows where there is room.</param>
/// <param name="Format">That of a number; null for text.</param>
internal sealed record TableColumn(string Name, int Least, int Most, string? Format = null)
{
    /// <summary>An amplicon's two counts in one column, under the wildcard that selects both.</summary>
    public const string BothMismatches = "*Mismatches";

    private const int IdWidth = 12;
    private const int WidestId = 44;
    private const int WidestText = 200;
    private const int WidestUnknown = 24;

    public bool IsId => Most == WidestId;

    public static TableColumn Of(string name) => name switch
    {
        "QueryId" or "TargetId" or "PrimerId" or "Id" => new(name, IdWidth, WidestId),
        "Identity" or "Similarity" or "QueryCoverage" or "TargetCoverage" => Number(name, "0.0%"),
        "Score" or "TotalScore" or "Distance" or "Copies" => Number(name, "G15"),
        "EValue" or "PValue" => Number(name, "g2", digits: 8),
        "BitScore" => Number(name, "0.0"),
        "Probability" => Number(name, "0.000"),
        "Length" or "QueryLength" or "Position" or "Reads" or "Conflicts" => Number(name, "0"),
        "QueryStart" or "QueryEnd" or "TargetStart" or "TargetEnd" or "QueryPosition" or "TargetPosition" or "Gaps"
            or "Frame" or "MatchNumber" or "ForwardMismatches" or "ReverseMismatches" or BothMismatches =>
            Number(name, "0"),
        "Start" or "End" => Number(name, "G15", digits: 7),
        "SequenceId" => Text(name, IdWidth),
        "Quality" or "Uncertain" or "Unaligned" => Number(name, "0"),
        "ExonCount" or "Frameshifts" or "Stops" => Number(name, "0"),
        "Verdict" => Text(name, "Different".Length),
        "Effect" => Text(name, "InFrameInsertion".Length),
        "Changes" or "ProteinChanges" => new(name, 16, WidestText),
        "RepresentativeId" => new(name, name.Length, WidestId),
        "Size" => Number(name, "0", digits: 7),
        "Members" => new(name, 16, WidestText),
        "Failure" => new(name, 32, WidestText),
        "Strand" => Text(name, "Forward".Length),
        "Mode" => Text(name, "Extension".Length),
        "Type" => Text(name, "Substitution".Length),
        "Method" => Text(name, "KarlinAltschul".Length),
        "QueryLetter" or "TargetLetter" => Text(name, 1),
        "Product" or "Description" or "QueryDescription" or "TargetDescription" =>
            new(name, name.Length, WidestText),
        "Sequence" or "Cigar" or "Change" or "AlignedTarget" => new(name, 16, 40),
        _ => new(name, Math.Clamp(name.Length, 8, WidestUnknown), WidestUnknown),
    };

    public string CellOf(PSObject result) => Name == BothMismatches
        ? $"{Show(result, nameof(Amplicon.ForwardMismatches))} + {Show(result, nameof(Amplicon.ReverseMismatches))}"
        : Show(result, Name);

    /// <summary>A number that came through Import-Csv is still text.</summary>
    private string Show(PSObject result, string property)
    {
        object? value = PropertyBag.TryGet(result, property, out object? given) ? PropertyBag.Unwrap(given) : null;
        if (Format is not null && value is string text)
        {
            value = ResultRows.ValueOf(property, text, name => PropertyBag.Text(result, name));
        }

        return Format is not null && value is double or int or long
            ? ((IFormattable)value).ToString(Format, CultureInfo.CurrentCulture)
            : Convert.ToString(value, CultureInfo.CurrentCulture) ?? "";
    }

    private static TableColumn Number(string name, string format, int digits = 0) =>
        Text(name, digits) with { Format = format };

    private static TableColumn Text(string name, int width) =>
        new(name, Math.Max(name.Length, width), Math.Max(name.Length, width));
}
