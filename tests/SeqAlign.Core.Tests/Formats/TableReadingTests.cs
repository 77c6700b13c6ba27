using static SeqAlign.Tests.Formats.TextFiles;

namespace SeqAlign.Tests.Formats;

public class TableReadingTests
{
    [Theory]
    [InlineData("seq1,{F}\nseq2,{R}\n", "seq1={F} seq2={R}")]
    [InlineData("seq1,{F}\n", "seq1={F}")]
    [InlineData("Sequence_1\t{P}\nSequence_2\t{Q}\n", "Sequence_1={P} Sequence_2={Q}")]
    [InlineData("seq1;{P}\n", "seq1={P}")]
    [InlineData("seq1,ACGTAC\nseq2,GGCCTA\n", "seq1=ACGTAC seq2=GGCCTA")]
    [InlineData("RNAseq {F}\nChIPseq {R}\n", "RNAseq={F} ChIPseq={R}")]
    [InlineData("primer,{F}\nprobe,{R}\n", "primer={F} probe={R}")]
    [InlineData("p1,MKV\np2,{P}\np3,{Q}\n", "p1=MKV p2={P} p3={Q}")]
    [InlineData("{F},seq1\n{R},seq2\n", "seq1={F} seq2={R}")]
    [InlineData("\"{F}\"\n\"{R}\"\n", "{F}={F} {R}={R}")]
    [InlineData("gi|1|\t{P}\ngi|2|\t{Q}\n", "gi|1|={P} gi|2|={Q}")]
    public void AListNeedsNoHeader(string text, string expected) => AssertReads(text, expected);

    [Theory]
    [InlineData("Name Sequence\na {F}\nc {R}\n", "a={F} c={R}")]
    [InlineData("name seq\nfwd {F}\nrev {R}\n", "fwd={F} rev={R}")]
    [InlineData("ID   Sequence\nA    MKV\nB    LAAG\n", "A=MKV B=LAAG")]
    [InlineData("Primer Sequence Tm\nf {F} 58\nr {R} 60.5\n", "f={F} r={R}")]
    [InlineData("Sequence Name\n{F} f\n{R} r\n", "f={F} r={R}")]
    [InlineData("Name Sequence (5' to 3')\nf {F}\n", "f={F}")]
    [InlineData("Name Sequence\nf TAC GCC CCT AG\nr TTA CTT CCC C\n", "f=TACGCCCCTAG r=TTACTTCCCC")]
    [InlineData("Primer name   Sequence\n-----------   --------\nmy first      {F}\n", "my first={F}")]
    [InlineData("Protein sequence\nMKVLAAGIVL LLAQ\n", "MKVLAAGIVLLLAQ=MKVLAAGIVLLLAQ")]
    [InlineData("Primer sequence\n{F}\n{R}\n", "{F}={F} {R}={R}")]
    [InlineData("Name, Sequence\nf, {F}\n", "f={F}")]
    [InlineData("sp|P0|X {F}\nsp|P1|X {R}\n", "sp|P0|X={F} sp|P1|X={R}")]
    [InlineData("label   Primer sequence\nACTB   acgtacgtac\n", "ACTB=acgtacgtac")]
    public void SpacesSeparateColumnsOrGroupsOfLetters(string text, string expected) => AssertReads(text, expected);

    [Theory]
    [InlineData("\"name\" \"seq\"\n\"1\" \"a b\" \"{F}\"\n\"2\" \"c\" \"{R}\"\n", "a b={F} c={R}")]
    [InlineData("\"name\"\t\"seq\"\n\"1\"\t\"A\"\t\"{F}\"\n\"2\"\t\"B\"\t\"{R}\"\n", "A={F} B={R}")]
    [InlineData("name\tseq\tn\n1\ta\t{F}\t7\n2\tb\t{R}\t8\n", "a={F} b={R}")]
    [InlineData("\"x\"\n\"a\" \"{F}\"\n\"b\" \"{R}\"\n", "a={F} b={R}")]
    [InlineData("\"\",\"x\"\n\"a\",\"{F}\"\n\"b\",\"{R}\"\n", "a={F} b={R}")]
    [InlineData("\"\",\"x\"\n\"1\",\"{F}\"\n\"2\",\"{R}\"\n", "{F}={F} {R}={R}")]
    [InlineData("\"x\"\n\"{F}\"\n\"{R}\"\n", "{F}={F} {R}={R}")]
    [InlineData("V1,V2\na,{F}\nb,{R}\n", "a={F} b={R}")]
    [InlineData(",0\na,{F}\nb,{R}\n", "a={F} b={R}")]
    [InlineData("0,1\na,{F}\nb,{R}\n", "a={F} b={R}")]
    [InlineData("0\n{F}\n{R}\n", "{F}={F} {R}={R}")]
    [InlineData(",name,seq\n0,a,{F}\n1,b,{R}\n", "a={F} b={R}")]
    [InlineData("  name  seq\n0    a  {F}\n1    b  {R}\n", "a={F} b={R}")]
    public void TablesOfRAndPandasAreRead(string text, string expected) => AssertReads(text, expected);

    [Theory]
    [InlineData("     12 {F}\n      3 {R}\n", "12={F} 3={R}")]
    [InlineData("1 {F}\n1 {R}\n", "1={F} 1={R}")]
    [InlineData("{F}\t120\n{R}\t7\n", "120={F} 7={R}")]
    [InlineData("1 {F}\n19 {R}\n", "test={F}{R}")]
    [InlineData("{F} 18\n{R} 38\n", "test={F}{R}")]
    [InlineData("1 {F} 18\n19 {R} 38\n", "test={F}{R}")]
    [InlineData("  10  20\nMKWVTFISLL FLFSSAYSRG\n  30\nVFRRDAHKSE V\n", "test=MKWVTFISLLFLFSSAYSRGVFRRDAHKSEV")]
    public void NumbersCountSequencesOrPositions(string text, string expected) => AssertReads(text, expected);

    [Theory]
    [InlineData("Order ID,Oligo Name,Sequence\n77,f,{F}\n", "f={F}")]
    [InlineData("Name,Primer name,Sequence\nBench 4,f,{F}\nBench 4,r,{R}\n", "f={F} r={R}")]
    [InlineData("Customer name,Label,Sequence\nBench 4,f,{F}\n", "f={F}")]
    [InlineData("Auftrag,Bezeichnung,Sequence\nA7,f,{F}\nA7,r,{R}\n", "f={F} r={R}")]
    [InlineData("Plate Name,Well,Sequence Name,Sequence\np,A1,f,{F}\n", "f={F}")]
    [InlineData("Gene name,Primer,Sequence\ng,f,{F}\ng,r,{R}\n", "f={F} r={R}")]
    [InlineData("Id,Name,Sequence\nx,f,{F}\nx,r,{R}\n", "x={F} x={R}")]
    public void TheIdNamesTheSequenceAndNotTheOrder(string text, string expected) => AssertReads(text, expected);

    [Theory]
    [InlineData("Name,Sequence,Bases\nf,Forward,{F}\n", "f={F}", "the column 'Sequence' holds no sequences")]
    [InlineData("My primers\nf,{F}\nr,{R}\n", "f={F} r={R}", "line 1: 'My primers' stands above the table")]
    [InlineData("Vector,{F}\nName,Sequence\nr,{R}\n", "r={R}", "is taken for a title")]
    [InlineData("f,NA\nr,{R}\n", "f= r={R}", "line 1: the row has 'NA'")]
    [InlineData("Id\tSequence\na\tSequence unavailable\nb\t{P}\n", "a= b={P}", "so its record is empty")]
    [InlineData("Name,Sequence\nf,{F}\nr,{R}\np,pending\n", "f={F} r={R} p=pending", "looks like words")]
    [InlineData("TAC GCC CCT AGA\nTTA CTT CCC\n", "test=TACGCCCCTAGATTACTTCCC", "joined into one sequence")]
    [InlineData("seq1   {F}   ok\nseq2   {R}   for qPCR\n", "seq1={F} seq2={R}", "column 2 is taken for the letters")]
    [InlineData("a,{P},ARABIDOPSIS\nb,{Q},ARABIDOPSIS\n", "a={P} b={Q}", "column 2 is taken for the letters")]
    public void ADoubtIsToldOf(string text, string expected, string warning) => AssertReads(text, expected, warning);

    [Theory]
    [InlineData("{F}\t{R}\n{R}\t{F}\n", "the columns 1 and 2 could each be the sequence")]
    [InlineData("Name Forward Reverse\np {F} {R}\n", "'Forward' and 'Reverse' could each be")]
    [InlineData("first,MKV\nsecond,{P}\nthird,{Q}\n", "could be a header with 'MKV' above the letters")]
    [InlineData("name,seq\n1,{F},HPLC\n2,{R},DSL\n", "the row has 3 cells, but the header has 2")]
    [InlineData("Name Sequence\nf {F}\nr {R}\nmy probe {F}\n", "line 4: the row has 3 cells")]
    [InlineData("Oligos of May\na {F} up\nb {R} down\n", "is in no known format")]
    [InlineData("p1 {F}\t{R}\np2 {R}\t{F}\n", "is in no known format")]
    [InlineData("RESULTS\nLEFT PRIMER 12 {F}\nSEQUENCE SIZE: 108\nWHOLE REGION SIZE: 9\n", "is in no known format")]
    [InlineData("sequence: input [ needed: Y ]\noutfile: result [ needed: N ]\n", "is in no known format")]
    public void AnOpenChoiceIsNamed(string text, string message) => AssertRefuses(text, message);

    [Fact]
    public void ABannerOfStarsIsNotTriedAsAMatrixInEveryWay() =>
        AssertRefuses($"{new string('*', 80)}\nA report, of some program\n", "is in no known format");
}
