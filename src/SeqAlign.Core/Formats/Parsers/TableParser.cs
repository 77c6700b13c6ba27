using SeqAlign.Text;

namespace SeqAlign.Formats.Parsers;

/// <summary>The rows of a CSV or TSV table, from below its header.</summary>
internal sealed class TableParser : IRecordParser
{
    private readonly LineReader _lines;
    private readonly TableHeader _header;
    private readonly int _sequence;
    private long _rowCount;
    private string? _firstId;

    public TableParser(LineReader lines, TableHeader header)
    {
        _lines = lines;
        _header = header;
        if (header.SequenceColumns.Length != 1)
        {
            IEnumerable<string> names = header.SequenceColumns.Select(column => Excerpt.Of(header.Names[column].Text));
            throw lines.Fault(
                $"the columns {string.Join(" and ", names.Take(2))} could each be the sequence. "
                + "Name only one of them Sequence, or read the table yourself and choose.");
        }

        _sequence = header.SequenceColumns[0];
        WarnOfGuesses(header.Names[_sequence]);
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

            bool quotesLetters = _lines.Line.IndexOf("\"NA\""u8) >= 0;
            List<string> cells = DelimitedText.ReadRow(_lines, _header.Delimiter);
            if (!IsFiller(cells) && !IsSummary(cells))
            {
                return ToRecord(cells, quotesLetters);
            }
        }

        return null;
    }

    private static string Cell(List<string> cells, int column) =>
        column >= 0 && column < cells.Count ? cells[column] : "";

    private void WarnOfGuesses(ColumnName sequence)
    {
        if (sequence.RunsBackwards)
        {
            _lines.WarnAt(
                _lines.Number,
                $"the column {Excerpt.Of(sequence.Text)} runs from 3' to 5', and is read as it is written. "
                + "Alignment takes letters to run from 5' to 3', so write them the other way round.");
        }

        bool isPlain = _header.NamesSequence || sequence.IsMolecule || _header.Names.Count <= 2;
        if (!isPlain)
        {
            string id = _header.Id < 0 ? "" : $", and column {_header.Id + 1} for the ids";
            _lines.WarnAt(
                _lines.Number,
                    $"no column is headed Sequence, so column {_sequence + 1} is taken for the letters{id}.");
        }
    }

    private bool IsSummary(List<string> cells)
    {
        string letters = Cell(cells, _sequence);
        bool lacksLetters = letters.Length == 0
            || CellContent.IsNumber(letters)
            || letters.StartsWith("Total", StringComparison.Ordinal);
        bool isSummary = lacksLetters
            && Cell(cells, _header.Length) != "0"
            && cells.Find(cell => cell.Length > 0)!.TrimEnd(':').ToUpperInvariant()
                is "TOTAL" or "TOTALS" or "GRAND TOTAL" or "SUM" or "MEAN" or "AVERAGE";
        if (isSummary)
        {
            _lines.WarnAt(_lines.Number, "the row sums up the table and holds no sequence, so it is left out.");
        }

        return isSummary;
    }

    // An id may be "#1", and a row may start with an empty cell and a semicolon.
    private bool IsComment() => _lines.IsComment && _lines.Line[0] != _header.Delimiter
        && (_lines.Line is [_, (byte)' ' or (byte)'#', ..] || !_lines.Line.Contains((byte)_header.Delimiter));

    // A row of units has neither id nor letters, and joined tables repeat their header.
    private bool IsFiller(List<string> cells)
    {
        string sequence = Cell(cells, _sequence);
        bool isHeader = sequence.Length > 0
            && sequence.Equals(_header.Names[_sequence].Text, StringComparison.OrdinalIgnoreCase);
        if (isHeader || (_rowCount == 0 && _header.Delimiter == '|' && TableHeader.IsMarkdownRule(cells)))
        {
            return true;
        }

        return string.IsNullOrWhiteSpace(Cell(cells, _header.Id) + sequence)
            && (cells.Count > _sequence || cells.TrueForAll(string.IsNullOrWhiteSpace));
    }

    private SequenceRecord ToRecord(List<string> cells, bool quotesLetters)
    {
        bool isShort = cells.Count <= Math.Max(_sequence, _header.Id);
        bool isLong = cells.FindLastIndex(cell => cell.Length > 0) >= _header.Names.Count;
        if (isShort || isLong)
        {
            string noun = cells.Count == 1 ? "cell" : "cells";
            throw _lines.Fault($"the row has {cells.Count} {noun}, but the header has {_header.Names.Count}.");
        }

        _rowCount++;
        string letters = CellContent.LettersOf(
            _header.Delimiter == '|' ? cells[_sequence].Trim('`') : cells[_sequence]);

        // NA is also a dipeptide, which R and our own writer put in quotes or give a length.
        bool looksMissing = letters.Length == 0 || CellContent.IsMissingValue(letters);
        if (looksMissing && !quotesLetters && Cell(cells, _header.Length) != $"{letters.Length}")
        {
            string found = letters.Length == 0 ? "has no sequence" : $"has {Excerpt.Of(letters)} for a sequence";
            _lines.WarnAt(_lines.Number, $"the row {found}, so its record is empty.");
            letters = "";
        }

        string givenId = Cell(cells, _header.Id);
        if (_header.Delimiter == DelimitedText.Space && givenId == _firstId)
        {
            throw _lines.Fault(
                $"the name {Excerpt.Of(givenId)} comes again, as in the blocks of an alignment. "
                + "If this is Clustal, put the line CLUSTAL first.");
        }

        _firstId ??= givenId;
        string id = givenId.Length > 0 ? givenId : SequenceRecord.FromText(letters, "Row", _rowCount).Id;

        // A column of that name may as well hold a grade, such as "good".
        string quality = Cell(cells, _header.Quality);
        if (quality.Length == letters.Length - 1 && SpreadsheetText.Protect(quality) != quality)
        {
            // The apostrophe was a quality, and not a spreadsheet's mark.
            quality = "'" + quality;
        }

        bool fitsLetters = quality.Length > 0 && quality.Length == letters.Length;
        return new SequenceRecord(id, letters, Cell(cells, _header.Description), fitsLetters ? quality : null);
    }
}
