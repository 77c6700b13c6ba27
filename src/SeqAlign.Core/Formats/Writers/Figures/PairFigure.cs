using System.Globalization;
using SeqAlign.Results;
using SeqAlign.Sequences;

namespace SeqAlign.Formats.Writers.Figures;

/// <summary>Two rows, coloured by their match line. Missing data is no difference, and has no colour.</summary>
internal static class PairFigure
{
    public static Figure Of(Alignment pair)
    {
        Figure.CheckSize(rows: 2, pair.Length);
        AlignedRow query = pair.QueryRow, target = pair.TargetRow;
        bool isNucleotide = !pair.IsTranslated
            && Nucleotides.ArePair(Nucleotides.KindOf(query.Letters()), Nucleotides.KindOf(target.Letters()));
        bool[] MissingIn(AlignedRow row) =>
            Shades.Missing(row.Text, isNucleotide, isCutBefore: false, isCutAfter: false);
        bool[] inQuery = MissingIn(query), inTarget = MissingIn(target);
        Shade?[] shades = [.. pair.GetMatchLine()
            .Select((mark, column) => inQuery[column] || inTarget[column] ? null : Shades.OfMark(mark))];
        FigureRow RowOf(string id, AlignedRow row) =>
            new(row.RunsBackwards ? $"{id} (reverse strand)" : id, row.Text, shades, row.Ruler().EndsOf);

        // The positions of a translated row go in threes, and would miss most round numbers.
        (string ruledId, AlignedRow ruled) = target.IsTranslated ? (pair.QueryId, query) : (pair.TargetId, target);
        FigureRow[] rows = [RowOf(pair.QueryId, query), RowOf(pair.TargetId, target)];
        return new Figure(rows, ruled.Ruler().PositionAt, $"The ruler counts along {ruledId}.")
        {
            Folds = [.. (pair.Facts.Splicing?.Skips ?? [])
                .Select(skip => (skip.Column, skip.Describe(pair, CultureInfo.InvariantCulture)))],
        };
    }
}
