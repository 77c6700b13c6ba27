using SeqAlign.Sequences;
using SeqAlign.Tests.Support;

namespace SeqAlign.Tests;

public class ConsequencesTests
{
    // M K H V Y W D E F R S Q L P G A N T I C *
    private const string Gene = "ATGAAACATGTCTACTGGGATGAGTTCAGAAGCCAACTGCCAGGAGCTAACACCATCTGTTAA";
    private const string Left = "GCGTCGCTCC";
    private const string Right = "GCTCGGTCGC";

    // Each edit is a position in the gene, the letters lost, and those gained.
    [Theory]
    [InlineData("6 1 G", "Synonymous K2K")]
    [InlineData("4 1 G", "Missense K2E")]
    [InlineData("4 1 G,6 1 T", "Missense K2D,Missense K2D")]
    [InlineData("4 1 T", "StopGained K2*")]
    [InlineData("61 1 C", "StopLost *21Q")]
    [InlineData("63 1 G", "Synonymous *21*")]
    [InlineData("2 1 C", "StartLost M1T")]
    [InlineData("1 1 G", "StartLost M1V")]
    [InlineData("13 3 ", "InFrameDeletion Y5del")]
    [InlineData("7 6 ", "InFrameDeletion H3_V4del")]
    [InlineData("23 6 ", "InFrameDeletion E8_R10delinsG")]
    [InlineData("19 0 CCCTTT", "InFrameInsertion W6_D7insPF")]
    [InlineData("19 0 CCCTAATTT", "StopGained W6_D7insP*")]
    [InlineData("12 1 ", "Frameshift Y5fs")]
    [InlineData("7 1 ,50 1 T", "Frameshift H3fs,Frameshift H3fs")]
    [InlineData("7 1 ,14 0 G", "Missense H3_Y5delinsMSD,Missense H3_Y5delinsMSD")]
    [InlineData("7 1 ,47 0 A,53 1 T", "Frameshift H3fs,Frameshift H3fs,Missense T18I")]
    [InlineData("4 1 G,5 1 N", "Unknown ")]
    [InlineData("-2 8 ", "StartLost M1_K2del")]
    [InlineData("56 12 ", "StopLost I19_*21del")]
    public void EditsHaveTheirEffectOnEitherStrand(string edits, string expected)
    {
        (string query, string target) = Rows(Left + Gene + Right, edits, Left.Length);
        string[] Effects(string location, Func<string, string> change) =>
            [.. Annotate(change(query), change(target), location).Select(one => $"{one.Effect} {one.ProteinChange}")];
        Assert.Equal(expected.Split(','), Effects("11..73", row => row));
        Assert.Equal(expected.Split(','), Effects("complement(11..73)", Nucleotides.OtherStrand).Reverse());
    }

    [Theory]
    [InlineData("join(11..14,21..73)", "11 1 C", "Missense I2T")]
    [InlineData("join(11..14,21..73)", "7 1 G", "NonCoding ")]
    [InlineData("join(11..14,21..73)", "5 0 CC", "NonCoding ")]
    [InlineData("join(11..16,16..71)", "6 1 G", "Missense T3A")]
    [InlineData("<12..73\n                     /codon_start=3", "4 1 G", "Missense K1E")]
    [InlineData("11..73\n                     /transl_table=2", "18 1 A", "Synonymous W6W")]
    [InlineData("11..73\n                     /transl_table=11", "1 1 G", "Synonymous M1M")]
    [InlineData("14..73", "4 1 G", "Missense K1E")]
    [InlineData("11..15", "4 1 G", "Unknown ")]
    public void TheFeatureTellsHowToRead(string location, string edits, string expected)
    {
        (string query, string target) = Rows(Left + Gene + Right, edits, Left.Length);
        AnnotatedVariant variant = Assert.Single(Annotate(query, target, location));
        Assert.Equal(expected, $"{variant.Effect} {variant.ProteinChange}");
    }

    [Fact]
    public void AGapThatCouldLieBesideTheGeneLeavesItWhole()
    {
        (string query, string target) = Rows(Left + Gene + "AAA" + Right, "62 1 ", Left.Length);
        Assert.Equal(VariantEffect.NonCoding, Assert.Single(Annotate(query, target, "11..73")).GetEffect());
    }

    [Fact]
    public void AGeneAcrossTheOriginReadsOn()
    {
        var random = new Random(24);
        string backbone = random.Letters(RandomInput.Dna, 500);
        SequenceRecord plasmid = Record(Gene[19..] + backbone + Gene[..19], "join(545..563,1..44)", "circular");
        string Changes(string gene) =>
            PairBatch.Compare().Run([new("q", backbone[200..] + gene + backbone[..200])], [plasmid]).Single().Value
                .ProteinChanges;
        Assert.Equal("abc:D7G", Changes(Gene[..19] + "G" + Gene[20..]));
        Assert.Equal("abc:D7_E8del", Changes(Gene.Remove(18, 6)));
        Assert.Equal("abc:D7delinsAY", Changes(Gene.Insert(19, "CCT")));
    }

    private static (string Query, string Target) Rows(string reference, string edits, int offset)
    {
        (string query, string target) = (reference, reference);
        foreach (string[] edit in edits.Split(',').Reverse().Select(text => text.Split(' ')))
        {
            int at = offset + int.Parse(edit[0], provider: null) - 1;
            int lost = int.Parse(edit[1], provider: null);
            query = query.Remove(at, lost).Insert(at, edit[2].PadRight(lost, '-'));
            target = target.Insert(at, new string('-', Math.Max(0, edit[2].Length - lost)));
        }

        return (query, target);
    }

    private static SequenceRecord Record(string letters, string location, string topology = "linear") =>
        SequenceFile.Parse($"""
            LOCUS       ref {letters.Length} bp    DNA     {topology}
            FEATURES             Location/Qualifiers
                 CDS             {location}
                                 /gene="abc"
            ORIGIN
                    1 {letters}
            //
            """, "ref.gb").Single();

    private static IReadOnlyList<AnnotatedVariant> Annotate(string query, string target, string location) =>
        new VariantAnnotator(Record(GappedLetters.WithoutGaps(target), location))
            .GetVariants(new Aligner().Measure(new("q", query), new("ref", target)));
}
