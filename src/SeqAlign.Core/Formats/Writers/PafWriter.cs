using SeqAlign.Formats.Input;
using SeqAlign.Formats.Output;

namespace SeqAlign.Formats.Writers;

/// <summary>PAF as the minimap2 manual defines it: 0-based, half-open positions on the forward strands.</summary>
internal sealed class PafWriter : AlignmentWriter
{
    public PafWriter(OutputFile output, CancellationToken cancellation)
        : base(output, cancellation) =>
        output.Existing?.Require(line => line.Split('\t') is { Length: >= 12 } fields && fields[4] is "+" or "-" or "*", "PAF");

    public override void Write(IResult result)
    {
        Alignment pair = OfSequences(result);
        if (SkipIf(pair.QueryStart is null || pair.TargetStart is null))
        {
            return;
        }

        if (pair.Length - pair.AlignedQuery.AsSpan().Count('-') != pair.QueryEnd - pair.QueryStart + 1)
        {
            throw new SeqAlignException("NotExportable",
                $"The alignment holds several copies of query {Excerpt.Of(pair.QueryId)}, which PAF cannot place. Write it as Csv or Sam.");
        }

        Text.WriteLine(
            $"{FieldText.Word(pair.QueryId)}\t{pair.QueryLength}\t{pair.QueryStart - 1}\t{pair.QueryEnd}\t{(pair.Facts.IsReverse ? '-' : '+')}"
            + $"\t{FieldText.Word(pair.TargetId)}\t{pair.TargetLength}\t{pair.TargetStart - 1}\t{pair.TargetEnd}\t{pair.Matches}\t{pair.Length}\t255"
            + $"\tNM:i:{pair.Mismatches + pair.Gaps}\t{SamColumns.ScoreTag(pair.Score)}\tcg:Z:{pair.Cigar}");
    }
}
