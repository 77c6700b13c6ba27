using System.Text;
using SeqAlign.Text;

namespace SeqAlign.Formats.Parsers;

/// <summary>Gathers the rows of one alignment within the size limits, and checks that they are of one length.</summary>
internal sealed class AlignmentRows(LineReader lines)
{
    private readonly List<Row> _rows = [];
    private long _size;

    public int Count => _rows.Count;

    public string IdOf(int row) => _rows[row].Id;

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

    /// <summary>Adds columns to a row. Gaps written as <c>.</c> or <c>~</c> become <c>-</c>.</summary>
    public void Extend(int row, string letters, long line)
    {
        Reserve(letters.Length);
        _rows[row].Letters.Append(letters.Replace('.', '-').Replace('~', '-'));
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
                + "The file is cut off, or its sequences are not aligned; MultipleAligner.Align aligns them.",
                "RaggedAlignment");
        }

        return [.. _rows.Select(row => new SequenceRecord(row.Id, row.Letters.ToString(), row.Description))];
    }

    private sealed class Row(string id)
    {
        public string Id => id;

        public string Description { get; set; } = "";

        public StringBuilder Letters { get; } = new();

        public long LastLine { get; set; }
    }
}
