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
        CigarOperation[] columns = Cigar.Expand(alignment.GetCigarRuns());
        _query = new Row(alignment.AlignedQuery, columns, CigarOperation.Deletion, alignment.Facts.QueryPositions);
        _target = new Row(alignment.AlignedTarget, columns, CigarOperation.Insertion, alignment.Facts.TargetPositions);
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

    private sealed class Row(string text, CigarOperation[] columns, CigarOperation gap, RowPositions positions)
    {
        private readonly Rune[] _characters = [.. text.EnumerateRunes()];
        private readonly int[] _columnOfLetter =
            [.. Enumerable.Range(0, columns.Length).Where(at => columns[at] != gap)];

        public int? ColumnAt(int position) =>
            positions.LetterAt(position) is >= 0 and long letter && letter < _columnOfLetter.Length
                ? _columnOfLetter[letter]
                : null;

        public int? PositionIn(int? column) =>
            column is { } at && columns[at] != gap ? positions.StartOf(Array.BinarySearch(_columnOfLetter, at)) : null;

        public string? LetterIn(int? column) =>
            column is { } at && columns[at] != gap ? _characters[at].ToString() : null;
    }
}
