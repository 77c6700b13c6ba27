using SeqAlign.Sequences;
using SeqAlign.Sequences.Annotation;

namespace SeqAlign.Tests;

public class SequenceRecordTests
{
    private static readonly SequenceRecord Read = new("r", "AACGT", "[topology=circular] clone", "ABCDE")
    {
        Trace = new Trace([Signal(0, 2), Signal(4), Signal(6), Signal(8)], [0, 2, 4, 6, 8]),
        FeatureTable = Table(5, new FeaturePart(2, 4)),
    };

    [Fact]
    public void ACopyKeepsWhatARecordHas() => Assert.All(
        [Read.Copy(), Read.WithId("x"), Read.WithLetters("aacgt"), Read.WithTopology(true).WithDescription("")],
        copy => Assert.Equal(
            ("ABCDE", Read.Trace, Read.FeatureTable, true),
            (copy.Quality, copy.Trace, copy.FeatureTable, copy.IsCircular)));

    [Fact]
    public void OtherPositionsLeaveTheOldOnesBehind() => Assert.All(
        [Read.WithLetters("AA-CGT"), Read.WithBareLetters("AACGT")],
        copy => Assert.True(copy is { Quality: null, Trace: null, Features: [], Id: "r" }));

    [Fact]
    public void ASliceOfACircleIsALine()
    {
        SequenceRecord slice = Read.Slice(2, 2);
        Assert.Equal(("CG", "CD", "clone"), (slice.Sequence, slice.Quality, slice.Description));
        Assert.False(slice.IsCircular);
        Assert.Equal("<1..2", slice.Features.Single().Location.ToString());
        Assert.Equal(("GTA", "DEA"), (Read.Slice(3, 3).Sequence, Read.Slice(3, 3).Quality));
    }

    [Fact]
    public void EachBaseStaysUnderItsPeak() => Assert.All(
        [Read.Slice(1, 3), Read.Slice(0, 1), Read.Slice(4, 1), Read.ReverseComplement().Slice(1, 4)],
        read => Assert.All(
            read.Sequence.Index(),
            letter => Assert.Equal(100, read.Trace!.Channel(letter.Item)[read.Trace.Peaks[letter.Index]])));

    [Fact]
    public void TheOtherStrandHasItsQualitiesAndFeatures()
    {
        SequenceRecord turned = Read.Slice(0, 3).ReverseComplement();
        Assert.Equal(("GTT", "CBA"), (turned.Sequence, turned.Quality));
        Assert.Equal("complement(<1..2)", turned.Features.Single().Location.ToString());
    }

    [Fact]
    public void FeaturesAreNotReadUntilAskedFor()
    {
        var table = new FeatureTable(5, () => throw new InvalidOperationException());
        SequenceRecord copy = Read.WithFeatures(table).Slice(1, 3).ReverseComplement().WithId("x");
        Assert.Throws<InvalidOperationException>(() => copy.Features);
    }

    [Fact]
    public void EveryCodonOfACutFeatureIsACodonOfTheWhole()
    {
        const int Length = 40;
        var random = new Random(23);
        for (int trial = 0; trial < 3000; trial++)
        {
            FeaturePart[] parts = [.. Enumerable.Range(0, random.Next(1, 4)).Select(_ => random.Next(1, Length + 1))
                .Select(start => new FeaturePart(start, random.Next(start, Length + 1), random.Next(2) == 0))];
            string letters = new(random.GetItems<char>("ACGT", Length));
            var whole = new SequenceRecord("s", letters) { FeatureTable = Table(Length, parts) };
            int offset = random.Next(Length);
            int count = random.Next(Length + 1);
            SequenceRecord slice = whole.Slice(offset, count);
            slice = trial % 2 == 0 ? slice : slice.ReverseComplement();

            // Each spliced letter that lies in the slice, with its place in its codon.
            IEnumerable<(char, int)> expected = parts.SelectMany(Positions)
                .Zip(whole.Features[0].Location.Extract(letters).Select((letter, index) => (letter, index % 3)))
                .Where(letter => (letter.First - 1 - offset + Length) % Length < count)
                .Select(letter => letter.Second);
            Assert.Equal(expected, slice.Features.SelectMany(piece => piece.Location.Extract(slice.Sequence)
                .Select((letter, index) => (letter, (index + 4 - piece.CodonStart) % GeneticCode.CodonLength))));
        }
    }

    private static IEnumerable<int> Positions(FeaturePart part) =>
        Enumerable.Range(0, part.Length).Select(index => part.IsReverse ? part.End - index : part.Start + index);

    private static FeatureTable Table(int length, params FeaturePart[] parts) =>
        new(length, () => new FeatureList([new Feature("CDS", new FeatureLocation(parts), [])], []));

    private static short[] Signal(params int[] peaks) =>
        [.. Enumerable.Range(0, 10).Select(sample => (short)(peaks.Contains(sample) ? 100 : 0))];
}
