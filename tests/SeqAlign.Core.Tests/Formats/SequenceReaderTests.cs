using System.Buffers.Binary;
using System.IO.Compression;
using SeqAlign.Formats;
using SeqAlign.Text;

using static SeqAlign.Tests.Formats.SampleFiles;

namespace SeqAlign.Tests.Formats;

public class SequenceReaderTests
{
    private static readonly FileLimits Small = new()
    {
        SequenceLength = 300_000,
        HeaderLength = 100_000,
        LineLength = 200_000,
        RecordLines = 400_000,
        RecordBytes = 2_000_000,
        AlignmentRows = 1_000,
        AlignmentSize = 100_000,
    };

    public static TheoryData<string> Samples => [.. SampleFiles.Sequences];

    [Theory]
    [MemberData(nameof(Samples))]
    public void EverySavedFormGivesTheSameRecords(string sample)
    {
        foreach (byte[] bytes in SavedForms(sample))
        {
            SequenceRecord[] records = [.. Read(new TrickleStream(bytes, 7))];
            Assert.Equal("a=ACGTACGTACGT b=GGCCGGCCGGCC", Show(records));
            Assert.Equal(
                [sample is Clustal or Phylip or Nexus or SampleFiles.List ? "" : "café au lait", ""],
                records.Select(record => record.Description));
            Assert.Equal(sample == Fastq ? "@IIIIIIIII@+" : null, records[0].Quality);
        }
    }

    [Theory]
    [InlineData("", "")]
    [InlineData("; only a comment\n", "")]
    [InlineData(">a\n>b\nAC-gt*\n>\nA", "a= b=AC-gt* =A")]
    [InlineData("> a\tnote\n 1 AC GT 4\n;note\nA\u00A0C\u200B\n\uFEFF>b\nA1", "a=ACGTAC b=A1")]
    [InlineData(">a\nAC\n\u00A0\n\u3000>b\nGG", "a=AC b=GG")]
    [InlineData("@a\n\n+\n\n@b\nA\n+\n@\n@c\n+\n", "a= b=A c=")]
    [InlineData("ACGT\nacgt", "test=ACGTacgt")]
    [InlineData("  1 mkvlaagivl llaqesw\n 18 qq\n//\n", "test=mkvlaagivlllaqeswqq")]
    [InlineData("ORIGIN\n  1 acgtacgtac gt\n//\n", "test=acgtacgtacgt")]
    [InlineData("Primers\n\nname;SEQUENCE\np1;AC GT\n;\np2;GGCC\n", "p1=ACGT p2=GGCC")]
    [InlineData(
        "Table 1, primer sequence\nsep=,\nPrimer,Sequence (5'-3'),Tm\n#1,ACGT,55\n# note, here\np2,GG\n",
        "#1=ACGT p2=GG")]
    [InlineData("\tId\tSeq\n\ta\tAC\n1\tb\t\n", "a=AC b=")]
    [InlineData(";Id;Seq\n;a;AC\n;Id;Seq\n;b;GG\n", "a=AC b=GG")]
    [InlineData("#id,sequence\na,AC\n", "a=AC")]
    [InlineData("ID   ,Sequence\na,AC\n", "a=AC")]
    [InlineData("Sequence\nACGT\nGG\n", "ACGT=ACGT GG=GG")]
    [InlineData("Sequence ID,Protein sequence\n\"'=a \"\"x\"\"\",\"MK\nVL\"\n", "=a \"x\"=MKVL")]
    [InlineData(
        "GBSYN1.SEQ  Genetic Sequence Data Bank\n\nLOCUS       n 2 bp\nVERSION     X1.2\nORIGIN\n 1 ac\n//\n",
        "X1.2=ac")]
    [InlineData("ID   X1; SV 3; linear; 2 BP.\nAC   X1;\nSQ\n ac 2\n//\n", "X1.3=ac")]
    [InlineData("CLUSTAL W\n\nsame AC\nsame A-\n\nsame GT\nsame .T\n", "same=ACGT same=A--T")]
    [InlineData("CLUSTAL W(1.4) multiple sequence alignment\n\na  ACGTACGT-- AC 10\n", "a=ACGTACGT--AC")]
    [InlineData("CLUSTAL\u00A0W\n\na\u00A0AC\n\u00A0\u00A0*\u00A0*\n", "a=AC")]
    [InlineData("```csv\nid,sequence,tm\n,,°C\na,AC,5\n```\n", "a=AC")]
    public void ReadsWhatPeopleWrite(string text, string expected) =>
        Assert.Equal(expected, Show(SequenceReader.Parse(text, "test.txt")));

    [Theory]
    [InlineData(">a\nAC\n>b\nAC>c\nGG", 1, "line 4: a '>' is in a sequence")]
    [InlineData(">a\nAC\n>b\nA\u0002C", 1, "line 4: the control character U+0002")]
    [InlineData("ACGT\n>a\nAC", 0, "line 1: there is text before the first FASTA header, on line 2")]
    [InlineData("@a\nA\n+\nI\n@b\nACGT\n+\nII", 1, "line 8: read 'b' has 4 letters but 2 qualities")]
    [InlineData("@a\nACGT\n+\nIIIII\n", 0, "line 4: read 'a' has 4 letters but 5 qualities")]
    [InlineData("@a\nACGT\n+\nII\n@b\nACGT\n+\nIIII\n", 0, "line 4: read 'a' has 4 letters but 2 qualities")]
    [InlineData("@a\nAC\n+\n\n@b\nAC\n+\nII\n", 0, "line 3: read 'a' has 2 letters but 0 qualities")]
    [InlineData("@a\nAC\n+\n@b\nAC\n+\nII\n", 0, "line 3: read 'a' has 2 letters but 0 qualities")]
    [InlineData("@a\nACG\n+\nI I\n", 0, "line 4: the qualities of read 'a' hold a character")]
    [InlineData("@a\nAC\n@b\nAC\n+\nII\n", 0, "line 3: read 'a' ends without its '+' line")]
    [InlineData("@a\nA\n+\nI\nACGT\n", 1, "line 5: expected a FASTQ header")]
    [InlineData("LOCUS a 4 bp\nORIGIN\n 1 acgt\n", 0, "line 3: entry 'a' is cut off")]
    [InlineData("LOCUS a 5 bp\nORIGIN\n 1 acgt\n//", 0, "line 4: entry 'a' has 4 letters, but its first line says 5")]
    [InlineData("LOCUS a 5 bp\nCONTIG join(X:1..5)\n//", 0, "line 3: entry 'a' has no sequence")]
    [InlineData("id,sequence\na,AC\nb,c,GG\n", 1, "line 3: the row has 3 cells, but the header has 2")]
    [InlineData("id,sequence\na,AC\nb,\"GG\nc,TT\n", 1, "line 3: a cell starts with a quote that is never closed")]
    [InlineData(
        "id,forward sequence,reverse sequence\na,AC,GT\n",
        0,
        "line 1: the columns 'forward sequence' and 'reverse sequence'")]
    [InlineData("# STOCKHOLM 1.0\na AC\n//\n# STOCKHOLM 1.0\na AC\n", 1, "line 5: the alignment is cut off")]
    [InlineData("CLUSTAL W\n\na AC\nb AC\n\na AC\nc AC\n", 0, "line 7: expected row 'b'")]
    [InlineData("CLUSTAL W\n\na AC\nb AC\n\na AC\n", 0, "line 4: row 'b' has 2 columns, but 'a' has 4")]
    [InlineData("These are my notes\n", 0, "line 1: 'These are my notes' is not a sequence")]
    [InlineData("fwd\tACGTACGTACGTACGTACGTACGTACGTACGTACGT!\n", 0, "is not a sequence")]
    [InlineData("p1,ACGT\n", 0, "line 1: 'p1,ACGT' is not a sequence")]
    public void AFaultNamesItsLineAfterTheEarlierRecords(string text, int kept, string message)
    {
        foreach (string ending in new[] { "\n", "\r\n", "\r" })
        {
            (int count, SeqAlignException fault) =
                ReadToFault(new TrickleStream(Utf8(text.ReplaceLineEndings(ending)), 1));
            Assert.Equal(kept, count);
            Assert.StartsWith("test, line ", fault.Message, StringComparison.Ordinal);
            Assert.Contains(message, fault.Message, StringComparison.Ordinal);
        }
    }

    [Theory]
    [InlineData("PK\u0003\u0004....word/document.xml", "a Word document")]
    [InlineData("PK\u0003\u0004....xl/workbook.xml", "an Excel workbook")]
    [InlineData("\u00D0\u00CF\u0011\u00E0\u00A1", "a Word or Excel file")]
    [InlineData("{\\rtf1 ACGT}", "Rich Text")]
    [InlineData("%PDF-1.7", "a PDF")]
    [InlineData("BZh91AY&SY", "bzip2")]
    [InlineData("BAM\u0001", "a BAM file")]
    [InlineData("@HD\tVN:1.6\n", "a SAM file")]
    [InlineData("<!DOCTYPE html>", "a web page")]
    [InlineData("ELF\0\0\0", "not plain text")]
    public void AForeignFileIsNamed(string start, string name)
    {
        SeqAlignException fault = ReadToFault(new MemoryStream(System.Text.Encoding.Latin1.GetBytes(start))).Fault;
        Assert.Equal("UnsupportedFormat", fault.ErrorId);
        Assert.Contains(name, fault.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(65_534)]
    [InlineData(65_535)]
    [InlineData(65_536)]
    [InlineData(65_537)]
    [InlineData(2_500_000)]
    public void LinesLongerThanTheBufferAreWhole(int length)
    {
        string letters = new(new Random(length).GetItems<char>("ACGT", length));
        string header = letters.ToLowerInvariant();
        string[] texts = [$">a {header}\r\n{letters}\r\n>b\r\nA",
            $"@a {header}\r\n{letters} \r\n+{header}\r\n{letters} \r\n@b\nA\n+\nI",
            $"id,description,seq\na,{header},{letters}\nb,,A"];
        foreach (string text in texts)
        {
            Assert.Equal([("a", header, letters), ("b", "", "A")],
                SequenceReader.Parse(text, "test").Select(record => (record.Id, record.Description, record.Sequence)));
        }
    }

    [Fact]
    public void HowTheBytesArriveChangesNothing()
    {
        var random = new Random(5);
        string[] oddities =
        [
            "\n", "\n", "\r\n", "\r\n", "\r", "\n\n", "\n>id text\n", "\n;note\n", " ", "7", "@", "[", "`", "{", "é",
            ".",
        ];
        for (int trial = 0; trial < 200; trial++)
        {
            string text = $">a\n{new string('A', 4096)}\n"
                + string.Concat(
                    random.GetItems(oddities, 60).Select(
                        odd => random.GetString("ACGTZaz*-", random.Next(70)) + odd)) + "\nA>";
            List<SequenceRecord> whole = [], trickled = [];
            Assert.Equal(
                Assert.Throws<SeqAlignException>(
                    () => trickled.AddRange(Read(new TrickleStream(Utf8(text), 1)))).Message,
                Assert.Throws<SeqAlignException>(() => whole.AddRange(Read(new MemoryStream(Utf8(text))))).Message);
            Assert.Equal(Show(trickled), Show(whole));
        }
    }

    [Fact]
    public void AWindowsByteAmongUtf8SpoilsNothingElse() =>
        Assert.Equal("é€β", Read(new MemoryStream([.. ">é"u8, 0x80, .. "β"u8])).Single().Id);

    [Fact]
    public void APositionNumberIsDroppedWhereverTheBufferEnds()
    {
        for (int length = 65_525; length < 65_540; length++)
        {
            string letters = new('A', length);
            Assert.Equal(
                letters + "C12345C", SequenceReader.Parse($">a\n{letters} 12345 C12345C", "test").Single().Sequence);
        }
    }

    [Theory]
    [InlineData(CompressionLevel.NoCompression)]
    [InlineData(CompressionLevel.Optimal)]
    public void GzipCutAnywhereIsAnErrorAndGivesNoPartialRecord(CompressionLevel level)
    {
        byte[] first = Gzip(Utf8(Fasta), level);
        byte[] both = [.. first, .. first];
        Assert.Equal(4, Read(new MemoryStream(both)).Count());
        foreach (int length in Enumerable.Range(2, both.Length - 2).Where(length => length != first.Length))
        {
            List<SequenceRecord> records = [];
            Assert.Equal(
                "InvalidGzip",
                Assert.Throws<SeqAlignException>(
                    () => records.AddRange(Read(new MemoryStream(both[..length])))).ErrorId);
            Assert.All(records, record => Assert.Equal(12, record.Length));
            Assert.True(length < first.Length || records.Count > 0);
        }
    }

    [Fact]
    public void DamagedGzipIsAnError()
    {
        byte[] packed = Gzip(Utf8(Fasta));
        Assert.Contains(
            "followed by other bytes",
            ReadToFault(new MemoryStream([.. packed, .. "more"u8])).Fault.Message,
            StringComparison.Ordinal);
        packed[^6] ^= 1;
        Assert.Contains("is damaged", ReadToFault(new MemoryStream(packed)).Fault.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void BgzipCutBetweenBlocksIsAnError()
    {
        byte[] end = Convert.FromHexString("1f8b08040000000000ff0600424302001b0003000000000000000000");
        byte[] block = [.. end[..18], .. Gzip(Utf8(Fasta))[10..]];
        BinaryPrimitives.WriteUInt16LittleEndian(block.AsSpan(16), (ushort)(block.Length - 1));
        Assert.Equal(4, Read(new TrickleStream([.. block, .. block, .. end], 5)).Count());
        Assert.Contains(
            "cut off", ReadToFault(new MemoryStream([.. block, .. block])).Fault.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(7)]
    [InlineData(100_000)]
    public void JoinedAndPaddedGzipIsWhole(int bytesAtOnce)
    {
        byte[] plain = Gzip(Utf8(Fasta));
        byte[] end = Convert.FromHexString("1f8b08040000000000ff0600424302001b0003000000000000000000");
        byte[] block = [.. end[..18], .. plain[10..]];
        BinaryPrimitives.WriteUInt16LittleEndian(block.AsSpan(16), (ushort)(block.Length - 1));
        Stream Open(byte[] bytes) => new TrickleStream(bytes, bytesAtOnce);
        foreach (int zeros in new[] { 0, 1, 2, 512, 200_000 })
        {
            Assert.Equal(4, Read(Open([.. block, .. end, .. plain, .. new byte[zeros]])).Count());
            Assert.Equal(4, Read(Open([.. plain, .. block, .. end, .. new byte[zeros]])).Count());
            Assert.Equal("InvalidGzip", ReadToFault(Open([.. block, .. new byte[zeros]])).Fault.ErrorId);
            Assert.Equal("InvalidGzip", ReadToFault(Open([.. plain, .. new byte[zeros + 1], .. plain])).Fault.ErrorId);
            Assert.Equal("InvalidGzip", ReadToFault(Open([.. plain, .. plain[1..], .. new byte[zeros]])).Fault.ErrorId);
        }
    }

    [Theory]
    [InlineData(">a\n", "ACGT", "SequenceTooLarge")]
    [InlineData("2 5\n", "a ACGT\n", "AlignmentTooLarge")]
    [InlineData("#NEXUS\nbegin data;dimensions nchar=4;matrix\n", "a ACGT\n", "AlignmentTooLarge")]
    [InlineData("#NEXUS\n", "[ comment\n", "RecordTooLarge")]
    [InlineData("x MSF: 4 ..\n", "Name: a Len: 4\n", "AlignmentTooLarge")]
    [InlineData("##gff-version 3\n", "a\tb\n", "RecordTooLarge")]
    [InlineData(">a\n", "ACGT\n", "SequenceTooLarge")]
    [InlineData("A", "ACGT", "SequenceTooLarge")]
    [InlineData("@a\n", "ACGT\n", "SequenceTooLarge")]
    [InlineData(">", "a", "HeaderTooLarge")]
    [InlineData("LOCUS a\nDEFINITION a\n", "   more\n", "HeaderTooLarge")]
    [InlineData("id,sequence\na,", "A", "LineTooLarge")]
    [InlineData("id,sequence\na,\"", "A\n", "LineTooLarge")]
    [InlineData("\n", "\n", "RecordTooLarge")]
    [InlineData("#", "#", "RecordTooLarge")]
    [InlineData(">a\nA\n", "\r\n", "RecordTooLarge")]
    [InlineData(">a\nA\n", " ", "RecordTooLarge")]
    [InlineData(">a\nA\n", "; a comment\n", "RecordTooLarge")]
    [InlineData("id,sequence\n", ",\n", "RecordTooLarge")]
    [InlineData("LOCUS a\n", "COMMENT a\n", "RecordTooLarge")]
    [InlineData("# STOCKHOLM 1.0\n", "#=GF CC a\n", "RecordTooLarge")]
    [InlineData("# STOCKHOLM 1.0\n", "a ACGT\n", "AlignmentTooLarge")]
    [InlineData("CLUSTAL W\n", "a A\n", "AlignmentTooLarge")]
    public void AGzipWithoutEndIsRefused(string start, string refrain, string errorId)
    {
        using var endless =
            new EndlessStream(Gzip(Utf8(start)), Gzip(Utf8(string.Concat(Enumerable.Repeat(refrain, 10_000)))));
        Assert.Equal(
            errorId,
            Assert.Throws<SeqAlignException>(() => SequenceReader.Read(endless, "test", Small).ToList()).ErrorId);
    }

    [Fact]
    public void LimitsHoldForEachRecordAndNotTheFile()
    {
        using var endless =
            new EndlessStream([], Utf8($">a\n{new string('A', Small.SequenceLength)}\n{new string('\n', 100_000)}"));
        Assert.Equal(12, SequenceReader.Read(endless, "test", Small).Take(12).Count());
    }

    [Fact]
    public void AnAlignmentOfEndlessRowsIsRefused()
    {
        using var endless = new EndlessStream([], Utf8(">a\nAC\n"));
        Assert.Equal(
            "AlignmentTooLarge",
            Assert.Throws<SeqAlignException>(() => AlignmentReader.ReadAll(endless, "test", Small).ToList()).ErrorId);
    }

    [Fact]
    public void CancellationStopsAReadInsideARecord()
    {
        using var endless = new EndlessStream(Utf8(">a\n"), Utf8("ACGT\n"));
        Assert.Throws<OperationCanceledException>(
            () => SequenceReader.Read(
                endless, "test", Small, warn: null, new CancellationToken(canceled: true)).ToList());
    }

    private static IEnumerable<SequenceRecord> Read(Stream bytes) =>
        SequenceReader.Read(bytes, "test", FileLimits.Default);

    private static string Show(IEnumerable<SequenceRecord> records) =>
        string.Join(' ', records.Select(record => $"{record.Id}={record.Sequence}"));

    private static (int Count, SeqAlignException Fault) ReadToFault(Stream bytes)
    {
        List<SequenceRecord> records = [];
        SeqAlignException fault = Assert.Throws<SeqAlignException>(() => records.AddRange(Read(bytes)));
        return (records.Count, fault);
    }
}
