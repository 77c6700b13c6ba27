using static SeqAlign.Tests.Formats.TextFiles;

namespace SeqAlign.Tests.Formats;

/// <summary>Lines among FASTA and FASTQ records that are no letters, and the lines that only look so.</summary>
public class FastaFillerTests
{
    [Theory]
    [InlineData(">a\n{F}\n--\n>b\n{R}\n--\n>c\n{F}\n", "a={F} b={R} c={F}")]
    [InlineData(">a\n{R}\n>b\n{F}\n--\n>c\n{F}\n", "a={R} b={F} c={F}")]
    [InlineData(">a\nACGT\nACGT\n--\n>b\nACGT\nACGA\n", "a=ACGTACGT b=ACGTACGA")]
    [InlineData(">a\nACGT\nAC\n--\n>b\nACGT\nACGT\n", "a=ACGTAC b=ACGTACGT")]
    [InlineData(">a\nACGT\n--\n>b\nACGT\nAC\n", "a=ACGT-- b=ACGTAC")]
    [InlineData(">a\nACGT\nAC\n>b\nACGT\n--\n>c\nACGT\nGG\n", "a=ACGTAC b=ACGT-- c=ACGTGG")]
    [InlineData(">a\nACGT\n--\n>b\nACGA\n--\n", "a=ACGT-- b=ACGA--")]
    [InlineData(">a\n--\n>b\nAC\n", "a=-- b=AC")]
    [InlineData("@a\nAC\n+\n@I\n--\n@b\nGT\n+\n--\n", "a=AC b=GT")]
    [InlineData("a,{F}\n--\nb,{R}\n", "a={F} b={R}")]
    [InlineData(">a\nMkvlaagivl llaqesw\n>b\nAcgt acgtac\n", "a=Mkvlaagivlllaqesw b=Acgtacgtac")]
    [InlineData("#nexus export\n>a\nAC\n", "a=AC")]
    [InlineData(">a\nAC\n\0", "a=AC")]
    [InlineData(">P1;a\nTHIOREDOXIN\nMQIFVKTLT*\n", "a=MQIFVKTLT")]
    public void OnlyLettersAndGapsAreKept(string text, string expected) => AssertReads(text, expected);

    [Theory]
    [InlineData(">a\nSequence unavailable\n>b\n{P}\n", "a= b={P}")]
    [InlineData(">a\nNo UTR is annotated for this transcript\n>b\n{F}\n", "a= b={F}")]
    [InlineData(">a\nNone\n>b\n{F}\n", "a= b={F}")]
    [InlineData(">a\n{F}\nDownloaded on 3 May\n", "a={F}")]
    public void ARemarkIsLeftOutAndToldOf(string text, string expected) => AssertReads(text, expected, "is a remark");

    [Theory]
    [InlineData("x.fa", ">a\nACGTACGT\n>b\n....T..-\n>c\n........\n", "ACGTACGT ACGTTCG- ACGTACGT", true)]
    [InlineData("x.aln", "CLUSTAL W\n\na ACGT\nb ..A.\n\na ACGT\nb ....\n", "ACGTACGT ACATACGT", true)]
    [InlineData("x.csv", "Id,Sequence\na,ACGTACGT\nb,....T...\n", "ACGTACGT ACGTTCGT", true)]
    [InlineData("x.fa", ">a\nACGTACGT\n>b\n.....CG.\n", "ACGTACGT -----CG-", false)]
    [InlineData("x.fa", ">a\nAC.TACGT\n>b\n....T...\n", "AC-TACGT ----T---", false)]
    [InlineData("x.sto", "# STOCKHOLM 1.0\na ACGTACGT\nb ....T...\n//\n", "ACGTACGT ----T---", false)]
    [InlineData("x.a2m", ">ss_pred\nCC.H\n>ss_conf\n99.8\n>q\nMK.V\n>h\nMKgV\n", "MK-V MKgV", false)]
    [InlineData("x.a3m", ">aa_pred\nMKV\n>q\nMKV\n>h\nMKgV\n\0", "MK-V MKgV", false)]
    [InlineData("x.fa", ">a\nACGTAC*GTACGT\n>b\nACGTACAGTACGT\n", "ACGTAC*GTACGT ACGTACAGTACGT", false)]
    public void TheRowsTellWhatTheirSignsMean(string name, string text, string expected, bool warns) =>
        WithPath(name, path =>
        {
            File.WriteAllText(path, text);
            List<string> warnings = [];
            IReadOnlyList<SequenceRecord> rows = new SequenceFileReader(warnings.Add).ReadRows(path).Single();
            Assert.Equal(expected, string.Join(' ', rows.Select(row => row.Sequence)));
            Assert.Equal(warns ? 1 : 0, warnings.Count);
        });

    [Fact]
    public void DotsMeanTheSameInRowsThatComeFromNoFile()
    {
        SequenceRecord[] dotted = [new("a", "ACGTACGTAC"), new("b", "....T.....")];
        SequenceRecord[] spelled = [dotted[0], new("b", "ACGTTCGTAC")];
        Assert.Equal(MultipleAligner.Measure(spelled).Score, MultipleAligner.Measure(dotted).Score);
        Assert.Equal(spelled[1].Sequence, MultipleAligner.Align(dotted).Sequences[1].Sequence);
    }
}
