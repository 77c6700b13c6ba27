using SeqAlign.Model;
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
        _sequence = header.SequenceColumns is [int only] ? only : throw lines.Fault(
            $"the columns {string.Join(" and ", header.SequenceColumns.Take(2).Select(column => Excerpt.Of(header.Names[column])))} could each be the sequence. "
            + "Name only one of them Sequence, or read the table yourself and choose.");
    }

    public SequenceRecord? Next()
    {
        while (_lines.Next())
        {
            bool isEmpty = !_lines.IsPartial && !_lines.Line.ContainsAnyExcept((byte)_header.Delimiter);
            if (!isEmpty && !IsComment() && DelimitedText.ReadRow(_lines, _header.Delimiter) is var cells && !IsFiller(cells))
            {
                return ToRecord(cells);
            }
        }

        return null;
    }

    private static string Cell(List<string> cells, int column) => column >= 0 && column < cells.Count ? cells[column] : "";

    // An id may be "#1", and a row may start with an empty cell and a semicolon.
    private bool IsComment() => _lines.IsComment && _lines.Line[0] != _header.Delimiter
        && (_lines.Line is [_, (byte)' ' or (byte)'#', ..] || !_lines.Line.Contains((byte)_header.Delimiter));

    // A row of units has neither id nor letters, and joined tables repeat their header.
    private bool IsFiller(List<string> cells) =>
        (string.IsNullOrWhiteSpace(Cell(cells, _header.Id) + Cell(cells, _sequence))
            && (cells.Count > _sequence || cells.TrueForAll(string.IsNullOrWhiteSpace)))
        || Cell(cells, _sequence).Equals(_header.Names[_sequence], StringComparison.OrdinalIgnoreCase);

    private SequenceRecord ToRecord(List<string> cells)
    {
        if (cells.Count <= Math.Max(_sequence, _header.Id) || cells.FindLastIndex(cell => cell.Length > 0) >= _header.Names.Count)
        {
            throw _lines.Fault($"the row has {cells.Count} {(cells.Count == 1 ? "cell" : "cells")}, but the header has {_header.Names.Count}.");
        }

        _rowCount++;
        string letters = LetterBuffer.WithoutSpaces(cells[_sequence]);
        string id = Cell(cells, _header.Id) is { Length: > 0 } named ? named : SequenceRecord.FromText(letters, "Row", _rowCount).Id;

        // A column of that name may as well hold a grade, such as "good".
        string quality = Cell(cells, _header.Quality);
        return new SequenceRecord(
            id, letters, Cell(cells, _header.Description), quality.Length == letters.Length && quality.Length > 0 ? quality : null);
    }
}
