using System.Text.RegularExpressions;

namespace SeqAlign.Formats.Parsers;

/// <summary>The heading of a table's column, judged by its whole words.</summary>
internal sealed partial class ColumnName
{
    /// <summary>The keys that name an id outright, the surest first.</summary>
    public static readonly string[] IdKeys =
        ["ID", "NAME", "SEQUENCEID", "SEQID", "SEQUENCENAME", "SEQNAME", "IDENTIFIER", "ACCESSION", "ENTRY", "HEADER"];

    private static readonly string[] Molecules =
    [
        "PRIMER", "OLIGO", "OLIGONUCLEOTIDE", "PROBE", "PEPTIDE", "PROTEIN", "EPITOPE", "DNA", "RNA", "CDNA", "MRNA",
        "GRNA", "SGRNA", "SIRNA", "GUIDE", "SPACER", "BARCODE", "ADAPTER", "MOTIF", "READ", "CONTIG", "AMPLICON",
    ];

    private static readonly string[] OtherStemsOfId =
    [
        "GENE", "SAMPLE", "TRANSCRIPT", "CLONE", "RECORD", "UNIPROT", "QUERY", "TARGET", "QSEQ", "SSEQ", "FEATURE",
        "ISOLATE", "STRAIN", "PLASMID", "VARIANT", "LOCUS", "OTU", "ASV", "PDB", "TAX", "UNIQUE", "U", "UU", "GU",
    ];

    private readonly string _lastWord;

    // "Sequence (5'-3')", "sequence_5_to_3" and "#Sequence" all have the key SEQUENCE.
    public ColumnName(string text)
    {
        const char TurkishCapitalI = '\u0130';
        Text = text;
        string bare = Direction().Replace(text.Split('(', '[')[0].Replace(TurkishCapitalI, 'I'), "");
        string[] words = [.. Word().Matches(bare).Select(word => word.Value.ToUpperInvariant())];
        Key = string.Concat(words);
        _lastWord = words.LastOrDefault("");
    }

    public string Text { get; }

    /// <summary>The name's letters in upper case, without a part in brackets.</summary>
    public string Key { get; }

    public bool IsSequence => Key is "SEQUENCE" or "SEQ" or "SEQUENCES";

    public bool EndsInSequence => !IsSequence
        && !_lastWord.EndsWith("CONSEQUENCE", StringComparison.Ordinal)
        && (Key.EndsWith("SEQUENCE", StringComparison.Ordinal) || Key.EndsWith("SEQ", StringComparison.Ordinal));

    /// <summary>Such a column may hold letters, or as well the molecules' names.</summary>
    public bool IsMolecule => Molecules.Contains(_lastWord) || Molecules.Contains(_lastWord.TrimEnd('S'));

    public bool EndsInId => _lastWord == "ID"
        || _lastWord.EndsWith("NAME", StringComparison.Ordinal)
        || (_lastWord is [.. string stem, 'I', 'D'] && (Molecules.Contains(stem) || OtherStemsOfId.Contains(stem)));

    public bool RunsBackwards => ThreeToFive().IsMatch(Text);

    [GeneratedRegex(@"\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+|\p{L}+")]
    private static partial Regex Word();

    [GeneratedRegex(@"[53][\W_]*to[\W_]*[53]", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Direction();

    [GeneratedRegex(@"(?<![0-9])3[\W_]+(to[\W_]*)?5(?![0-9])", RegexOptions.CultureInvariant)]
    private static partial Regex ThreeToFive();
}
