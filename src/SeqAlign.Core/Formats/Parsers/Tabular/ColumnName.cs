using System.Text.RegularExpressions;

namespace SeqAlign.Formats.Parsers.Tabular;

/// <summary>The heading of a table's column, judged by its whole words.</summary>
internal sealed partial class ColumnName
{
    /// <summary>The <see cref="IdPoints"/> of a heading that only may stand above names.</summary>
    public const int LeastIdPoints = 14;

    // The keys that name an id outright, the surest first.
    private static readonly string[] IdKeys =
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

    // Order sheets name these beside the oligos.
    private static readonly string[] PartsOfOrder =
    [
        "ORDER", "CUSTOMER", "RESEARCHER", "USER", "OWNER", "PI", "LAB", "PROJECT", "PLATE", "BATCH", "LOT", "QUOTE",
        "ACCOUNT", "INVOICE", "MANUFACTURING", "VENDOR", "SUPPLIER", "CONTACT", "FIRST", "LAST", "BOX", "RUN", "FILE",
    ];

    private readonly string[] _words;
    private readonly string _lastWord;

    // "Sequence (5'-3')", "sequence_5_to_3" and "#Sequence" all have the key SEQUENCE.
    public ColumnName(string text)
    {
        const char TurkishCapitalI = '\u0130';
        Text = text;
        string bare = Direction().Replace(text.Split('(', '[')[0].Replace(TurkishCapitalI, 'I'), "");
        _words = [.. Word().Matches(bare).Select(word => word.Value.ToUpperInvariant())];
        _lastWord = _words.LastOrDefault("");
        Key = string.Concat(_words);
        IsNumbered = bare.Length > 0 && char.IsAsciiDigit(bare[^1]);
    }

    public string Text { get; }

    /// <summary>The name's letters in upper case, without a part in brackets.</summary>
    public string Key { get; }

    /// <summary>Such as seq1, which is as likely the name in a list's first row.</summary>
    public bool IsNumbered { get; }

    /// <summary>What R and pandas put above a column that has no name.</summary>
    public bool IsDefault => DefaultName().IsMatch(Text);

    public bool IsAnnotation => Key is "DESCRIPTION" or "QUALITY" or "LENGTH";

    public bool IsSequence => Key is "SEQUENCE" or "SEQ" or "SEQUENCES";

    public bool EndsInSequence => !IsSequence
        && !_lastWord.EndsWith("CONSEQUENCE", StringComparison.Ordinal)
        && (Key.EndsWith("SEQUENCE", StringComparison.Ordinal) || Key.EndsWith("SEQ", StringComparison.Ordinal));

    public bool NamesSequence => IsSequence || EndsInSequence;

    public bool NamesLetters => NamesSequence || IsMolecule;

    /// <summary>Such a column may hold letters, or as well the molecules' names.</summary>
    public bool IsMolecule => Molecules.Contains(_lastWord) || Molecules.Contains(_lastWord.TrimEnd('S'));

    public bool EndsInId => _lastWord == "ID"
        || _lastWord.EndsWith("NAME", StringComparison.Ordinal)
        || (_lastWord is [.. string stem, 'I', 'D'] && (Molecules.Contains(stem) || OtherStemsOfId.Contains(stem)));

    public bool NamesId => !IsNumbered && (EndsInId || IdKeys.Contains(Key) || Key is "GENE" or "SAMPLE");

    public bool IsOfOrder => _words.Any(PartsOfOrder.Contains) && !_words.Any(Molecules.Contains);

    /// <summary>How surely the heading alone says that its cells name the sequences.</summary>
    public int IdPoints => Array.IndexOf(IdKeys, Key) switch
    {
        >= 0 and int rank => 60 - rank,
        _ when IsOfOrder => 0,
        _ when EndsInId && Molecules.Any(molecule => Key.StartsWith(molecule, StringComparison.Ordinal)) => 40,
        _ when EndsInId => 30,
        _ => IsMolecule ? LeastIdPoints : 0,
    };

    public bool RunsBackwards => ThreeToFive().IsMatch(Text);

    [GeneratedRegex(@"\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+|\p{L}+")]
    private static partial Regex Word();

    [GeneratedRegex("^(x|[VX][0-9]+|[0-9])?$")]
    private static partial Regex DefaultName();

    [GeneratedRegex(@"[53][\W_]*to[\W_]*[53]", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Direction();

    [GeneratedRegex(@"(?<![0-9])3[\W_]+(to[\W_]*)?5(?![0-9])", RegexOptions.CultureInvariant)]
    private static partial Regex ThreeToFive();
}
