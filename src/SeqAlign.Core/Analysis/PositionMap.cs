using System.Text;
using SeqAlign.Results;

namespace SeqAlign.Analysis;

/// <summary>Leads from a position of one sequence of an alignment to what faces it in the other.</summary>
internal sealed class PositionMap
{
    private readonly Alignment _alignment;
    private readonly Row _query, _target;

    public PositionMap(Alignment alignment)
    {
        alignment.RequirePlace("a conversion", alignment.LengthsNotNeeded);
        _alignment = alignment;
        _query = new Row(alignment.QueryRow);
        _target = new Row(alignment.TargetRow);
    }

    public AlignedPosition Convert(int position, AlignmentSide from)
    {
        bool isFromQuery = from == AlignmentSide.Query;
        int? column = (isFromQuery ? _query : _target).ColumnAt(position);
        return new AlignedPosition
        {
            QueryId = _alignment.QueryId,
            TargetId = _alignment.TargetId,
            QueryPosition = isFromQuery ? position : _query.PositionIn(column),
            TargetPosition = isFromQuery ? _target.PositionIn(column) : position,
            QueryLetter = _query.LetterIn(column),
            TargetLetter = _target.LetterIn(column),
        };
    }

    private sealed class Row(AlignedRow row)
    {
        private readonly Rune[] _characters = [.. row.Text.EnumerateRunes()];
        private readonly RowRuler _ruler = row.Ruler();

        public int? ColumnAt(int position) => _ruler.ColumnAt(position);

        public int? PositionIn(int? column) => column is { } at ? _ruler.PositionAt(at) : null;

        public string? LetterIn(int? column) =>
            PositionIn(column) is null ? null : _characters[column!.Value].ToString();
    }
}
