using SeqAlign.Formats.Output;
using SeqAlign.Results;
using SeqAlign.Results.Columns;
using SeqAlign.Text;

namespace SeqAlign.Formats.Writers.Mappings;

/// <summary>PAF as the minimap2 manual defines it: 0-based, half-open positions on the forward strands.</summary>
internal sealed class PafWriter : AlignmentWriter
{
    private const int RequiredFields = 12;
    private const int StrandField = 4;

    public PafWriter(OutputFile output, CancellationToken cancellation)
        : base(output, cancellation) => output.Existing?.Require(IsPafLine, "PAF");

    public override void Write(IResultRow result)
    {
        Alignment pair = Alignment.FromRow(result);
        pair.RequirePlace("PAF");
        RequireUntranslated(pair, "PAF");
        if (SkipIf(pair.QueryStart is null || pair.TargetStart is null))
        {
            return;
        }

        if (SamRead.GoesRoundQuery(pair))
        {
            throw new SeqAlignException(
                "NotExportable",
                $"The alignment holds several copies of query {Excerpt.Of(pair.QueryId)}, which PAF cannot place. "
                + "Write it as Csv or Sam.");
        }

        Array.ForEach(pair.SplitAtOrigin(), WriteLine);
    }

    private void WriteLine(Alignment pair)
    {
        ColumnRuns runs = pair.HoldsNucleotides ? SamColumns.RunsOf(pair) : pair.Runs;
        Text.WriteLine(
            $"{FieldText.Word(pair.QueryId)}\t{pair.QueryLength}\t{pair.QueryStart - 1}\t{pair.QueryEnd}"
            + $"\t{(pair.Facts.IsReverse ? '-' : '+')}"
            + $"\t{FieldText.Word(pair.TargetId)}\t{pair.TargetLength}\t{pair.TargetStart - 1}\t{pair.TargetEnd}"
            + $"\t{runs.Matches}\t{pair.Length}\t{SamColumns.UnknownMappingQuality}"
            + $"\t{SamColumns.Tags(pair, runs)}\tcg:Z:{runs.Cigar}");
    }

    private static bool IsPafLine(string line) =>
        line.Split('\t') is { Length: >= RequiredFields } fields && fields[StrandField] is "+" or "-" or "*";
}
