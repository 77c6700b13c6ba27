using SeqAlign.Distance.Sites;
using SeqAlign.Library;
using SeqAlign.Tests.Support;

namespace SeqAlign.Tests;

public class TranslatedSearchTests
{
    private static readonly int[] Frames = [1, 2, 3, -1, -2, -3];

    private readonly Random _random = new(17);

    [Theory]
    [InlineData(AlignmentMode.Local, true, false, 300)]
    [InlineData(AlignmentMode.Local, false, false, 300)]
    [InlineData(AlignmentMode.Fitting, false, false, 7000)]
    [InlineData(AlignmentMode.Local, false, true, 301)]
    public void ATranslatedHitIsTheBestOfSixAndLiesOnItsCodons(
        AlignmentMode mode, bool isOfQuery, bool circular, int length)
    {
        var translator = new Translator(geneticCode: 2, Frames);
        var options = new AlignmentOptions { Mode = mode, Translate = true, GeneticCode = 2, Circular = circular };
        var plain = new Aligner(new() { Mode = mode, Scoring = new() { SequenceType = SequenceType.Protein } });
        SequenceRecord[] genomes = [.. Enumerable.Range(0, 2)
            .Select(index => new SequenceRecord($"g{index}", _random.Letters(RandomInput.Dna, length + index)))];
        string[] FramesOf(SequenceRecord bases) =>
        [
            .. translator.Translate(new("", bases.Sequence + (circular ? bases.Sequence : "")))
            .Select(frame => frame.Sequence),
        ];
        SequenceRecord[] proteins = [.. Enumerable.Range(0, 36).Select(index => new SequenceRecord(
            $"p{index}", "E" + _random.Mutate(
                FramesOf(genomes[0])[index % 6].Substring(_random.Next(circular ? 110 : 60), 35),
                RandomInput.Protein,
                0.1)))];
        Assert.All(
            isOfQuery
                ? PairBatch.Align(options).Run(genomes, proteins)
                : PairBatch.Align(options).Run(proteins, genomes),
            found =>
        {
            Alignment hit = found.Value;
            (SequenceRecord bases, SequenceRecord protein) = isOfQuery
                ? (found.Query, found.Target)
                : (found.Target, found.Query);
            Assert.Equal(FramesOf(bases).Max(frame => plain.Align(protein.Sequence, frame).Score), hit.Score);
            (int start, int end, string row) = isOfQuery
                ? (hit.QueryStart!.Value, hit.QueryEnd!.Value, hit.AlignedQuery)
                : (hit.TargetStart!.Value, hit.TargetEnd!.Value, hit.AlignedTarget);
            int frame = hit.GetFrame()!.Value;
            string codons =
                Site.LettersAround(bases.Sequence, start - 1, end - start + 1 + (end < start ? bases.Length : 0));
            Assert.Equal(
                row.Replace("-", ""), new Translator(2, [Math.Sign(frame)]).Translate(new("", codons))[0].Sequence);
            Assert.Equal(frame > 0 ? (start - 1) % 3 : (bases.Length - end) % 3, Math.Abs(frame) - 1);
            Assert.Equal(bases.Length, isOfQuery ? hit.QueryLength : hit.TargetLength);

            // A saved hit is known for what it is.
            var saved = new PropertyRow(hit, source: null);
            Assert.Equal(hit.Facts.Translation! with { Code = null }, Alignment.FromRow(saved).Facts.Translation);
            Assert.Equal(hit.Score, plain.Rescore(Alignment.FromRow(saved)).Score);
        });
    }

    [Fact]
    public void ATranslatedSearchCountsItsSizeInCodons()
    {
        SequenceRecord genome = new("g", _random.Letters(RandomInput.Dna, 3000));
        SequenceRecord frame = new Translator().Translate(genome)[0];
        SequenceRecord[] protein = [new("p", $"E{frame.Sequence[100..140]}")];
        var options = new AlignmentOptions { Mode = AlignmentMode.Local };
        var batch = new BatchOptions { MaximumEValue = 1 };
        double expected = PairBatch.Align(options, batch).Run(protein, [frame]).Single().Significance!.EValue;
        PairResult<Alignment> hit =
            PairBatch.Align(options with { Translate = true }, batch).Run(protein, [genome]).Single();
        Assert.Equal(expected, hit.Significance!.EValue);
        Assert.Equal(
            expected,
            new SignificanceTest(new() { DatabaseLength = 3000 })
                .MeasureRow(new PropertyRow(hit.Value, source: null))
                .EValue);
        Assert.InRange(new SignificanceTest(new() { Shuffles = 200 }).Measure(hit.Value).EValue, 0, 1e-10);
    }
}
