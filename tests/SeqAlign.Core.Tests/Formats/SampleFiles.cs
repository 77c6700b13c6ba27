using System.IO.Compression;
using System.Text;

namespace SeqAlign.Tests.Formats;

/// <summary>The same two records in each format, for the tests and as the fuzzer's seeds.</summary>
internal static class SampleFiles
{
    public const string Fasta = ">a café au lait\nACGTACGTAC\nGT\n>b\nGGCCGGCCGGCC\n";
    public const string Fastq =
        "@a café au lait\nACGTACGTAC\nGT\n+\n@IIIIIIIII\n@+\n@b\nGGCCGGCCGGCC\n+b\n@#;>IIIIIIII\n";
    public const string Table = "Id,Description,Sequence\na,\"café au lait\",ACGTACGTACGT\nb,,GGCCGGCCGGCC\n";
    public const string Clustal =
        "CLUSTAL W (1.83) multiple sequence alignment\n\na    ACGTACGT 8\nb    GGCCGGCC 8\n      * :\n\n"
        + "a    ACGT\nb    GGCC\n";
    public const string Stockholm =
        "# STOCKHOLM 1.0\n#=GS a DE café au\n#=GS a DE lait\na ACGTACGT\nb GGCCGGCC\n#=GC SS_cons ..<<>>..\n"
        + "\na ACGT\nb GGCC\n//\n";
    public const string Phylip = " 2 12\na  ACGTAC GT\nb  GGCCGG CC\n\nACGT\nGGCC\n";
    public const string Nexus =
        "#NEXUS\n[café]\nbegin data;\ndimensions ntax=2 nchar=12;\n"
        + "format datatype=dna interleave matchchar=.;\nmatrix\n'a' ACGTACGT\nb GGCC{G}GCC\n\na ACGT\nb GGCC\n"
        + ";\nend;\n";
    public const string Msf =
        "PileUp\n\n x MSF: 12 Type: N Check: 1 ..\n\n Name: a café au lait Len: 12\n Name: b oo Len: 12\n\n"
        + "//\n\n 1 12\na ACGTACGTAC GT\nb GGCCGGCCGG CC\n";
    public const string Pir = ">DL;a\ncafé au lait\nACGTACGTAC GT*\n>DL;b\n\nGGCCGGCCGGCC*\n";
    public const string Gff = "##gff-version 3\na\tx\tCDS\t1\t9\t.\t+\t0\tID=a\n##FASTA\n" + Fasta;
    public const string List = "a\tACGTACGTACGT\nb\tGGCCGGCCGGCC\n";
    public const string Matrix = "# A comment\n   A  é  -\nA  2 -1 -0.5\né -3  4 -2\n- -1 -6  0\n";
    public const string MatrixCsv = ",A,é,-\nA,2,-1,-0.5\né,-3,4,-2\n-,-1,-6,0\n";

    public const string GenBank = """
        LOCUS       NAME1                     12 bp    DNA     linear   SYN 01-JAN-2020
        DEFINITION  café au
                    lait.
        ACCESSION   a
        COMMENT     The next lines only look like keywords:
                    ORIGIN unknown, see https:
                    //example.org
        FEATURES             Location/Qualifiers
             source          1..12
        ORIGIN
                1 ACGTACGTAC GT
        //
        LOCUS       b                         12 bp    DNA     linear   SYN 01-JAN-2020
        DEFINITION  .
        ACCESSION   .
        ORIGIN
                1 GGCCGGCCGG CC
        //

        """;

    public const string Embl = """
        ID   a; linear; DNA; STD; SYN; 12 BP.
        XX
        DE   café au
        DE   lait
        SQ   Sequence 12 BP;
             ACGTACGTAC GT        12
        //
        ID   B_NAME   Reviewed;   12 AA.
        AC   b; other;
        SQ   SEQUENCE   12 AA;
             GGCCGGCCGG CC
        //

        """;

    public static readonly string[] Sequences =
        [Fasta, Fastq, Table, Clustal, Stockholm, GenBank, Embl, Phylip, Nexus, Msf, Pir, Gff, List];

    public static byte[] Utf8(string text) => Encoding.UTF8.GetBytes(text);

    public static byte[] Gzip(byte[] bytes, CompressionLevel level = CompressionLevel.Fastest)
    {
        var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, level))
        {
            gzip.Write(bytes);
        }

        return packed.ToArray();
    }

    /// <summary>A text as people and their programs save it.</summary>
    public static IEnumerable<byte[]> SavedForms(string text)
    {
        Encoding[] encodings =
            [Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.UTF32, Encoding.Latin1];
        string[] layouts =
        [
            text, text.ReplaceLineEndings("\r\n"), text.ReplaceLineEndings("\r"), text.ReplaceLineEndings("\r\r\n"),
            text.ReplaceLineEndings(" \t\n"),
            text.TrimEnd(), "\n\n" + text + "\n \n", "# A note, saved today\n" + text + "# The end\n", text + "\u001A",
        ];
        return layouts.SelectMany(layout => encodings.SelectMany(encoding => new[]
        {
            encoding.GetBytes(layout), [.. encoding.GetPreamble(), .. encoding.GetBytes(layout)],
                Gzip([.. encoding.GetPreamble(), .. encoding.GetBytes(layout)]),
        }));
    }
}
