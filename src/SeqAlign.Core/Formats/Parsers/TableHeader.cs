using SeqAlign.Text;

namespace SeqAlign.Formats.Parsers;

/// <summary>The header row of a sequence table, and which columns hold what; -1 is a column that it lacks.</summary>
internal sealed class TableHeader
{
    /// <summary>The <see cref="Certainty"/> of several named columns, of which one may be the sequence.</summary>
    public const int Plausible = 2;

    private static readonly string[] IdNames =
        ["ID", "NAME", "SEQUENCEID", "SEQID", "SEQUENCENAME", "SEQNAME", "IDENTIFIER", "ACCESSION", "ENTRY", "HEADER"];

    private readonly string[] _keys;

    private TableHeader(List<string> names, char delimiter)
    {
        Names = names;
        Delimiter = delimiter;
        _keys = [.. names.Select(KeyOf)];
        int[] exact = Where(key => key is "SEQUENCE" or "SEQ" or "SEQUENCES");
        SequenceColumns = exact.Length > 0 ? exact : EndingIn("SEQUENCE", "SEQ");
        Description = Array.IndexOf(_keys, "DESCRIPTION");
        Quality = Array.IndexOf(_keys, "QUALITY");
        int[] namedIds = [.. IdNames.SelectMany(name => Where(key => key == name)), .. EndingIn("ID", "NAME")];
        int[] others = Where(key => key is not ("" or "DESCRIPTION" or "QUALITY" or "LENGTH"));
        Id = namedIds.Concat(others.Except(SequenceColumns)).FirstOrDefault(-1);
        Certainty = Rank(namesSequence: exact.Length > 0, namesId: namedIds.Length > 0);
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
    public static TableHeader? Parse(string line)
    {
        if (!line.Contains("seq", StringComparison.OrdinalIgnoreCase))
        {
            return null;
        }

        return DelimitedText.Delimiters
            .Select(delimiter => new TableHeader(DelimitedText.Split(line, delimiter), delimiter))
            .Where(header => header.Certainty > 0)
            .MaxBy(header => (header.Certainty, header.Names.Count));
    }

    // "Sequence (5'-3')", "sequence_5_to_3" and "#Sequence" all have the key SEQUENCE.
    private static string KeyOf(string name)
    {
        const char TurkishCapitalI = '\u0130';
        string bare = name.Split('(', '[')[0]
            .ToUpperInvariant()
            .Replace("5_TO_3", "", StringComparison.Ordinal)
            .Replace("' TO 3", "", StringComparison.Ordinal)
            .Replace(TurkishCapitalI, 'I');
        return string.Concat(bare.Where(char.IsLetter));
    }

    private int Rank(bool namesSequence, bool namesId)
    {
        if (SequenceColumns.Length == 0)
        {
            return 0;
        }

        int forSequence = namesSequence ? 1 : 0;
        int forId = namesId ? 1 : 0;
        bool hasOneName = _keys.Count(key => key.Length > 0) == 1;
        return hasOneName ? forSequence : Plausible + forSequence + forId;
    }

    private int[] EndingIn(string one, string other) =>
        Where(key => key.EndsWith(one, StringComparison.Ordinal) || key.EndsWith(other, StringComparison.Ordinal));

    private int[] Where(Func<string, bool> fits) =>
        [.. Enumerable.Range(0, _keys.Length).Where(column => fits(_keys[column]))];
}
