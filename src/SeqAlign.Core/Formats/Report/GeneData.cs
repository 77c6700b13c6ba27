using System.Globalization;
using SeqAlign.Results;
using SeqAlign.Results.Spliced;
using static SeqAlign.Formats.Report.ReportJson;

namespace SeqAlign.Formats.Report;

/// <summary>What the page needs to draw the gene of a spliced alignment, and to count past its introns.</summary>
internal static class GeneData
{
    /// <summary>Null for an alignment that is not spliced, or is empty.</summary>
    public static Raw? Of(Alignment? pair)
    {
        if (pair is not { Facts.Splicing: { } gene, Length: > 0 })
        {
            return null;
        }

        RowRuler ruler = pair.TargetRow.Ruler();
        Raw FoldOf(SkippedBases skip) => List<object>([skip.Column, skip.Describe(pair, CultureInfo.InvariantCulture)]);
        IEnumerable<SkippedBases> frameshifts = gene.Skips.Where(skip => !skip.IsIntron);
        return Members(
            ("exons", List(SpliceFacts.PartsBetween(gene.Introns, pair).Select(exon => List([exon.Start, exon.End])))),
            ("frameshifts", List(frameshifts.Select(skip => pair.TargetRow.Positions.At(skip.Offset)))),
            ("stops", List(gene.StopColumns.Select(ruler.PositionAt))),
            ("folds", List(gene.Skips.Select(FoldOf))),
            ("isReverse", gene.IsGeneReverse));
    }

    /// <summary>A target's positions, followed by the offset and length of each stretch that its row skips.</summary>
    public static Raw PositionsOf(RowPositions row, SpliceFacts gene) => List<object>(
        [row.First, row.Step, row.Circle, List(gene.Skips.Select(skip => List([skip.Offset, skip.Length])))]);
}
