using System.Text.RegularExpressions;

namespace SeqAlign.Formats.Parsers;

/// <summary>Names the text formats that are not read as sequences, and says what to do with each.</summary>
internal static class ForeignText
{
    public const string Xmfa = "an XMFA file, which holds many alignments. Save the block that you need as FASTA.";

    private const string Report = " It does not hold the whole sequences; read the files that it was made from.";
    private const string SaveAsFasta = " Save it as FASTA from the program that made it.";

    /// <summary>Patterns for the first lines, comments included, and what a match shows the file to be.</summary>
    private static readonly (string Pattern, Message Kind)[] Kinds =
    [
        (@"\A(?i)#mega\b", "a MEGA file." + SaveAsFasta),
        (@"\A#FormatVersion Mauve", Xmfa),
        (@"\A##maf", "a MAF file, which holds many alignments. Save the block that you need as FASTA."),
        (@"\A##fileformat=VCF", "a VCF file, which lists variants. bcftools consensus makes sequences of them."),
        (@"\A@(HD|SQ|PG|RG)\t|^\S+\t[0-9]+\t\S+\t[0-9]+\t[0-9]+\t(\*|[0-9]+[MIDSH=X])",
            "a SAM file. Convert it with samtools fastq."),
        (@"^\S+(\t[0-9]+){3}\t[-+]\t\S+(\t[0-9]+){6}",
            $"a PAF file of hits. Read it with {Term.TableReader}.{Report}"),
        (@"^\S+\t\S+\t[0-9.]+(\t[0-9]+){7}\t\S+\t *([0-9.]+|NaN)$",
            $"a BLAST table of hits. Read it with {Term.TableReader}.{Report}"),
        (@"^\S+\t[^\t\n]+\t\S+\t[0-9]+\t[0-9]+\t\S+\t[-+.?]\t[012.]\t", "a GFF or GTF file without sequences."),
        (@"\AT?BLAST[NPX] [0-9]", "a BLAST report." + Report),
        (@"^# (Program: |Aligned_sequences: )", "an EMBOSS alignment report. Write the alignment as aligned FASTA."),
        (@"\A<Objs ", $"a Clixml file. Read it with {Term.ClixmlReader}."),
        (@"\A<!(?i:doctype html)[\s\S]*SeqAlign", "a SeqAlign report, for a browser. Export the results as CSV too."),
        (@"\A<[!?hH]", "a web page or XML. If it was downloaded, fetch the plain text or FASTA instead."),
        (@"\A(\[\s*)?\{\s*""", $"a JSON file. Read it with {Term.JsonReader}."),
        (@"\A\(.*[,:]", "a Newick tree, which holds no sequences."),
        (@"\A""?QueryId""?[,;\t](?!(.*[,;\t])?""?(?i:sequence)\b)",
            $"a table of results. Read it with {Term.CsvReader}."),
        (@"^[^\w*\n]*([A-Z*][^\w*\n]+){3,}[A-Z*][^\w*\n]*\n[^\w\n]*[A-Z]""?[ \t,;]+-?[0-9]",
            $"a substitution matrix. Read it with {Term.ReadMatrix}."),
        (@"^#=(SQ|ID|AU) ", "a SELEX alignment. Convert it to Stockholm with esl-reformat."),
        (@"\A\s*(Seq-entry|Bioseq-set|seq) (::= )?.*\{", "an ASN.1 file. Download the record as GenBank or FASTA."),
        (@"^ENTRY {3,}\S.*\n(TITLE|NAME) {3,}", "a CODATA or KEGG entry." + SaveAsFasta),
        (@"\AHMMER[23]", "an HMMER profile. hmmemit -c writes its consensus as FASTA."),
        (@"\A(HEADER    |ATOM   |CRYST1 |data_\w+\n)", "a PDB or mmCIF structure. Download its sequence as FASTA."),
        (@"\AH\tVN:Z:|\AS\t\S+\t[ACGTN*]+\t\w\w:", "a GFA graph. Convert it with gfatools gfa2fa."),
        (@"\AAS [0-9]+ [0-9]+\s+CO ", "an ACE assembly." + SaveAsFasta),
        (@"\ABEGIN_SEQUENCE ", "a PHD file of base calls. Read the .ab1 trace instead."),
        (@"\A!![AN]A_SEQUENCE|Length: +[0-9]+.*Check: +[0-9]+ +\.\.", "a GCG sequence file." + SaveAsFasta),
        (@"\A;;.*\n(;.*\n)+[^>;\s]+\n[-A-Za-z]+$|^;.*\n\w{1,30}\n([-A-Za-z]+[12]?\n)+(;.*\n)+\w{1,30}\n[-A-Za-z]",
            "a MASE or IntelliGenetics file." + SaveAsFasta),
    ];

    /// <summary>What a file is that starts with these lines; null where it is nothing known.</summary>
    public static Message? Identify(IEnumerable<string> firstLines)
    {
        // The limits keep the patterns quick on any text.
        const int MostLines = 100;
        const int LongestLine = 300;
        IEnumerable<string> starts = firstLines.Where(line => !string.IsNullOrWhiteSpace(line))
            .Take(MostLines)
            .Select(line => line[..Math.Min(line.Length, LongestLine)].Trim());
        string text = string.Join('\n', starts) + "\n";
        const RegexOptions Options = RegexOptions.Multiline | RegexOptions.CultureInvariant;
        return Array.Find(Kinds, kind => Regex.IsMatch(text, kind.Pattern, Options)).Kind;
    }
}
