using System.Globalization;

namespace SeqAlign.Formats;

/// <summary>Reads a matrix in the NCBI text layout: a line of column letters, then a row for each letter.</summary>
internal static class MatrixReader
{
    public static SubstitutionMatrix Read(string path) => Parse(File.ReadAllText(path), Path.GetFileName(path));

    public static SubstitutionMatrix Parse(string text, string name)
    {
        (string[] Fields, int Number)[] lines = [.. text.ReplaceLineEndings("\n").Split('\n')
            .Select((line, index) => (Fields: line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries), Number: index + 1))
            .Where(line => line.Fields.Length > 0 && line.Fields[0][0] != '#')];
        if (lines.Length == 0 || lines[0].Fields.Any(field => field.Length != 1) || lines.Length != lines[0].Fields.Length + 1)
        {
            throw new SeqAlignException("InvalidMatrix", $"{name}: a matrix needs a line of letters, then one row for each letter.");
        }

        string letters = string.Concat(lines[0].Fields);
        double[,] scores = new double[letters.Length, letters.Length];
        foreach ((string[] fields, int number) in lines.Skip(1))
        {
            int row = letters.IndexOf(fields[0][0]);
            for (int column = 0; column < letters.Length; column++)
            {
                if (row < 0 || fields.Length != letters.Length + 1
                    || !double.TryParse(fields[column + 1], NumberStyles.Float, CultureInfo.InvariantCulture, out scores[row, column]))
                {
                    throw new SeqAlignException("InvalidMatrix", $"{name}, line {number}: expected one of the letters {letters} and {letters.Length} numbers.");
                }
            }
        }

        return new SubstitutionMatrix(name, letters, scores);
    }
}
