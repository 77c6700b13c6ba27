using SeqAlign.Tests.Support;

namespace SeqAlign.Tests;

public class AlignerTests
{
    [Theory]
    [InlineData(90)]
    [InlineData(91)]
    [InlineData(92)]
    public void AScoreOnACircleHasTheFrameOfItsAlignment(int length)
    {
        var aligner = new Aligner(new() { Mode = AlignmentMode.Local, Circular = true, Translate = true });
        string circle = new(new Random(length).GetItems<char>(RandomInput.Dna, length));
        for (int start = 0; start < length; start++)
        {
            var gene = new SequenceRecord("gene", (circle + circle).Substring(start, 60));
            SequenceRecord protein = new Translator(1, [start % 2 == 0 ? 1 : -1]).Translate(gene)[0];
            Alignment hit = aligner.AlignRecords(protein, new("circle", circle));
            AlignmentScore score = aligner.Score([protein], [new("circle", circle)]).Single();
            Assert.Equal((hit.Score, hit.GetFrame()), (score.Score, score.GetFrame()));
        }
    }
}
