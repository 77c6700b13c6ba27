using SeqAlign.Model;
using SeqAlign.Text;

namespace SeqAlign.Scoring.MatrixText;

/// <summary>Writes a matrix so that <see cref="MatrixReader"/> gives back the same letters and the same doubles.</summary>
internal static class MatrixWriter
{
    public static void Write(TextWriter text, SubstitutionMatrix matrix, MatrixFormat format)
    {
        CheckLetters(matrix, format);
        int size = matrix.Letters.Length;
        IEnumerable<string> ScoresOf(int row) => Enumerable.Range(0, size).Select(column => FieldText.Number(matrix.At(row, column)));

        if (format == MatrixFormat.Csv)
        {
            text.WriteLine("," + string.Join(',', matrix.Letters.Select(Cell)));
            for (int row = 0; row < size; row++)
            {
                text.WriteLine(Cell(matrix.Letters[row]) + "," + string.Join(',', ScoresOf(row)));
            }

            return;
        }

        int width = 1 + Math.Max(2, Enumerable.Range(0, size).SelectMany(ScoresOf).Max(score => score.Length));
        text.WriteLine("# " + FieldText.Line(matrix.Name));
        text.WriteLine(" " + string.Concat(matrix.Letters.Select(letter => letter.ToString().PadLeft(width))));
        for (int row = 0; row < size; row++)
        {
            text.WriteLine(matrix.Letters[row] + string.Concat(ScoresOf(row).Select(score => score.PadLeft(width))));
        }
    }

    // One character is never a formula, so no letter needs a spreadsheet's apostrophe.
    private static string Cell(char letter) =>
        char.IsLetterOrDigit(letter) || letter is '*' or '-' ? letter.ToString() : letter == '"' ? "\"\"\"\"" : $"\"{letter}\"";

    private static void CheckLetters(SubstitutionMatrix matrix, MatrixFormat format)
    {
        foreach (char letter in matrix.Letters)
        {
            bool fitsCsv = letter == '\t' || !(char.IsControl(letter) || char.IsSurrogate(letter) || letter == '\uFEFF');
            if (!fitsCsv || (format == MatrixFormat.Text && char.IsWhiteSpace(letter)))
            {
                throw new SeqAlignException(
                    "NotExportable",
                    $"Matrix '{matrix.Name}' has the letter U+{(int)letter:X4}, which {(fitsCsv ? "the text layout cannot hold. Write it as CSV" : "no matrix file can hold")}.");
            }
        }
    }
}
