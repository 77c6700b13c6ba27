using SeqAlign.Results.Columns;
using SeqAlign.Sequences;

namespace SeqAlign.Formats.Writers.Figures;

/// <summary>The colours of the report's style sheet. SvgWriterTests keeps the two alike.</summary>
internal static class Shades
{
    public static readonly Shade Match = new("match", "#d5e8f7", "match");
    public static readonly Shade Similar = new("similar", "#e4f2cf", "similar");
    public static readonly Shade Different = new("different", "#fbd3bd", "different");
    public static readonly Shade Gap = new("gap", "#e8e8e8", "gap");

    private static readonly Shade[] Residues =
    [
        new("hydrophobic", "#b9d2f8", "AILMFWV"),
        new("positive", "#f8b4ad", "KR"),
        new("negative", "#e5b8ec", "DE"),
        new("polar", "#b7e8b4", "NQST"),
        new("glycine", "#f9d2a4", "G"),
        new("proline", "#f1eda0", "P"),
        new("aromatic", "#a9e3e3", "HY"),
        new("cysteine", "#f9cfdf", "C"),
    ];

    private static readonly Shade[] Bases =
        [AsBase("polar", "A"), AsBase("hydrophobic", "C"), AsBase("glycine", "G"), AsBase("positive", "TU")];

    public static IEnumerable<Shade> All => [Match, Similar, Different, Gap, .. Residues, .. Bases];

    public static Shade OfMark(char mark) => mark switch
    {
        ColumnMarks.Match => Match,
        ColumnMarks.Similar => Similar,
        ColumnMarks.Different => Different,
        _ => Gap,
    };

    public static Shade? OfLetter(char letter, bool isNucleotide) =>
        Array.Find(isNucleotide ? Bases : Residues, shade => shade.Meaning.Contains(char.ToUpperInvariant(letter)));

    /// <summary>The columns in which a row has no data: unknown letters, and gaps at an end that is no cut.</summary>
    public static bool[] Missing(string row, bool isNucleotide, bool isCutBefore, bool isCutAfter)
    {
        int first = isCutBefore ? 0 : row.Length - row.TrimStart(GappedLetters.Gap).Length;
        int end = isCutAfter ? row.Length : row.TrimEnd(GappedLetters.Gap).Length;
        bool IsUnknown(char letter) => isNucleotide ? Nucleotides.IsAmbiguous(letter) : letter is 'X' or 'x';
        return [.. row.Select((letter, column) => column < first || column >= end || IsUnknown(letter))];
    }

    private static Shade AsBase(string name, string letters) =>
        Residues.First(shade => shade.Name == name) with { Meaning = letters };
}
