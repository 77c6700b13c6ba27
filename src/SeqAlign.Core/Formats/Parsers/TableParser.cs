using SeqAlign.Text;

namespace SeqAlign.Formats.Parsers;

/// <summary>The rows of a CSV or TSV table, from below its header.</summary>
internal sealed class TableParser : IRecordParser
{
    private readonly LineReader _lines;
    private readonly TableHeader _header;
    private readonly int _sequence;
    private long _rowCount;

    public TableParser(LineReader lines, TableHeader header)
    {
        _lines = lines;
        _header = header;
        if (header.SequenceColumns.Length != 1)
        {
            IEnumerable<string> names = header.SequenceColumns.Select(column => Excerpt.Of(header.Names[column]));
            throw lines.Fault(
                $"the columns {string.Join(" and ", names.Take(2))} could each be the sequence. "
                + "Name only one of them Sequence, or read the table yourself and choose.");
        }

        _sequence = header.SequenceColumns[0];
    }

    public SequenceRecord? Next()
    {
        while (_lines.Next())
        {
            bool isEmpty = !_lines.IsPartial && !_lines.Line.ContainsAnyExcept((byte)_header.Delimiter);
            if (isEmpty || IsComment())
            {
                continue;
            }

            List<string> cells = DelimitedText.ReadRow(_lines, _header.Delimiter);
            if (!IsFiller(cells))
            {
                return ToRecord(cells);
            }
        }

        return null;
    }

    private static string Cell(List<string> cells, int column) =>
        column >= 0 && column < cells.Count ? cells[column] : "";

    // An id may be "#1", and a row may start with an empty cell and a semicolon.
    private bool IsComment() => _lines.IsComment && _lines.Line[0] != _header.Delimiter
        && (_lines.Line is [_, (byte)' ' or (byte)'#', ..] || !_lines.Line.Contains((byte)_header.Delimiter));

    // A row of units has neither id nor letters, and joined tables repeat their header.
    private bool IsFiller(List<string> cells)
    {
        string sequence = Cell(cells, _sequence);
        if (sequence.Equals(_header.Names[_sequence], StringComparison.OrdinalIgnoreCase))
        {
            return true;
        }

        return string.IsNullOrWhiteSpace(Cell(cells, _header.Id) + sequence)
            && (cells.Count > _sequence || cells.TrueForAll(string.IsNullOrWhiteSpace));
    }

    private SequenceRecord ToRecord(List<string> cells)
    {
        bool isShort = cells.Count <= Math.Max(_sequence, _header.Id);
        bool isLong = cells.FindLastIndex(cell => cell.Length > 0) >= _header.Names.Count;
        if (isShort || isLong)
        {
            string noun = cells.Count == 1 ? "cell" : "cells";
            throw _lines.Fault($"the row has {cells.Count} {noun}, but the header has {_header.Names.Count}.");
        }

        _rowCount++;
        string letters = LetterBuffer.WithoutSpaces(cells[_sequence]);
        string givenId = Cell(cells, _header.Id);
        string id = givenId.Length > 0 ? givenId : SequenceRecord.FromText(letters, "Row", _rowCount).Id;

        // A column of that name may as well hold a grade, such as "good".
        string quality = Cell(cells, _header.Quality);
        bool fitsLetters = quality.Length > 0 && quality.Length == letters.Length;
        return new SequenceRecord(id, letters, Cell(cells, _header.Description), fitsLetters ? quality : null);
    }
}
