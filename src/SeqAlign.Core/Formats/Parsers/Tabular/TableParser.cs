using SeqAlign.Sequences;
using SeqAlign.Sequences.Oligos;
using SeqAlign.Text;

namespace SeqAlign.Formats.Parsers.Tabular;

/// <summary>The rows of a table, under the reading that was chosen for it.</summary>
internal sealed class TableParser : IOligoParser
{
    private readonly LineReader _lines;
    private readonly TableReading _reading;
    private readonly int _sequence;
    private readonly int _id;
    private long _rowCount;
    private string? _firstId;

    public TableParser(LineReader lines, TableChoice choice)
    {
        _lines = lines;
        _reading = choice.Reading;
        RefuseIfInDoubt(choice);
        _sequence = _reading.SequenceColumns[0];
        _id = _reading.FindId();
        WarnOfGuesses(_reading.Sequence.Name);
    }

    public bool ReadsOligos { get; set; } = true;

    private char Delimiter => _reading.Delimiter;

    private byte DelimiterByte => (byte)(Cells.IsSpace(Delimiter) ? Cells.Space : Delimiter);

    public SequenceRecord? Next()
    {
        while (_lines.Next())
        {
            bool isEmpty = !_lines.IsPartial && !_lines.Line.ContainsAnyExcept(DelimiterByte);
            if (isEmpty || IsComment())
            {
                continue;
            }

            bool quotesLetters = _lines.Line.IndexOf("\"NA\""u8) >= 0;
            List<string> cells = Cells.ReadRow(_lines, Delimiter);
            if (!IsFiller(cells) && !IsSummary(cells))
            {
                return ToRecord(cells, quotesLetters);
            }
        }

        return null;
    }

    private static string Cell(List<string> cells, int column) =>
        column >= 0 && column < cells.Count ? cells[column] : "";

    private void RefuseIfInDoubt(TableChoice choice)
    {
        if (choice.Rival is { } rival)
        {
            throw _lines.Fault(
                $"this line could be {_reading}, or {rival}. Start the table with the headings Name and Sequence.");
        }

        if (_reading.SequenceColumns is [int one, int other, ..])
        {
            string Name(int column) =>
                _reading.HasHeader ? Excerpt.Of(_reading.Columns[column].Name.Text) : $"{column + 1}";
            throw _lines.Fault(
                $"the columns {Name(one)} and {Name(other)} could each be the sequence. "
                + $"Name only one of them Sequence, or {Term.ChooseColumn}.");
        }
    }

    private void WarnOfGuesses(ColumnName sequence)
    {
        if (sequence.RunsBackwards)
        {
            Warn($"the column {Excerpt.Of(sequence.Text)} runs from 3' to 5', and is read as it is written. "
                + "Alignment takes letters to run from 5' to 3', so write them the other way round.");
        }

        string taken = $"column {_sequence + 1} is taken for the letters"
            + (_id < 0 ? "." : $", and column {_id + 1} for the ids.");
        if (_reading.Others.FirstOrDefault(IsPassedOver) is { } named)
        {
            Warn($"the column {Excerpt.Of(named.Name.Text)} holds no sequences, so {taken}");
        }
        else if (!sequence.NamesLetters && _reading.Columns.Length > 2)
        {
            Warn($"no column is headed Sequence, so {taken}");
        }
        else if (_reading is { HasRowNames: true, Columns: [{ Kind: >= CellKind.Letters }, { Name.IsDefault: false }] })
        {
            Warn("the first word of each row has no heading, and is taken for its name.");
        }
    }

    private bool IsPassedOver(SampledColumn column) =>
        column is { Name.IsSequence: true, Kind: > CellKind.Number } && !_reading.NamesSequence;

    private void Warn(string assumption) => _lines.WarnAt(_lines.Number, assumption);

    private bool IsSummary(List<string> cells)
    {
        string letters = Cell(cells, _sequence);
        bool lacksLetters = letters.Length == 0
            || CellContent.IsNumber(letters)
            || letters.StartsWith("Total", StringComparison.Ordinal);
        bool isSummary = lacksLetters
            && Cell(cells, _reading.Length) != "0"
            && cells.Find(cell => cell.Length > 0)!.TrimEnd(':').ToUpperInvariant()
                is "TOTAL" or "TOTALS" or "GRAND TOTAL" or "SUM" or "MEAN" or "AVERAGE";
        if (isSummary)
        {
            Warn("the row sums up the table and holds no sequence, so it is left out.");
        }

        return isSummary;
    }

    // An id may be "#1", and a row may start with an empty cell and a semicolon.
    private bool IsComment() => _lines.IsComment && _lines.Line[0] != DelimiterByte
        && (_lines.Line is [_, (byte)' ' or (byte)'#', ..] || !_lines.Line.Contains(DelimiterByte));

    // A row of units has neither id nor letters, and joined tables repeat their header.
    private bool IsFiller(List<string> cells)
    {
        string sequence = Cell(cells, _sequence);
        string heading = _reading.Sequence.Name.Text;
        bool isHeader = sequence.Length > 0 && sequence.Equals(heading, StringComparison.OrdinalIgnoreCase);

        // Elsewhere, dashes may be a row of an alignment.
        bool mayUnderline = _rowCount == 0 && (cells.Count > 1 || sequence.Length == heading.Length);
        bool isFromGrep = cells is ["--"] && _reading.Columns.Length > 1;
        if (isHeader || isFromGrep || (mayUnderline && Cells.AreRule(cells)))
        {
            return true;
        }

        return string.IsNullOrWhiteSpace(Cell(cells, _id) + sequence)
            && (cells.Count > _sequence || cells.TrueForAll(string.IsNullOrWhiteSpace));
    }

    /// <summary>Between spaces, the letters at the end of a row may be in groups.</summary>
    private void JoinGroups(List<string> cells)
    {
        bool isLast = _sequence == _reading.Columns.Length - 1;
        if (Cells.IsSpace(Delimiter) && isLast && cells.Count > _sequence + 1
            && CellContent.AreGroupsOfLetters([.. cells.Skip(_sequence)]))
        {
            cells[_sequence] = string.Concat(cells.Skip(_sequence));
            cells.RemoveRange(_sequence + 1, cells.Count - _sequence - 1);
        }
    }

    private void CheckWidth(List<string> cells)
    {
        int width = _reading.Columns.Length;
        bool isShort = cells.Count <= Math.Max(_sequence, _id);

        // An empty cell between spaces cannot be seen, and moves those after it.
        bool isShifted = Cells.IsSpace(Delimiter) && cells.Count < width
            && CellContent.KindOf(Cell(cells, _sequence)) < _reading.Sequence.Kind;
        if (isShort || isShifted || cells.FindLastIndex(cell => cell.Length > 0) >= width)
        {
            string noun = cells.Count == 1 ? "cell" : "cells";
            string model = _reading is { HasHeader: true, HasRowNames: false } ? "the header" : "the first row";
            throw _lines.Fault($"the row has {cells.Count} {noun}, but {model} has {width}.");
        }
    }

    private string LettersOf(string cell, bool mayBeMissing)
    {
        if (mayBeMissing && (cell.Length == 0 || MissingValue.Is(cell)))
        {
            string found = cell.Length == 0 ? "has no sequence" : $"has {Excerpt.Of(cell)} for a sequence";
            Warn($"the row {found}, so its record is empty.");
            return "";
        }

        string letters = LetterBuffer.WithoutSpaces(cell);
        bool isSuspect = letters.Length < cell.Length
            || (letters.Length < Nucleotides.ConvincingLength && _reading.Sequence.Kind == CellKind.SureSequence);
        if (isSuspect && LooksLikeWords(cell))
        {
            Warn($"{Excerpt.Of(cell)} looks like words, but is read as the letters of a sequence.");
        }

        return letters;
    }

    /// <summary>Such as "see notes", "pending", or a name before the letters.</summary>
    private static bool LooksLikeWords(string cell) => CellContent.KindOf(cell) switch
    {
        CellKind.Words => true,
        CellKind.Letters => cell.Any(char.IsAsciiLetterLower) && !Nucleotides.AreAllCodes(cell.Replace("-", "")),
        CellKind.Text => cell.Contains(' '),
        _ => false,
    };

    private string GivenId(List<string> cells)
    {
        string id = Cell(cells, _id);
        if (Cells.IsSpace(Delimiter) && !_reading.HasHeader && id == _firstId && !CellContent.IsNumber(id))
        {
            throw _lines.Fault(
                $"the name {Excerpt.Of(id)} comes again, as in the blocks of an alignment. "
                + "If this is Clustal, put the line CLUSTAL first.");
        }

        _firstId ??= id;
        return id;
    }

    private SequenceRecord ToRecord(List<string> cells, bool quotesLetters)
    {
        JoinGroups(cells);
        CheckWidth(cells);
        _rowCount++;
        string cell = Delimiter == '|' ? cells[_sequence].Trim('`') : cells[_sequence];
        Oligo? oligo = ReadsOligos ? Oligo.Read(cell) : null;

        // NA is also a dipeptide, which R and our own writer put in quotes or give a length.
        bool mayBeMissing = !quotesLetters && Cell(cells, _reading.Length) != $"{cell.Length}";
        string letters = oligo?.Bases ?? LettersOf(cell, mayBeMissing);
        string id = GivenId(cells) is [_, ..] given ? given : SequenceRecord.FromText(letters, "Row", _rowCount).Id;
        if (oligo is { IsModified: true } modified)
        {
            return modified.ToRecord(id, cell, Cell(cells, _reading.Description));
        }

        // A column of that name may as well hold a grade, such as "good".
        string quality = Cell(cells, _reading.Quality);
        if (quality.Length == letters.Length - 1 && SpreadsheetText.Protect(quality) != quality)
        {
            // The apostrophe was a quality, and not a spreadsheet's mark.
            quality = "'" + quality;
        }

        bool fitsLetters = quality.Length > 0 && quality.Length == letters.Length;
        return new SequenceRecord(id, letters, Cell(cells, _reading.Description), fitsLetters ? quality : null);
    }
}
