using SeqAlign.Formats.Output;

namespace SeqAlign.Formats.Writers.Figures;

/// <summary>One alignment as a figure for a paper.</summary>
internal sealed class SvgWriter(OutputFile output, CancellationToken cancellation)
    : AlignmentWriter(output, cancellation)
{
    private bool _hasWritten;

    public override void Write(IResultRow result)
    {
        Alignment pair = OfSequences(result);
        Draw(pair.Length, () => PairFigure.Of(pair));
    }

    public override void Write(MultipleAlignment alignment) => Draw(alignment.Length, () => FamilyFigure.Of(alignment));

    private void Draw(int columns, Func<Figure> figure)
    {
        if (_hasWritten || columns == 0)
        {
            throw new SeqAlignException(
                "NotExportable",
                _hasWritten
                    ? "An SVG file holds one alignment. Write each to its own file, or all as Html."
                    : "The alignment has no columns, so there is nothing to draw.");
        }

        Text.Write(SvgDrawing.Of(figure()));
        _hasWritten = true;
    }
}
