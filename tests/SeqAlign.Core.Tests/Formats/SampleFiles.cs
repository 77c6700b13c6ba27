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

    public const string AnnotatedGenBank = """"
        LOCUS       p                         30 bp    DNA     circular SYN 01-JAN-2020
        FEATURES             Location/Qualifiers
             source          1..30
             CDS             complement(join(<2..7,
                             11..>20))
                             /note="a wrapped note with a
                             /slash and a
                             #hash"
                             /codon_start=2
                             /translation="KKK
                             KK"
                             /product="café ""au
                             lait"""
             CDS             join(25..30,1..6)
                             /gene=round
                             /transl_table=11
                             /transl_except=(pos:1..3,aa:Sec)
        ORIGIN
                1 tgataaccgg ttaaccggtt acgtgtgaaa
        //

        """";

    public const string AnnotatedGff = "##gff-version 3\np\t.\tregion\t1\t30\t.\t+\t.\tIs_circular=true\n"
        + "p\t.\tCDS\t2\t7\t.\t-\t0\tID=c;Parent=t;product=caf%C3%A9%3B\np\t.\tCDS\t11\t20\t.\t-\t1\tID=c;Parent=t\n"
        + "p\t.\tCDS\t25\t36\t.\t+\t0\tName=round\n##FASTA\n>p\ntgataaccggttaaccggttacgtgtgaaa\n";

    public const string Gtf = "#!genome-build 1\n"
        + "p\tx\ttranscript\t1\t24\t.\t+\t.\tgene_id \"g\"; transcript_id \"t\";\n"
        + "p\tx\texon\t1\t7\t.\t+\t.\tgene_id \"g\"; transcript_id \"t\";\n"
        + "p\tx\texon\t11\t24\t.\t+\t.\tgene_id \"g\"; transcript_id \"t\";\n"
        + "p\tx\tCDS\t3\t7\t.\t+\t0\tgene_id \"g\"; transcript_id \"t\"; gene_name \"a;b\";\n"
        + "p\tx\tCDS\t11\t17\t.\t+\t1\tgene_id \"g\"; transcript_id \"t\"; gene_name \"a;b\";\n"
        + "p\tx\tstop_codon\t18\t20\t.\t+\t0\tgene_id \"g\"; transcript_id \"t\";\n";

    public static readonly byte[] SnapGene = SnapGeneWith("""
        <Features><Feature name="round" type="CDS" directionality="2"><Segment range="25-2"/><Segment range="3-4"/>
        <Segment range="5-8" type="gap"/><Segment range="9-10"/><Q name="transl_table"><V int="2"/></Q>
        <Q name="product"><V text="&lt;html&gt;&lt;i&gt;a&lt;/i&gt; &amp;amp; b&lt;/html&gt;"/></Q></Feature></Features>
        """);

    public static readonly string[] Sequences =
        [Fasta, Fastq, Table, Clustal, Stockholm, GenBank, Embl, Phylip, Nexus, Msf, Pir, Gff, List];

    public static byte[] Utf8(string text) => Encoding.UTF8.GetBytes(text);

    /// <summary>A circle of 30 bases.</summary>
    public static byte[] SnapGeneWith(string features)
    {
        static byte[] Packet(byte type, byte[] data) =>
            [type, 0, 0, (byte)(data.Length >> 8), (byte)data.Length, .. data];
        return
        [
            .. Packet(9, [.. "SnapGene"u8, 0, 1, 0, 1, 0, 1]), .. Packet(0, [1, .. "tgataaccggttaaccggttacgtgtgaaa"u8]),
            .. Packet(10, Utf8(features)),
        ];
    }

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
