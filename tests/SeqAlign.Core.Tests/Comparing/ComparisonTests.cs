using SeqAlign.Comparing;
using SeqAlign.Sequences;
using SeqAlign.Tests.Support;
using SeqAlign.Work;

namespace SeqAlign.Tests;

public class ComparisonTests
{
    private readonly Random _random = new(24);
    private readonly List<string> _warnings = [];
    private readonly string _reference;

    public ComparisonTests() => _reference = Bases(3000);

    [Theory]
    [InlineData(false, 0.002)]
    [InlineData(false, 0.1)]
    [InlineData(true, 0.002)]
    [InlineData(true, 0.1)]
    public void TheChangesTurnTheReferenceIntoTheQuery(bool isCircle, double rate)
    {
        for (int trial = 0; trial < 60; trial++)
        {
            string clone = _reference[..100] + Edit(_random.Mutate(_reference[100..^100], RandomInput.Dna, rate))
                + _reference[^100..];
            string query = EitherStrand(isCircle ? Rotate(clone, _random.Next(clone.Length)) : clone);
            Comparison found = Compare(query, isCircle);
            Assert.Empty(_warnings);
            string rebuilt = Apply(found.GetVariants());
            Assert.Equal((0, 0, 1.0), (found.Unaligned, found.Uncertain, found.TargetCoverage));
            Assert.Equal(clone.Length, rebuilt.Length);
            Assert.Contains(clone, rebuilt + rebuilt, StringComparison.Ordinal);

            Alignment rows = found.GetAlignment();
            Alignment rescored = new Aligner().Measure(new("q", rows.AlignedQuery), new("r", rows.AlignedTarget));
            Assert.Equal(rescored.Score, rows.Score);
            Assert.Equal(found.Changes, string.Join(", ", AlignmentReading.GetVariants(rows)));
        }
    }

    [Fact]
    public void EveryVectorWidthGivesTheSameAccount()
    {
        for (int trial = 0; trial < 20; trial++)
        {
            string query = Bases(200) + Edit(_random.Mutate(_reference, RandomInput.Dna, 0.2)) + Bases(200);
            var reference = new Comparing.Reference(PreparedSequence.From(new("r", _reference)), isCircular: false);
            Assert.Single(RandomInput.Widths
                .Select(width => new Comparer(new ComparisonOptions(), targets: null).Compare(
                    PreparedSequence.From(new("q", query)), reference, new WorkContext(threads: 1) { Width = width }))
                .Select(found => found.GetAlignment().Cigar)
                .Distinct());
        }
    }

    [Fact]
    public void ACircleHasTheSameChangesWhereverItStarts()
    {
        string clone = _reference[40..700] + Bases(300) + _reference[700..1500] + _reference[1900..^30];
        string expected = Compare(Rotate(clone, 300), isCircle: true).Changes;
        Assert.Matches(@"^ins\d+:[ACGT]{300}, del1[45]\d\d-1[89]\d\d, del29\d\d-[34]\d$", expected);
        int[] starts = [.. Enumerable.Range(8, 200).Select(step => 11 * step), 10, clone.Length - 10];
        Assert.All(
            starts.Where(start => Math.Abs(start - 1760) > 8),
            start => Assert.Equal(expected, Compare(EitherStrand(Rotate(clone, start)), isCircle: true).Changes));
    }

    [Fact]
    public void ALongDeletionNearAnEndIsOneEvent()
    {
        for (int trial = 0; trial < 50; trial++)
        {
            int lost = _random.Next(50, 1500);
            Comparison found = Compare(EitherStrand(_reference[500..535] + _reference[(535 + lost)..2500]));
            Assert.Equal(lost, Assert.Single(found.GetVariants()).Length);
        }
    }

    [Fact]
    public void ForeignEndsGiveNoChanges()
    {
        for (int trial = 0; trial < 300; trial++)
        {
            Comparison found = Compare(EitherStrand(Bases(150) + _reference[900..1300] + Bases(40)), trial % 2 == 0);
            Assert.Equal(("Partial", ""), (found.Verdict, found.Changes));
        }
    }

    [Fact]
    public void ATailOfAMakesNoDeletion()
    {
        string tail = new('A', 40);
        Assert.Equal("", CompareRecords(new("q", _reference[..1000] + tail), new("r", _reference + tail)).Changes);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(30)]
    [InlineData(800)]
    public void AStrangerIsUnrelated(int length)
    {
        for (int trial = 0; trial < 30; trial++)
        {
            Comparison found = Compare(Bases(length), trial % 2 == 0);
            Assert.Equal(("Unrelated", null, length), (found.Verdict, found.TargetStart, found.Unaligned));
        }
    }

    [Theory]
    [InlineData(20)]
    [InlineData(100)]
    [InlineData(900)]
    public void ARunOfNIsMissingWhateverItsLength(int run)
    {
        Comparison found = Compare(_reference[..1000] + new string('N', run) + _reference[1100..]);
        Assert.Equal(("Same", 2900 / 3000.0), (found.Verdict, found.TargetCoverage));
    }

    [Fact]
    public void AnInversionIsUnalignedAndIsNamed()
    {
        string inverted = Nucleotides.OtherStrand(_reference[1000..1600]);
        Comparison found = Compare(_reference[..1000] + inverted + _reference[1600..]);
        Assert.Equal(("Partial", ""), (found.Verdict, found.Changes));
        Assert.InRange(found.Unaligned, 590, 600);
        Assert.Matches(@"has 100\d-1(600|59\d) of 'r' on the other strand", Assert.Single(_warnings));
    }

    [Fact]
    public void AMovedPartIsNoDeletionButACopyIsAnInsertion()
    {
        string part = _reference[500..800];
        Comparison moved = Compare(_reference[..500] + _reference[800..2000] + part + _reference[2000..]);
        Assert.Equal(("Partial", 300), (moved.Verdict, moved.Unaligned));
        Comparison copied = Compare(_reference[1000..2000] + part + _reference[2000..]);
        Assert.Equal(300, Assert.Single(copied.GetVariants()).Alternate.Length);
    }

    [Fact]
    public void ATurnedCircleOnALineAsksForTheTopology()
    {
        Assert.Equal(1000, Compare(Rotate(_reference, 1000)).Unaligned);
        Assert.EndsWith("add ComparisonOptions.Circular.", Assert.Single(_warnings), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(false, false)]
    [InlineData(false, true)]
    [InlineData(true, false)]
    [InlineData(true, true)]
    public void AReadWithinARepeatIsDoubtedUnlessOneLetterTellsTheCopy(bool isInverted, bool isCircle)
    {
        string unit = _reference[500..1000];
        string copy = Substitute(unit, 400);
        string letters = _reference + (isInverted ? Nucleotides.OtherStrand(copy) : copy) + Bases(100);
        SequenceRecord reference = new SequenceRecord("r", letters).WithTopology(isCircle);
        Assert.Equal("Same", CompareRecords(new("sure", copy[200..]), reference).Verdict);
        Assert.Equal("Same", CompareRecords(new("whole", letters), reference).Verdict);
        Assert.Empty(_warnings);
        CompareRecords(new("torn", Substitute(unit[..300], 150)), reference);
        Assert.StartsWith("'torn' fits 'r' as well in another", Assert.Single(_warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void AnInsertedNIsMissingData() =>
        Assert.Equal("Same", Compare(_reference[..500] + "N" + _reference[500..]).Verdict);

    [Fact]
    public void AMixedBaseIsNotSilentlyTheSame()
    {
        Assert.Equal("Same", Compare(Nucleotides.OtherStrand(_reference[..500] + "NR" + _reference[502..])).Verdict);
        Assert.StartsWith("'q' has the mixed base R at 502 of", Assert.Single(_warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void ADimerIsNotTheSameAsItsMonomer()
    {
        Comparison found = Compare(Rotate(_reference + _reference, 700), isCircle: true);
        Assert.Equal(3000, Assert.Single(found.GetVariants()).Alternate.Length);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(2)]
    [InlineData(599)]
    public void ASubstitutionAtTheVeryEndIsListed(int at) =>
        Assert.Equal(1, Compare(Substitute(_reference[1000..1600], at)).Substitutions);

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void PoorCallsAndPoorEndsAreUncertain(bool isReverse)
    {
        string letters = Substitute(Substitute(Substitute(_reference[1000..1600], 25), 300), 560);
        char[] quality = [.. Enumerable.Range(0, 600).Select(at => at is < 50 or 300 or 550 ? '#' : 'I')];
        quality[25] = 'I';
        SequenceRecord read = new("q", letters, "", new string(quality));
        Comparison found = CompareRecords(isReverse ? read.ReverseComplement() : read, new("r", _reference));
        Assert.Equal((2, 550 / 3000.0), (found.Uncertain, found.TargetCoverage));
        Assert.Equal(
            [(1026, 40, true), (1301, 2, true), (1561, 40, false)],
            found.GetVariants(includeUncertain: true).Select(one => (one.Position, one.Quality, one.IsUncertain())));
    }

    [Fact]
    public void OnePoorCallDoesNotHideALongDeletion()
    {
        string quality = new string('I', 299) + "##" + new string('I', 299);
        SequenceRecord read = new("q", _reference[..300] + _reference[700..1000], "", quality);
        Assert.Equal(1, CompareRecords(read, new("r", _reference)).Deletions);
    }

    [Fact]
    public void APoorReadIsNotSilentlyTheSame()
    {
        CompareRecords(new("q", Substitute(_reference[..400], 200), "", new string('-', 400)), new("r", _reference));
        Assert.StartsWith("Only 0 of the 400 aligned bases", Assert.Single(_warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void ProteinsAreComparedToo()
    {
        string protein = _random.Letters("ARNDCQEGHILKMFPSTYV", 400);
        string changed = protein[..50] + "W" + protein[51..100] + protein[250..];
        Comparison found = CompareRecords(new("q", changed), new("r", protein));
        Assert.Equal([1, 150], found.GetVariants().Select(variant => variant.Length));
        Assert.StartsWith($"{protein[50]}51W, del", found.Changes, StringComparison.Ordinal);
        Assert.All(found.GetVariants(), variant => Assert.Null(variant.GetEffect()));
    }

    [Fact]
    public void TheBestReferenceIsTheClosestAndThenTheBestCovered()
    {
        string clone = _reference[..1000];
        SequenceRecord[] references =
            [new("other", Bases(900)), new("near", Substitute(clone, 9)), new("long", _reference), new("it", clone)];
        IEnumerable<PairResult<Comparison>> best = PairBatch.Compare(batch: new BatchOptions { Top = 1 })
            .Run([new("q", clone), new("end", _reference[2000..])], references);
        Assert.Equal(["it", "long"], best.Select(result => result.Value.TargetId));
    }

    private static string Rotate(string circle, int start) => circle[start..] + circle[..start];

    private static string Substitute(string bases, int at) =>
        bases[..at] + (bases[at] == 'A' ? 'C' : 'A') + bases[(at + 1)..];

    private string Bases(int length) => _random.Letters(RandomInput.Dna, length);

    private string EitherStrand(string bases) => _random.Next(2) == 0 ? bases : Nucleotides.OtherStrand(bases);

    // Long deletions, insertions, replacements and tandem duplications.
    private string Edit(string bases)
    {
        int at = _random.Next(500, 1800);
        int length = _random.Next(10, 400);
        return _random.Next(4) switch
        {
            0 => bases.Remove(at, length),
            1 => bases.Insert(at, Bases(length)),
            2 => bases.Remove(at, length).Insert(at, Bases(_random.Next(10, 400))),
            _ => bases.Insert(at, bases.Substring(at, length)),
        };
    }

    private string Apply(IEnumerable<Variant> variants)
    {
        string[] letters = [.. _reference.Select(letter => letter.ToString())];
        foreach (Variant variant in variants)
        {
            for (int lost = 0; lost < variant.Reference.Length; lost++)
            {
                letters[(variant.Position - 1 + lost) % letters.Length] = "";
            }

            letters[variant.Position - 1] += variant.Alternate;
        }

        return string.Concat(letters);
    }

    private Comparison Compare(string query, bool isCircle = false) =>
        CompareRecords(new("q", query), new SequenceRecord("r", _reference).WithTopology(isCircle));

    private Comparison CompareRecords(SequenceRecord query, SequenceRecord reference) =>
        PairBatch.Compare(batch: new BatchOptions { OnWarning = _warnings.Add })
            .Run([query], [reference]).Single().Value;
}
