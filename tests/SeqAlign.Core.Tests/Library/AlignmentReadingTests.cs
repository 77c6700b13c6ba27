using System.Text;
using SeqAlign.Sequences;
using SeqAlign.Tests.Support;

namespace SeqAlign.Tests;

public class AlignmentReadingTests
{
    private readonly Random _random = new(18);

    [Theory]
    [InlineData("--ACgT--AANNRTTC-", "GGATGTCCAAACGT-CA", "T4C del7-8 unknown11-13 ins14:T")]
    [InlineData("AC-U", "AC-T", "")]
    [InlineData("MKNXEF", "MKDLEF", "D3N unknown4")]
    [InlineData("AC--", "--GT", "")]
    public void VariantsAreNamedByTheirReferencePositions(string query, string target, string changes)
    {
        Alignment pair = new Aligner().Measure(new("q", query), new("t", target));
        var rows = MultipleAlignment.FromRows([new("q", query), new("t", target)]);
        Assert.Equal(changes, string.Join(' ', AlignmentReading.GetVariants(pair, true)));
        Assert.Equal(changes, string.Join(' ', AlignmentReading.GetRowVariants(rows, "t", true)));
    }

    [Fact]
    public void VariantsAndPositionsLeadBackToTheQueryOnEitherStrand()
    {
        var aligner = new Aligner(new() { Mode = AlignmentMode.Local, Strand = Strand.Both });
        for (int trial = 0; trial < 50; trial++)
        {
            string target = _random.Letters(RandomInput.Dna, 200);
            string forward = _random.Mutate(target[20..180], RandomInput.Dna, 0.08);
            string query = trial % 2 == 0 ? forward : Nucleotides.OtherStrand(forward);
            Alignment hit = aligner.Align(query, target);
            string LetterAt(int position) => trial % 2 == 0
                ? query[(position - 1)..position]
                : Nucleotides.OtherStrand(query[(position - 1)..position]);
            var rebuilt = new StringBuilder(target[..hit.TargetEnd!.Value]);
            foreach (Variant variant in AlignmentReading.GetVariants(hit).Reverse())
            {
                int start = variant.Type == "Insertion" ? variant.Position : variant.Position - 1;
                rebuilt.Remove(start, variant.Reference.Length).Insert(start, variant.Alternate);
                Assert.StartsWith(variant.Type == "Deletion" ? "" : LetterAt(variant.QueryPosition), variant.Alternate);
            }

            Assert.Equal(hit.AlignedQuery.Replace("-", ""), rebuilt.ToString()[(hit.TargetStart!.Value - 1)..]);
            AlignedPosition[] paired = [.. AlignmentReading.ConvertPositions(hit, Enumerable.Range(1, 210))
                .Where(place => place.QueryPosition is not null)];
            Assert.Equal(hit.Matches + hit.Mismatches, paired.Length);
            Assert.All(paired, place => Assert.Equal(
                (LetterAt(place.QueryPosition!.Value),
                    $"{target[place.TargetPosition!.Value - 1]}",
                    place.TargetPosition),
                (place.QueryLetter,
                    place.TargetLetter,
                    AlignmentReading.ConvertPositions(hit, [place.QueryPosition.Value], AlignmentSide.Query)[0]
                        .TargetPosition)));
        }
    }
}
