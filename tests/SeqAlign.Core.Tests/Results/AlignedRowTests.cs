using SeqAlign.Results;
using SeqAlign.Sequences;
using SeqAlign.Tests.Support;

namespace SeqAlign.Tests;

public class AlignedRowTests
{
    [Theory]
    [InlineData(false, false)]
    [InlineData(true, false)]
    [InlineData(true, true)]
    public void EachLetterOfARowLiesWhereItsRulerSays(bool translate, bool circleIsQuery)
    {
        var random = new Random(23);
        string Draw(int length, string letters) => new(random.GetItems<char>(letters, length));
        var aligner = new Aligner(new()
        {
            Mode = AlignmentMode.Fitting,
            Strand = Strand.Both,
            Circular = true,
            Translate = translate,
            Scoring = new() { Match = 2, Mismatch = -2, Gap = 1 },
        });
        for (int trial = 0; trial < 50; trial++)
        {
            string bases = Draw(random.Next(60, 90), RandomInput.Dna);
            string other = translate ? "EFL" + Draw(15, RandomInput.Protein) : Draw(30, RandomInput.Dna);
            (string query, string target) = circleIsQuery ? (bases, other) : (other, bases);
            Alignment hit = aligner.Align(query, target);
            CheckRow(hit.QueryRow, query);
            CheckRow(hit.TargetRow, target);
        }
    }

    private static void CheckRow(AlignedRow row, string sequence)
    {
        RowRuler ruler = row.Ruler();
        for (int column = 0; column < row.Text.Length; column++)
        {
            if (ruler.EndsOf(column, column + 1) is not (int first, int last))
            {
                Assert.Equal('-', row.Text[column]);
                Assert.Null(ruler.PositionAt(column));
                continue;
            }

            int lowest = row.RunsBackwards ? last : first;
            string letters = (sequence + sequence).Substring(lowest - 1, row.BasesPerLetter);
            letters = row.RunsBackwards ? Nucleotides.OtherStrand(letters) : letters;
            letters = row.IsTranslated ? new Translator().Translate(new("", letters))[0].Sequence : letters;
            Assert.Equal($"{row.Text[column]}", letters);
            Assert.Equal(first, ruler.PositionAt(column));
            if (row.PositionCount <= sequence.Length)
            {
                Assert.Equal((column, column), (ruler.ColumnAt(first), ruler.ColumnAt(last)));
            }
        }

        (int start, int end) = (row.Span.Start!.Value, row.Span.End!.Value);
        Assert.Equal(row.RunsBackwards ? (end, start) : (start, end), ruler.EndsOf(0, row.Text.Length));
        Assert.Equal(row.Text.Replace("-", ""), row.Letters());
    }
}
