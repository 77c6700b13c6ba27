using SeqAlign.Sequences;
using SeqAlign.Tests.Support;

namespace SeqAlign.Tests;

public class VariantTests
{
    private readonly Random _random = new(22);
    private readonly List<string> _warnings = [];

    [Theory]
    [InlineData("GCNNNNNNNNNN---TG", "GCAAAAAAAAAAAAATG", "unknown3-15")]
    [InlineData("GC---NNNNNNNNNNTG", "GCAAAAAAAAAAAAATG", "unknown3-15")]
    [InlineData("GCNNNNN---NNNNNTG", "GCAAAAAAAAAAAAATG", "unknown3-15")]
    [InlineData("GCNNNNNNNNNNNNNTG", "GCAAAA---------TG", "unknown3-6")]
    [InlineData("GCNNNNNNNNNNTG", "GC----------TG", "unknown2")]
    [InlineData("GCAAAA---------TG", "GCNNNNNNNNNNNNNTG", "unknown3-15")]
    [InlineData("GCAAAAAAAAAAAAATG", "GCNNNNNNNNNN---TG", "unknown3-12")]
    [InlineData("G---CNNNNNNNNNNTG", "GCAACAAAAAAAAAATG", "unknown3-15")]
    [InlineData("GNNNNNNNNNNCT---G", "GAAAAAAAAAACTACTG", "unknown2-14")]
    [InlineData("G---CNNNNNNNNNNTG", "GTAACAAAAAAAAAATG", "del2-4 unknown6-15")]
    [InlineData("GCNNNNNNNNN---TG", "GCAAAAAAAAAAAATG", "unknown3-11 del12-14")]
    [InlineData("MEXXXXXXXXXX--LF", "MEFFFFFFFFFFFFLF", "unknown3-14")]
    [InlineData("MENNNNNNNNNN--LF", "MENNNNNNNNNNFFLF", "del13-14")]
    public void AGapBesideALongRunOfNIsUnknown(string query, string target, string changes)
    {
        Alignment rows = new Aligner().Measure(new("q", query), new("t", target));
        Assert.Equal(changes, string.Join(' ', AlignmentReading.GetVariants(rows, includeUnknown: true)));
    }

    [Theory]
    [InlineData(20, 100)]
    [InlineData(100, 30)]
    public void ARunOfNOfTheWrongLengthIsNoVariantOnEitherSide(int run, int hidden)
    {
        for (int trial = 0; trial < 50; trial++)
        {
            string whole = Bases(400);
            string masked = whole[..150] + new string('N', run) + whole[(150 + hidden)..];
            Assert.Empty(List(AlignmentMode.Global, masked, whole));
            Assert.Empty(List(AlignmentMode.Global, whole, masked));
        }

        Assert.Empty(_warnings);
    }

    [Theory]
    [InlineData(49, 0, false)]
    [InlineData(50, 0, true)]
    [InlineData(49, 100, false)]
    public void KnownLettersOutsideTheAlignmentAreCounted(int known, int unknown, bool warns)
    {
        string core = "G" + Bases(200) + "G";
        string query = new string('N', unknown) + new string('A', 20) + core + new string('A', known - 20);
        List(AlignmentMode.Local, query, $"CC{core}CC");
        List(AlignmentMode.Local, Nucleotides.OtherStrand(query), $"CC{core}CC");
        string row = new string('-', unknown + 20) + core + new string('-', known - 20);
        var rows = MultipleAlignment.FromRows([new("r", row), new("q", query)]);
        Assert.Empty(AlignmentReading.GetRowVariants(rows, onWarning: _warnings.Add));
        Assert.Equal(warns ? 3 : 0, _warnings.Count);
        Assert.All(_warnings, warning => Assert.StartsWith("50 letters", warning));
    }

    [Theory]
    [InlineData(RandomInput.Dna, 0, 60)]
    [InlineData(RandomInput.Dna, 200, 60)]
    [InlineData(RandomInput.Dna, 440, 60)]
    [InlineData(RandomInput.Protein, 380, 120)]
    public void ForeignLettersThatWereForcedInAreDoubted(string alphabet, int place, int length)
    {
        for (int trial = 0; trial < 10; trial++)
        {
            string reference = _random.Letters(alphabet, 500);
            string query = reference.Remove(place, length).Insert(place, _random.Letters(alphabet, length));
            List(AlignmentMode.Global, query, reference);
        }

        Assert.InRange(_warnings.Count(warning => warning.Contains("than chance", StringComparison.Ordinal)), 9, 10);
    }

    [Fact]
    public void ScatteredDifferencesAndALongGapAreNotDoubted()
    {
        for (int trial = 0; trial < 30; trial++)
        {
            string reference = Bases(2000);
            string query = _random.Mutate(reference.Remove(800, 300), RandomInput.Dna, 0.04);
            Assert.NotEmpty(List(AlignmentMode.Global, query, reference));
        }

        Assert.Empty(_warnings);
    }

    private string Bases(int length) => _random.Letters(RandomInput.Dna, length);

    private IReadOnlyList<Variant> List(AlignmentMode mode, string query, string target)
    {
        Strand strand = mode == AlignmentMode.Local ? Strand.Both : Strand.Forward;
        Alignment hit = new Aligner(new() { Mode = mode, Strand = strand }).Align(query, target);
        return AlignmentReading.GetVariants(hit, onWarning: _warnings.Add);
    }
}
