using System.Globalization;
using SeqAlign.Formats.Output;
using SeqAlign.Text;

namespace SeqAlign.Formats.Writers;

/// <summary>BLAST's <c>-outfmt 6</c>. The target's positions run backwards for a hit on the reverse strand.</summary>
internal sealed class BlastWriter : AlignmentWriter
{
    private const int FieldCount = 12;
    private const int MismatchesField = 4;

    private bool _lacksStatistics;

    public BlastWriter(OutputFile output, CancellationToken cancellation)
        : base(output, cancellation) => output.Existing?.Require(IsBlastLine, "BLAST tabular");

    public override IEnumerable<string> Warnings => _lacksStatistics
        ? base.Warnings.Append(
            "Wrote NaN for missing E-values and bit scores. "
            + "To fill them in, judge the alignments with SignificanceTest.Measure.")
        : base.Warnings;

    public override void Write(IResultRow result)
    {
        Alignment pair = Alignment.FromRow(result);
        RequirePlace(pair, "BLAST's table", nameof(pair.QueryLength), nameof(pair.TargetLength));
        if (SkipIf(pair.QueryStart is null || pair.TargetStart is null))
        {
            return;
        }

        double eValue = Number(result["EValue"]);
        double bitScore = Number(result["BitScore"]);
        _lacksStatistics |= double.IsNaN(eValue) || double.IsNaN(bitScore);
        int? from = pair.Facts.IsReverse ? pair.TargetEnd : pair.TargetStart;
        int? to = pair.Facts.IsReverse ? pair.TargetStart : pair.TargetEnd;
        Text.WriteLine(string.Create(
            CultureInfo.InvariantCulture,
            $"{FieldText.Word(pair.QueryId)}\t{FieldText.Word(pair.TargetId)}"
            + $"\t{100 * pair.Identity:F3}\t{pair.Length}\t{pair.Mismatches}\t{pair.GapOpens}"
            + $"\t{pair.QueryStart}\t{pair.QueryEnd}\t{from}\t{to}\t{eValue:g3}\t{bitScore:F1}"));
    }

    private static bool IsBlastLine(string line) =>
        line.Split('\t') is { Length: FieldCount } fields && fields[MismatchesField] is [>= '0' and <= '9', ..];

    private static double Number(object? value) =>
        value is double or int or long ? Convert.ToDouble(value, CultureInfo.InvariantCulture) : double.NaN;
}
