using System.Globalization;

namespace SeqAlign.Cmdlets.Views;

/// <summary>A substitution matrix as a grid, in as many panels as the line needs.</summary>
internal static class SubstitutionMatrixView
{
    public static FormattedText Format(SubstitutionMatrix matrix, int lineWidth)
    {
        FormattedText text = new FormattedText().Append(matrix.Name, TextStyle.Bold).Append(matrix.Source.Length > 0 ? $" ({matrix.Source})" : "")
            .EndLine();
        (string Name, double? Value, string Unit)[] facts = [("Scale", matrix.Scale, " to a bit"), ("Expected score", matrix.ExpectedScore, ""),
            ("Relative entropy", matrix.RelativeEntropy, " bits")];
        text.Append(
            string.Join("   ", facts.Where(fact => fact.Value is not null).Select(fact => $"{fact.Name} {Number(fact.Value!.Value)}{fact.Unit}")),
                TextStyle.Dim).EndLine();

        int size = matrix.Letters.Length;
        int width = 1 + Enumerable.Range(0, size * size).Max(cell => Number(matrix.At(cell / size, cell % size)).Length);
        foreach (int[] columns in Enumerable.Range(0, size).Chunk(Math.Max(1, (lineWidth - 1) / width)))
        {
            text.EndLine().Append(" " + string.Concat(columns.Select(column => matrix.Letters[column].ToString().PadLeft(width))), TextStyle.Bold)
                .EndLine();
            for (int row = 0; row < size; row++)
            {
                text.Append(matrix.Letters[row], TextStyle.Bold);
                foreach (int column in columns)
                {
                    text.Append(Number(matrix.At(row, column)).PadLeft(width), matrix.At(row, column) > 0 ? TextStyle.Green : TextStyle.Plain);
                }

                text.EndLine();
            }
        }

        return text;
    }

    private static string Number(double value) => value.ToString("0.###", CultureInfo.CurrentCulture);
}
