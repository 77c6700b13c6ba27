using System.Buffers.Binary;
using SeqAlign.Formats;
using SeqAlign.Text;

using static SeqAlign.Tests.Formats.SampleFiles;

namespace SeqAlign.Tests.Formats;

/// <summary>Files that do not say plainly what they are. F and R stand for two primers.</summary>
public class ReaderGuessTests
{
    private const string Forward = "TACGCCCCTAGACAGTTC";
    private const string Reverse = "TTACTTCCCCAATATTTGAG";

    [Theory]
    [InlineData("Peptide\nIDADKW\nTEVPCH\n", "IDADKW=IDADKW TEVPCH=TEVPCH")]
    [InlineData("Id,Consequence,Peptide\nv1,missense,IDADKWSIGSWKFM\n", "v1=IDADKWSIGSWKFM")]
    [InlineData("Gene,RefSeq,Primer\ng,NM_000546,{F}\n", "g={F}")]
    [InlineData("Seq,Name,Primer sequence\n1,f,{F}\n", "f={F}")]
    [InlineData("Primer,Valid,Plasmid,Sequence\nf,x,p,{F}\n", "f={F}")]
    [InlineData("Tm,geneid,aaseq\n1,g,MKV\n", "g=MKV")]
    [InlineData("Tm,SampleID,ProteinSequence\n1,g,MKV\n", "g=MKV")]
    [InlineData(",Sequence,Tm\nf,{F},58\n", "f={F}")]
    [InlineData("Name,Primer\nf,{F}\nr,{R}\n", "f={F} r={R}")]
    [InlineData("Order of May\nName;Oligo;Note\nf;5'-{F}-3';good\n", "f={F}")]
    [InlineData("Name,Sequence\nf,Müller\n", "f=Müller")]
    [InlineData("fwd\t{F}\nrev\t{R}\n", "fwd={F} rev={R}")]
    [InlineData("fwd  {F}\nrev {R}\n", "fwd={F} rev={R}")]
    [InlineData("{F},fwd\n{R},rev\n", "fwd={F} rev={R}")]
    [InlineData("1\t{F}\n2\t{R}\n", "1={F} 2={R}")]
    [InlineData("1\t{F}\n19\t{R}\n", "test={F}{R}")]
    [InlineData("| Name | Sequence |\n|:--|---|\n| f | `{F}` |\n", "f={F}")]
    [InlineData("\"Id\",\"Sequence\"\n\"a\",\"NA\"\n", "a=NA")]
    [InlineData("Id\tLength\tSequence\na\t2\tNA\nTotal\t0\t\n", "a=NA Total=")]
    [InlineData(">P1;a\nSome protein\nMKV\nLA*\nC;Species: x\n>DL;b\n\nAC*\n", "a=MKVLA b=AC")]
    [InlineData(">F1;size=3\n{F}\n{F}\n", "F1;size=3={F}{F}")]
    [InlineData("##gff-version 3\nc\tx\tCDS\t1\t9\t.\t+\t0\tID=a\n##FASTA\n>c\n{F}\n", "c={F}")]
    [InlineData("LOCUS       pA 2 bp\nACCESSION   <unknown id>\nVERSION     unknown.1\nORIGIN\n 1 ac\n//\n", "pA=ac")]
    [InlineData("Kalign (3.3.5) multiple sequence alignment\n\na hemoglobin  AC\nb  A-\n", "a=AC b=A-")]
    [InlineData(" 2 6\none ACG\ntwo A?G\n\nTTT\nT-T\n", "one=ACGTTT two=ANGT-T")]
    [InlineData("2 6\none ACG\ntwo A-G\n\none TTT\ntwo T-T\n", "one=ACGTTT two=A-GT-T")]
    [InlineData("2 6\none\nMKV\nLLE\ntwo\nMK?\nLLE\n", "one=MKVLLE two=MKXLLE")]
    [InlineData("2 4\nHomo sapieACGT\nPan       AC GA\n1 2\nx AC\n", "Homo sapie=ACGT Pan=ACGA x=AC")]
    [InlineData("#nexus\n[a [nested]\ncomment]begin taxa;dimensions ntax=2;end;begin characters;dimensions nchar = 5;\n"
        + "format datatype=dna interleave gap=~ matchchar=.;"
        + "matrix\n'it''s a' AC[x]G\nb ..?\n\n'it''s a' T~\nb {A G}.;end;",
        "it's a=ACGT- b=ACNR-")]
    [InlineData(
        "#NEXUS\nbegin data;dimensions ntax=2 nchar=4;format datatype=protein;matrix\na\nAC\nG?\nb ACGT\n;end;",
        "a=ACGX b=ACGT")]
    [InlineData(
        "PileUp\n\n x MSF: 6 Type: N Check: 1 ..\n Name: a Len: 6\n Name: b oo Len: 4\n//\n 1 6\na ~~G TAC\nb A.G T\n",
        "a=--GTAC b=A-GT--")]
    [InlineData("x MSF: 2 ..\nName: a my gene  Len: 2\nName: b Len: 2\n//\na my gene  ACG\nb A-G\n", "a=ACG b=A-G")]
    public void APlainReadingIsTakenWithoutAWord(string text, string expected) =>
        Assert.Equal((Fill(expected), ""), Read(text));

    [Theory]
    [InlineData("Sequences\n>a\n{F}\n", "a={F}", "line 1: 'Sequences' stands above the first header")]
    [InlineData("C; For MODELLER\n\n>P1;a\nstructureX:a:1\nMKV*\n", "a=MKV", "taken for a title")]
    [InlineData("My primers, May\n\n>a one, two\n{F}\n", "a={F}", "taken for a title")]
    [InlineData("{F}\n{R}\n", "test={F}{R}", "joined into one sequence")]
    [InlineData("Name,Sequence,Tm\nf,{F},58\nTotal,,58\n", "f={F}", "line 3: the row sums up the table")]
    [InlineData("Name,Sequence\nf,NA\nr,{R}\n", "f= r={R}", "line 2: the row has 'NA' for a sequence")]
    [InlineData("Name,Sequence (3'-5')\nf,{F}\n", "f={F}", "runs from 3' to 5'")]
    [InlineData("Name,sequence_3_to_5\nf,{F}\n", "f={F}", "runs from 3' to 5'")]
    [InlineData("Name,Tm,Bases\nf,58,{F}\n", "f={F}", "column 3 is taken for the letters, and column 1 for the ids")]
    [InlineData("58,f,{F}\n", "f={F}", "column 3 is taken for the letters, and column 2 for the ids")]
    [InlineData(">a {F}\n", "a=", "its header seems to hold its letters")]
    [InlineData(">a\n>b\n", "a= b=", "every record is empty")]
    [InlineData("2 4\none ACGT\ntwo ..A.\n", "one=ACGT two=ACAT", "taken for the first row's letter")]
    public void AGuessIsToldOf(string text, string expected, string warning)
    {
        (string records, string warnings) = Read(text);
        Assert.Equal(Fill(expected), records);
        Assert.Contains(warning, warnings, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("forward\n{F}\nreverse\n{R}\n", "line 1: 'forward' looks like a name")]
    [InlineData("Insulin\nMALWMRLLPLLALLALWG\n", "line 1: 'Insulin' looks like a name")]
    [InlineData("Name,Forward,Reverse\np,{F},{R}\n", "could each be the sequence")]
    [InlineData(">P1;a\nSome protein\nMKV\n", "has no closing '*'")]
    [InlineData("2 6\none ACGTAC\ntwo ACG\n", "states 2 rows of 6 columns")]
    [InlineData("2 3\nA C\nG T\nC A\nT G\n", "could be interleaved or one after another")]
    [InlineData("#NEXUS\nbegin trees; tree a = (a,b); end;", "no DATA or CHARACTERS block")]
    [InlineData("#NEXUS\nbegin data;dimensions ntax=2 nchar=2;matrix\na AC\n", "no closing ';'")]
    [InlineData("#NEXUS\nbegin data;dimensions ntax=2 nchar=2;matrix\na AC\n;", "its DIMENSIONS say 2 of 2")]
    [InlineData("#NEXUS\nbegin data;format datatype=standard;matrix\na 01\n;", "holds 'STANDARD' data")]
    [InlineData("x MSF: 6 ..\nName: a Len: 6\n//\na ACG\n", "it has 3 of 6 columns")]
    [InlineData("##gff-version 3\nc\tx\tCDS\t1\t9\t.\t+\t0\tID=a\n", "a GFF file without sequences")]
    [InlineData("a {F}\nb {F}\n\na {R}\nb {R}\n", "line 4: the name 'a' comes again")]
    [InlineData("#=SQ a 1.0\na {F}\n", "a SELEX alignment")]
    [InlineData("data/one.seq\ndata/two.seq\n", "is in no known format")]
    [InlineData("Protein\nP53_HUMAN\nP04637\n", "is not a sequence")]
    [InlineData("#MEGA\n#a\n{F}\n#b\n{R}\n", "a MEGA file")]
    [InlineData(";; saved\n;note\none\n{F}\n", "a MASE")]
    [InlineData(";note\none\n{F}\n;note\ntwo\n{R}\n", "a MASE")]
    [InlineData("> 1:1-18 + a\n{F}\n=\n", "an XMFA file")]
    [InlineData("#FormatVersion Mauve1\n> 1:1-18 + a\n{F}\n", "an XMFA file")]
    [InlineData("r\t0\tc\t1\t60\t18M\t*\t0\t0\t{F}\t*\n", "a SAM file")]
    [InlineData("[\n  {\n    \"QueryId\": \"a\"", "a JSON file")]
    [InlineData("<Objs Version=\"1.1.0.1\">", "a Clixml file")]
    [InlineData("   A  C  G  T\nA  1 -1 -1 -1\n", "a substitution matrix")]
    public void WhatCannotBeReadIsNamed(string text, string message) =>
        Assert.Contains(message, Assert.Throws<SeqAlignException>(() => Read(text)).Message, StringComparison.Ordinal);

    [Theory]
    [InlineData("x.a3m", ">ss_pred\nHHC\n>q\nMKV\n>h\naMklK-\n>i\nMeKVw\n", "-M--KV- aMklK-- -Me-KVw", false)]
    [InlineData("x.a2m", ">q\nMaK\n>h\nMKe\n", "MaK- M-Ke", false)]
    [InlineData("x.a2m", ">q\nMaK.\n>h\nM.Ke\n", "MaK- M-Ke", false)]
    [InlineData("x.fa", ">q\nMaK\n>h\nMKe\n", "MaK MKe", false)]
    [InlineData("x.fa", ">q\nMK\n>h\nMeK\n", "M-K MeK", true)]
    [InlineData("x.fa", ">q\nAC?T\n>h\n????\n", "ACNT NNNN", false)]
    public void InsertionsAndMissingDataBecomeColumns(string name, string text, string expected, bool warns)
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory();
        string path = Path.Combine(folder.FullName, name);
        File.WriteAllText(path, text);
        List<string> warnings = [];
        IReadOnlyList<SequenceRecord> rows = new SequenceFileReader(warnings.Add).ReadRows(path).Single();
        folder.Delete(recursive: true);
        Assert.Equal(expected, string.Join(' ', rows.Select(row => row.Sequence)));
        Assert.Equal(warns ? 1 : 0, warnings.Count);
    }

    [Fact]
    public void ALegacyCodePageIsToldOfOnce()
    {
        List<string> warnings = [];
        byte[] bytes = [.. ">a"u8, 0xE9, .. "\nAC\n>b"u8, 0xE9, .. "\nAC\n"u8];
        Assert.Equal(2, new SequenceFileReader(warnings.Add).ReadStream(new MemoryStream(bytes), "x").Count());
        Assert.StartsWith("x, line 1: the text is not UTF-8", Assert.Single(warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void AQualityKeepsItsApostrophe() =>
        Assert.Equal(
            ["'+II", "+III"],
            SequenceFile.Parse("Id,Sequence,Quality\na,ACGT,'+II\nb,ACGT,'+III", "x").Select(read => read.Quality));

    [Fact]
    public void SnapGeneIsReadOrFoundCutShort()
    {
        static byte[] Packet(byte type, byte[] data)
        {
            byte[] packet = [type, 0, 0, 0, 0, .. data];
            BinaryPrimitives.WriteInt32BigEndian(packet.AsSpan(1), data.Length);
            return packet;
        }

        byte[] file =
        [
            .. Packet(9, [.. "SnapGene"u8, 0, 1, 0, 1, 0, 1]), .. Packet(6, Utf8("<Notes/>")),
            .. Packet(0, [1, .. "ACgt"u8]),
        ];
        SequenceRecord Open(byte[] bytes) => SequenceReader.Read(
            new MemoryStream(bytes), "p 1.dna", FileLimits.Default).Single();
        Assert.Equal(("p_1", "circular", "ACgt"), (Open(file).Id, Open(file).Description, Open(file).Sequence));
        Assert.All(
            Enumerable.Range(13, file.Length - 13),
            length => Assert.Throws<SeqAlignException>(() => Open(file[..length])));
    }

    [Theory]
    [InlineData("  A C G\nA 2\nC \u22123 4\nG \u20131 -5 6\n")]
    [InlineData("  A C G\nG 6\nA 2 -3 -1\nC 4 -5\n")]
    [InlineData(",A,C,G\nA,2,-3,-1\nC,,4,-5\nG,,,6\n")]
    public void ATriangleIsMirrored(string text)
    {
        SubstitutionMatrix matrix = MatrixFile.Parse(text, "x");
        Assert.Equal(
            [2, -3, -1, -3, 4, -5, -1, -5, 6], "ACG".SelectMany(row => "ACG".Select(column => matrix[row, column])));
    }

    [Fact]
    public void MangledFilesAreReadOrRefused()
    {
        string[] samples =
        [
            " 2 6\none ACG\ntwo A?G\n\nTTT\nT.T\n", ">P1;a\nSome protein\nMKV*\n",
            "x MSF: 6 ..\nName: a Len: 3\n//\na ACG\n",
            "#NEXUS\nbegin data;dimensions ntax=2 nchar=2;format interleave matchchar=.;"
                + "matrix\n'a' A{CG}\nb [x]..\n;end;",
            $"| Name | Primer |\n|-|-|\n| f | {Forward} |\nTotal||\n", $"a\t{Forward}\nb\t{Reverse}\n",
        ];
        var random = new Random(16);
        for (int trial = 0; trial < 3_000; trial++)
        {
            string text = samples[trial % samples.Length];
            for (int change = random.Next(1, 4); change > 0; change--)
            {
                int place = random.Next(text.Length);
                text = text.Remove(place, Math.Min(random.Next(4), text.Length - place - 1))
                    .Insert(place, random.GetString("\n\t ;=,'\"[]{}>*09A.|é", random.Next(3)));
            }

            Assert.True(Record.Exception(() => Read(text)) is null or SeqAlignException, text);
        }
    }

    private static string Fill(string text) =>
        text.Replace("{F}", Forward, StringComparison.Ordinal).Replace("{R}", Reverse, StringComparison.Ordinal);

    private static (string Records, string Warnings) Read(string text)
    {
        List<string> warnings = [];
        SequenceRecord[] records = [.. new SequenceFileReader(warnings.Add).Parse(Fill(text), "test.txt")];
        return (
            string.Join(' ', records.Select(record => $"{record.Id}={record.Sequence}")),
            string.Join('\n', warnings));
    }
}
