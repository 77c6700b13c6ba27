using System.Globalization;

namespace SeqAlign.Cmdlets.Views;

/// <summary>A substitution matrix as a grid, in as many panels as the line needs.</summary>
internal static class SubstitutionMatrixView
{
    public static FormattedText Format(SubstitutionMatrix matrix, int lineWidth)
    {
        FormattedText text = Heading(matrix);
        int size = matrix.Letters.Length;
        int longest = Enumerable.Range(0, size * size).Max(cell => Number(matrix.At(cell / size, cell % size)).Length);
        int width = 1 + longest;
        foreach (int[] columns in Enumerable.Range(0, size).Chunk(Math.Max(1, (lineWidth - 1) / width)))
        {
            string letters = string.Concat(columns.Select(column => matrix.Letters[column].ToString().PadLeft(width)));
            text.EndLine().Append(" " + letters, TextStyle.Bold).EndLine();
            for (int row = 0; row < size; row++)
            {
                text.Append(matrix.Letters[row], TextStyle.Bold);
                foreach (int column in columns)
                {
                    double score = matrix.At(row, column);
                    text.Append(Number(score).PadLeft(width), score > 0 ? TextStyle.Green : TextStyle.Plain);
                }

                text.EndLine();
            }
        }

        return text;
    }

    private static FormattedText Heading(SubstitutionMatrix matrix)
    {
        (string Name, double? Value, string Unit)[] facts =
        [
            ("Scale", matrix.Scale, " to a bit"),
            ("Expected score", matrix.ExpectedScore, ""),
            ("Relative entropy", matrix.RelativeEntropy, " bits"),
        ];
        IEnumerable<string> known = facts
            .Where(fact => fact.Value is not null)
            .Select(fact => $"{fact.Name} {Number(fact.Value!.Value)}{fact.Unit}");
        string source = matrix.Source.Length > 0 ? $" ({matrix.Source})" : "";
        return new FormattedText()
            .Append(matrix.Name, TextStyle.Bold).Append(source).EndLine()
            .Append(string.Join("   ", known), TextStyle.Dim).EndLine();
    }

    private static string Number(double value) => value.ToString("0.###", CultureInfo.CurrentCulture);
}
