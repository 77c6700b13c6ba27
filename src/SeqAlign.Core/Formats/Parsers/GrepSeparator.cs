using SeqAlign.Text;

namespace SeqAlign.Formats.Parsers;

/// <summary>
/// Tells the line <c>--</c> that grep puts between its finds from the last two gaps of a wrapped FASTA row. Gaps come
/// below a full line, and their row has a twin: another that is wrapped alike and is just as long.
/// </summary>
internal sealed class GrepSeparator(LineReader lines)
{
    private const string Line = "--";

    private Shape _record;
    private Shape _previous;
    private bool _isFromGrep;

    public static bool IsLike(ReadOnlySpan<byte> line) => line is [(byte)'-', (byte)'-'];

    /// <summary>Notes the letters that the record has after one more line.</summary>
    public void Count(int length) => _record = new Shape(_record.Width == 0 ? length : _record.Width, length);

    public void EndRecord()
    {
        _previous = _record;
        _record = default;
    }

    /// <summary>Whether the current line, which is like a separator, is one.</summary>
    public bool IsOne()
    {
        Shape withGaps = _record with { Length = _record.Length + Line.Length };
        if (_record.Length == 0 || (!_isFromGrep && withGaps == _previous))
        {
            return _isFromGrep;
        }

        // A file is what grep wrote or it is not, so the first separator settles the rest.
        _isFromGrep = _isFromGrep || _record.Length % _record.Width != 0 || !EndsRow(withGaps);
        return _isFromGrep;
    }

    private bool EndsRow(Shape withGaps)
    {
        string preview = lines.Preview();
        string[] records = preview.ReplaceLineEndings("\n").Split("\n>");

        // grep puts its line only between two records.
        if (records.Length == 1 || records[0].Trim() != Line)
        {
            return true;
        }

        // The file's last record has no separator, but the buffer's last may be cut short.
        bool isCutShort = preview.Length > LineReader.FileBufferLength / 2;
        string[][] rows = Array.ConvertAll(isCutShort ? records[1..^1] : records[1..], LinesBelowHeader);
        bool IsTelling(string[] row, int index) => row is not [.., Line] || (!isCutShort && index == rows.Length - 1);
        Shape[] shapes = [.. rows.Where(IsTelling).Select(ShapeOf)];
        return shapes.Length == 0 ? _record.Length > _record.Width : shapes.Contains(withGaps);
    }

    private static string[] LinesBelowHeader(string record) =>
        [.. record.Split('\n').Skip(1).Select(line => line.Trim()).Where(line => line.Length > 0)];

    private static Shape ShapeOf(string[] row) => new(row.FirstOrDefault("").Length, row.Sum(line => line.Length));

    /// <summary>The letters of a record's first line, and of all its lines.</summary>
    private readonly record struct Shape(int Width, int Length);
}
