using SeqAlign.Text;

namespace SeqAlign.Scoring.MatrixText;

/// <summary>Writes a matrix so that <see cref="MatrixReader"/> gives back the same letters and doubles.</summary>
internal static class MatrixWriter
{
    public static void Write(TextWriter text, SubstitutionMatrix matrix, MatrixFormat format)
    {
        CheckLetters(matrix, format);
        if (format == MatrixFormat.Csv)
        {
            WriteCsv(text, matrix);
        }
        else
        {
            WriteColumns(text, matrix);
        }
    }

    private static void WriteCsv(TextWriter text, SubstitutionMatrix matrix)
    {
        text.WriteLine("," + string.Join(',', matrix.Letters.Select(Cell)));
        for (int row = 0; row < matrix.Letters.Length; row++)
        {
            text.WriteLine(Cell(matrix.Letters[row]) + "," + string.Join(',', ScoresOf(matrix, row)));
        }
    }

    private static void WriteColumns(TextWriter text, SubstitutionMatrix matrix)
    {
        int size = matrix.Letters.Length;
        int longest = Enumerable.Range(0, size).SelectMany(row => ScoresOf(matrix, row)).Max(score => score.Length);
        int width = 1 + Math.Max(2, longest);
        string Padded(IEnumerable<string> cells) => string.Concat(cells.Select(cell => cell.PadLeft(width)));

        text.WriteLine("# " + FieldText.Line(matrix.Name));
        text.WriteLine(" " + Padded(matrix.Letters.Select(char.ToString)));
        for (int row = 0; row < size; row++)
        {
            text.WriteLine(matrix.Letters[row] + Padded(ScoresOf(matrix, row)));
        }
    }

    private static IEnumerable<string> ScoresOf(SubstitutionMatrix matrix, int row) =>
        Enumerable.Range(0, matrix.Letters.Length).Select(column => FieldText.Number(matrix.At(row, column)));

    // One character is never a formula, so no letter needs a spreadsheet's apostrophe.
    private static string Cell(char letter) => letter switch
    {
        _ when char.IsLetterOrDigit(letter) => letter.ToString(),
        '*' or '-' => letter.ToString(),
        '"' => "\"\"\"\"",
        _ => $"\"{letter}\"",
    };

    private static void CheckLetters(SubstitutionMatrix matrix, MatrixFormat format)
    {
        foreach (char letter in matrix.Letters)
        {
            bool isUnwritable = char.IsControl(letter) || char.IsSurrogate(letter) || letter == '\uFEFF';
            bool fitsCsv = letter == '\t' || !isUnwritable;
            if (!fitsCsv || (format == MatrixFormat.Text && char.IsWhiteSpace(letter)))
            {
                string obstacle = fitsCsv ? "the text layout cannot hold. Write it as CSV" : "no matrix file can hold";
                throw new SeqAlignException(
                    "NotExportable", $"Matrix '{matrix.Name}' has the letter U+{(int)letter:X4}, which {obstacle}.");
            }
        }
    }
}
