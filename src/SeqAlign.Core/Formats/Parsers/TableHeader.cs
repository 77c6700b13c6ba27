using SeqAlign.Text;

namespace SeqAlign.Formats.Parsers;

/// <summary>The header row of a sequence table, and which of its columns hold what; -1 is a column that it lacks.</summary>
internal sealed class TableHeader
{
    private static readonly string[] IdNames = ["ID", "NAME", "SEQUENCEID", "SEQID", "SEQUENCENAME", "SEQNAME", "IDENTIFIER", "ACCESSION", "ENTRY",
        "HEADER"];

    private readonly string[] _keys;

    private TableHeader(List<string> names, char delimiter)
    {
        Names = names;
        Delimiter = delimiter;
        _keys = [.. names.Select(KeyOf)];
        int[] exact = Where(key => key is "SEQUENCE" or "SEQ" or "SEQUENCES");
        SequenceColumns = exact.Length > 0
            ? exact
            : Where(key => key.EndsWith("SEQUENCE", StringComparison.Ordinal) || key.EndsWith("SEQ", StringComparison.Ordinal));
        Description = Array.IndexOf(_keys, "DESCRIPTION");
        Quality = Array.IndexOf(_keys, "QUALITY");
        int[] named =
        [
            .. IdNames.SelectMany(name => Where(key => key == name)),
            .. Where(key => key.EndsWith("ID", StringComparison.Ordinal) || key.EndsWith("NAME", StringComparison.Ordinal)),
        ];
        Id = named.Concat(Where(key => key is not ("" or "DESCRIPTION" or "QUALITY" or "LENGTH")).Except(SequenceColumns)).FirstOrDefault(-1);
        Certainty = SequenceColumns.Length == 0 ? 0
            : _keys.Count(key => key.Length > 0) == 1 ? Math.Min(exact.Length, 1)
            : 2 + Math.Min(exact.Length, 1) + Math.Min(named.Length, 1);
    }

    public IReadOnlyList<string> Names { get; }

    public char Delimiter { get; }

    /// <summary>The columns that could be the sequence; more than one is an error.</summary>
    public int[] SequenceColumns { get; }

    public int Id { get; }

    public int Description { get; }

    public int Quality { get; }

    /// <summary>Ranks a true header above a title that happens to end in "sequence"; 0 is no header.</summary>
    public int Certainty { get; }

    /// <summary>The line as a header, under the delimiter that fits best; null where it is none.</summary>
    public static TableHeader? Parse(string line) => !line.Contains("seq", StringComparison.OrdinalIgnoreCase) ? null : DelimitedText.Delimiters
        .Select(delimiter => new TableHeader(DelimitedText.Split(line, delimiter), delimiter))
        .Where(header => header.Certainty > 0)
        .MaxBy(header => (header.Certainty, header.Names.Count));

    // "Sequence (5'-3')", "sequence_5_to_3" and "#Sequence" all have the key SEQUENCE.
    private static string KeyOf(string name) => string.Concat(
        name.Split('(', '[')[0].ToUpperInvariant().Replace("5_TO_3", "", StringComparison.Ordinal).Replace("' TO 3", "", StringComparison.Ordinal)
            .Select(character => character == '\u0130' ? 'I' : character).Where(char.IsLetter));

    private int[] Where(Func<string, bool> fits) => [.. Enumerable.Range(0, _keys.Length).Where(column => fits(_keys[column]))];
}
