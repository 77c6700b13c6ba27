using System.Text;
using SeqAlign.Sequences;
using SeqAlign.Text;

namespace SeqAlign.Formats.Parsers.Blocks;

/// <summary>What a format says of a dot in a row.</summary>
internal enum DotMeaning
{
    /// <summary>Nothing, so the rows tell whether it is a gap or the first row's letter.</summary>
    Unstated,
    Gap,
}

/// <summary>Gathers the rows of one alignment within the size limits, and checks that they are of one length.</summary>
internal sealed class AlignmentRows(LineReader lines)
{
    private readonly List<Row> _rows = [];
    private long _size;
    private bool _firstRowHasMark;
    private string _firstRow = "";

    /// <summary>The letter that a <c>?</c> for missing data becomes; by default, the rows' own letters tell.</summary>
    public char? Unknown { get; init; }

    public DotMeaning Dots { get; init; }

    public int Count => _rows.Count;

    public string IdOf(int row) => _rows[row].Id;

    public string DescriptionOf(int row) => _rows[row].Description;

    public int LengthOf(int row) => _rows[row].Letters.Length;

    /// <summary>Starts a row, and gives its index.</summary>
    public int Add(string id)
    {
        if (_rows.Count == lines.Limits.AlignmentRows)
        {
            throw lines.TooLarge("AlignmentTooLarge", "the alignment", lines.Limits.AlignmentRows, "rows");
        }

        Reserve(id.Length);
        _rows.Add(new Row(id));
        return _rows.Count - 1;
    }

    /// <summary>
    /// Adds columns to a row. Where the first row has no <paramref name="copyMark"/>, that stands for its letter in the
    /// other rows.
    /// </summary>
    public void Extend(int row, string letters, long line, char? copyMark = null)
    {
        Reserve(letters.Length);
        if (copyMark is { } mark && letters.Contains(mark))
        {
            _firstRowHasMark |= row == 0;
            letters = _firstRowHasMark ? letters : CopyFirstRow(letters, LengthOf(row), mark);
        }

        _rows[row].Letters.Append(letters);
        _rows[row].LastLine = line;
    }

    public void Describe(int row, string description) => _rows[row].Description = description;

    /// <summary>Counts characters that are held in memory towards the limit.</summary>
    public void Reserve(int characters)
    {
        _size += characters;
        if (_size > lines.Limits.AlignmentSize)
        {
            throw lines.TooLarge("AlignmentTooLarge", "the alignment", lines.Limits.AlignmentSize, "characters");
        }
    }

    /// <summary>The rows, with <c>-</c> for the gaps that were written as <c>.</c> or <c>~</c>.</summary>
    public IReadOnlyList<SequenceRecord> ToRecords()
    {
        if (_rows.Count == 0)
        {
            throw lines.Fault("the alignment has no rows.");
        }

        if (_rows.Find(row => row.Letters.Length != _rows[0].Letters.Length) is { } odd)
        {
            throw lines.FaultAt(
                odd.LastLine,
                $"row {Excerpt.Of(odd.Id)} has {odd.Letters.Length} columns, "
                + $"but {Excerpt.Of(_rows[0].Id)} has {_rows[0].Letters.Length}. "
                + $"The file is cut off, or its sequences are not aligned; {Term.AlignMultiple} aligns them.",
                "RaggedAlignment");
        }

        string[] texts = [.. _rows.Select(row => row.Letters.ToString())];
        if (Dots == DotMeaning.Unstated && DottedRows.RepeatFirstRow(texts))
        {
            int dotted = Array.FindIndex(texts, text => text.Contains(DottedRows.Dot));
            lines.WarnAt(
                _rows[dotted].LastLine,
                "the rows show only where they differ from the first, so a '.' is taken for its letter.");
            texts = Array.ConvertAll(texts, text => DottedRows.Filled(text, texts[0]));
        }

        texts = Array.ConvertAll(texts, text => text.Replace(DottedRows.Dot, '-').Replace('~', '-'));
        if (Array.Exists(texts, text => text.Contains('?')))
        {
            char unknown = Unknown ?? GappedLetters.UnknownFor(texts);
            texts = Array.ConvertAll(texts, text => text.Replace('?', unknown));
        }

        return [.. _rows.Zip(texts, (row, text) => new SequenceRecord(row.Id, text, row.Description))];
    }

    private string CopyFirstRow(string letters, int start, char mark)
    {
        if (_firstRow.Length != LengthOf(0))
        {
            _firstRow = _rows[0].Letters.ToString();
        }

        int from = Math.Min(start, _firstRow.Length);
        return DottedRows.Filled(letters, _firstRow[from..Math.Min(_firstRow.Length, from + letters.Length)], mark);
    }

    private sealed class Row(string id)
    {
        public string Id => id;

        public string Description { get; set; } = "";

        public StringBuilder Letters { get; } = new();

        public long LastLine { get; set; }
    }
}
