using System.Globalization;
using SeqAlign.Formats.Output;
using SeqAlign.Results;
using SeqAlign.Results.Saved;
using SeqAlign.Text;

namespace SeqAlign.Formats.Writers;

/// <summary>
/// BLAST's <c>-outfmt 6</c>. For a hit on the reverse strand the target's positions run backwards, or those of a query
/// that is translated.
/// </summary>
internal sealed class BlastWriter : AlignmentWriter
{
    private const int FieldCount = 12;
    private const int MismatchesField = 4;

    private bool _lacksStatistics;

    public BlastWriter(OutputFile output, CancellationToken cancellation)
        : base(output, cancellation) => output.Existing?.Require(IsBlastLine, "BLAST tabular");

    public override IEnumerable<Message> Warnings => _lacksStatistics
        ? base.Warnings.Append(
            $"Wrote NaN for missing E-values and bit scores. To fill them in, {Term.JudgeAlignments}.")
        : base.Warnings;

    public override void Write(IResultRow result)
    {
        Alignment pair = Alignment.FromRow(result).Unspliced("BLAST's table");
        pair.RequirePlace("BLAST's table", pair.LengthsNotNeeded);
        if (SkipIf(pair.QueryStart is null || pair.TargetStart is null))
        {
            return;
        }

        double eValue = result.FindNumber(nameof(Significance.EValue)) ?? double.NaN;
        double bitScore = result.FindNumber(nameof(Significance.BitScore)) ?? double.NaN;
        _lacksStatistics |= double.IsNaN(eValue) || double.IsNaN(bitScore);

        // A start above the end would pass for the reverse strand.
        Array.ForEach(pair.SplitAtOrigin(), part => WriteLine(part, eValue, bitScore));
    }

    private static string Range(int? start, int? end, bool isReverse) =>
        isReverse ? $"{end}\t{start}" : $"{start}\t{end}";

    private void WriteLine(Alignment pair, double eValue, double bitScore)
    {
        bool isQueryTranslated = pair.QueryRow.IsTranslated;
        string query = Range(pair.QueryStart, pair.QueryEnd, pair.Facts.IsReverse && isQueryTranslated);
        string target = Range(pair.TargetStart, pair.TargetEnd, pair.Facts.IsReverse && !isQueryTranslated);
        Text.WriteLine(string.Create(
            CultureInfo.InvariantCulture,
            $"{FieldText.Word(pair.QueryId)}\t{FieldText.Word(pair.TargetId)}"
            + $"\t{100 * pair.Identity:F3}\t{pair.Length}\t{pair.Mismatches}\t{pair.GapOpens}"
            + $"\t{query}\t{target}\t{eValue:g3}\t{bitScore:F1}"));
    }

    private static bool IsBlastLine(string line) =>
        line.Split('\t') is { Length: FieldCount } fields && fields[MismatchesField] is [>= '0' and <= '9', ..];
}
