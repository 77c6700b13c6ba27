namespace SeqAlign.Formats;

/// <summary>The format that a file's name asks a writer for; a last <c>.gz</c> does not count.</summary>
internal static class FileExtensions
{
    private const string Gzip = ".gz";

    private static readonly string[] OtherTextFormats =
        ["GB", "GBK", "GBFF", "GENBANK", "EMBL", "CSV", "TSV", "ALN", "STO", "SAM", "HTML", "JSON", "VCF", "NWK"];

    private static readonly string[] BinaryFormats =
        ["BAM", "BCF", "CRAM", "BGZ", "BZ2", "XZ", "ZST", "ZIP", "XLS", "XLSX", "DOC", "DOCX", "PDF"];

    /// <summary>FASTA unless the name promises something else, since FASTA files go by many names.</summary>
    public static SequenceFormat ForSequences(string path) => Of(path) switch
    {
        "FQ" or "FASTQ" => SequenceFormat.Fastq,
        string extension when OtherTextFormats.Contains(extension) => throw new SeqAlignException(
            "UnknownFormat",
            $"'{path}' names a format other than FASTA and FASTQ. Use .fasta or .fastq, or {Term.GiveSequenceFormat}."),
        _ => SequenceFormat.Fasta,
    };

    public static AlignmentFormat ForAlignments(string path) => Of(path) switch
    {
        "SAM" => AlignmentFormat.Sam,
        "PAF" => AlignmentFormat.Paf,
        "M8" or "B6" or "BLAST" or "BLAST6" or "OUTFMT6" => AlignmentFormat.Blast,
        "PAIR" or "NEEDLE" or "WATER" or "EMBOSS" or "TXT" => AlignmentFormat.Emboss,
        "FA" or "FASTA" or "FAS" or "FNA" or "FAA" or "AFA" or "MFA" => AlignmentFormat.Fasta,
        "ALN" or "CLUSTAL" or "CLW" => AlignmentFormat.Clustal,
        "STO" or "STK" or "STH" or "STOCKHOLM" => AlignmentFormat.Stockholm,
        "CSV" => AlignmentFormat.Csv,
        "TSV" => AlignmentFormat.Tsv,
        "HTML" or "HTM" => AlignmentFormat.Html,
        "SVG" => AlignmentFormat.Svg,
        "VCF" => AlignmentFormat.Vcf,
        "NWK" or "NEWICK" or "TREE" or "TRE" => AlignmentFormat.Newick,
        "PHY" or "PHYLIP" => AlignmentFormat.Phylip,
        "GFF" or "GFF3" => AlignmentFormat.Gff3,
        "NEX" or "NEXUS" or "NXS" => AlignmentFormat.Nexus,
        _ => throw new SeqAlignException(
            "UnknownFormat",
            $"The name '{path}' does not tell the format. End it in .sam, .paf, .m8, .pair, .fasta, .aln, .sto, "
            + $".phy, .nex, .csv, .tsv, .html, .svg, .vcf, .gff3 or .nwk, or {Term.GiveAlignmentFormat}."),
    };

    public static MatrixFormat ForMatrix(string path) => Of(path) == "CSV" ? MatrixFormat.Csv : MatrixFormat.Text;

    /// <summary>Refuses a name under which text would pass for a broken file of another kind.</summary>
    public static void RequireText(string path)
    {
        if (BinaryFormats.Contains(Of(path)))
        {
            throw new SeqAlignException(
                "UnknownFormat",
                $"Cannot write '{path}': the formats are all text, plain or .gz. "
                + "Excel opens .csv, and samtools turns .sam into BAM.");
        }
    }

    private static string Of(string path)
    {
        string unzipped = path.EndsWith(Gzip, StringComparison.OrdinalIgnoreCase) ? path[..^Gzip.Length] : path;
        return Path.GetExtension(unzipped).TrimStart('.').ToUpperInvariant();
    }
}
