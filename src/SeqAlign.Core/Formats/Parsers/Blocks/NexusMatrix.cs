using SeqAlign.Text;

namespace SeqAlign.Formats.Parsers.Blocks;

/// <summary>Reads the tokens of one MATRIX command into rows.</summary>
/// <param name="lines">For the place of a fault.</param>
/// <param name="tokens">The file, after the word MATRIX.</param>
/// <param name="format">What the block says of the matrix.</param>
/// <param name="taxa">The names that the file has declared for its rows, if any.</param>
internal sealed class NexusMatrix(LineReader lines, NexusTokens tokens, NexusFormat format, NexusTaxa taxa)
{
    private readonly AlignmentRows _rows = new(lines)
    {
        Unknown = format.DataType is null ? null : format.IsProtein ? 'X' : 'N',
        Dots = format.MatchSign is null ? DotMeaning.Unstated : DotMeaning.Gap,
    };

    private readonly Dictionary<string, int> _rowByName = [];
    private readonly Dictionary<string, int> _rowByKey = new(StringComparer.OrdinalIgnoreCase);
    private readonly int? _rowCount = format.RowCount ?? taxa.Count;
    private int _row = -1;

    public IReadOnlyList<SequenceRecord> Read()
    {
        if (format.DataType is not (null or "DNA" or "RNA" or "NUCLEOTIDE" or "PROTEIN") || format.IsTransposed)
        {
            throw Unsupported(format.IsTransposed ? "is transposed" : $"holds {Excerpt.Of(format.DataType!)} data");
        }

        int width = format.Width ?? throw lines.Fault("the matrix has no NCHAR in a DIMENSIONS line above it.");
        if (format.DoubtfulSign is { } sign)
        {
            lines.WarnAt(lines.Number, $"'{sign}' is declared for both gaps and missing data, and is read as a gap.");
        }

        while (Next() is { } token)
        {
            bool startsRow = _row < 0 || (format.IsInterleaved ? token.StartsLine : _rows.LengthOf(_row) >= width);
            if (startsRow)
            {
                _row = format.HasLabels ? RowNamed(token.Text) : NextUnnamedRow();
            }

            if (!startsRow || !format.HasLabels)
            {
                _rows.Extend(_row, LettersOf(token.Text), lines.Number, format.MatchSign);
            }
        }

        IReadOnlyList<SequenceRecord> records = _rows.ToRecords();
        return records[0].Length == width && records.Count == (_rowCount ?? records.Count)
            ? records
            : throw lines.Fault(
                $"the matrix has {records.Count} rows of {records[0].Length} columns, "
                + $"but its DIMENSIONS say {_rowCount ?? records.Count} of {width}.");
    }

    private SeqAlignException Unsupported(string what) =>
        lines.Fault($"the matrix {what}. Only rows of DNA, RNA or protein are read.", "UnsupportedFormat");

    private NexusToken? Next() => tokens.Next() switch
    {
        null => throw lines.Fault("the matrix is cut off: it has no closing ';'."),
        { EndsCommand: true } => null,
        NexusToken token => token,
    };

    /// <summary>In a later block, a name may come in another case, or with an underscore for a space.</summary>
    private int RowNamed(string label)
    {
        string name = taxa.NameFor(label);
        string key = name.Replace('_', ' ');
        bool mayBeNew = _rows.Count < _rowCount;
        if (format.IsInterleaved
            && (_rowByName.TryGetValue(name, out int row) || (!mayBeNew && _rowByKey.TryGetValue(key, out row))))
        {
            return row;
        }

        _rowByKey.TryAdd(key, _rows.Count);
        return _rowByName[name] = _rows.Add(name);
    }

    private int NextUnnamedRow()
    {
        if (format.IsInterleaved && _rows.Count > 0 && _rows.Count == _rowCount)
        {
            return (_row + 1) % _rows.Count;
        }

        return _rows.Count < taxa.Names.Count
            ? _rows.Add(taxa.Names[_rows.Count])
            : throw lines.Fault($"the matrix has no labels, and TAXLABELS names no row {_rows.Count + 1}.");
    }

    private string LettersOf(string word)
    {
        // A choice may hold spaces, and then goes on in the next word.
        const int LongestChoice = 100;
        while (word.AsSpan().LastIndexOfAny('{', '(') is int open && open > word.AsSpan().LastIndexOfAny('}', ')'))
        {
            word += word.Length - open < LongestChoice && Next() is { } more
                ? more.Text
                : throw lines.Fault("a bracket in the matrix is never closed.");
        }

        string letters = format.LettersOf(word);
        return format.DataType is null && letters.AsSpan().ContainsAnyInRange('0', '9')
            ? throw Unsupported("has digits and no DATATYPE, so it holds 'STANDARD' data")
            : letters;
    }
}

/// <summary>What a block declares of the rows: how many there are, and their names.</summary>
internal sealed class NexusTaxa
{
    public string? Title { get; set; }

    public int? Count { get; set; }

    public List<string> Names { get; } = [];

    private HashSet<string> NameSet => field ??= [.. Names];

    /// <summary>A row may be labelled by the number of its taxon.</summary>
    public string NameFor(string label) =>
        label.All(char.IsAsciiDigit) && int.TryParse(label, out int number) && !NameSet.Contains(label)
            ? Names.ElementAtOrDefault(number - 1) ?? label
            : label;
}
